// The type and the comment of each tag's attributes, read from its table of fields by the compiler.
import { readdirSync } from 'node:fs';
import ts from 'typescript';

const TAG_FILES = readdirSync('src/declarations').map((name) => `src/declarations/${name}`);
const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
  ts.sys,
  '.',
);
const program = ts.createProgram([...TAG_FILES, 'src/core/index.ts'], options);
const checker = program.getTypeChecker();

const exportsOf = (path) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));

/** The core's exports. A type of any other name is written out. */
export const CORE_NAMES = exportsOf('src/core/index.ts').map(({ name }) => name);

function textOf(type) {
  if (CORE_NAMES.includes(type.aliasSymbol?.name)) return type.aliasSymbol.name;
  if (checker.isArrayType(type)) {
    const item = textOf(checker.getTypeArguments(type)[0]);
    return item.includes('|') ? `(${item})[]` : `${item}[]`;
  }
  if (!type.isUnion() || type.flags & ts.TypeFlags.Boolean) return checker.typeToString(type).replaceAll('"', "'");
  const members = type.types.map(textOf).sort();
  return [...members.filter((text) => text !== 'undefined'), ...members.filter((text) => text === 'undefined')].join(
    ' | ',
  );
}

/** `@gives` is the getter's type and `@default` its default, where the field's own are not; `@accepts` adds to the setter's. */
function describe(symbol, type) {
  const tag = (wanted) => ts.displayPartsToString(symbol.getJsDocTags().find(({ name }) => name === wanted)?.text);
  const description = ts.displayPartsToString(symbol.getDocumentationComment(checker));
  if (!description) throw new Error(`The attribute “${symbol.name}” needs a comment.`);
  return [
    symbol.name,
    { description, type: tag('gives') || textOf(type), accepts: tag('accepts'), initial: tag('default') },
  ];
}

function tableIn(node) {
  if (ts.isPropertyAssignment(node) && node.name.getText() === 'fields')
    return checker.getTypeAtLocation(node.initializer);
  return ts.forEachChild(node, tableIn);
}

const otherForms = checker
  .getTypeOfSymbol(exportsOf('src/state/fields/figure-fields.ts').find(({ name }) => name === 'OTHER_FORMS'))
  .getProperties()
  .map((symbol) => describe(symbol, checker.getTypeOfSymbol(symbol).getCallSignatures()[0].getReturnType()));

/** By property name. */
export function attributesOf(tag) {
  const fields = tableIn(program.getSourceFile(`src/declarations/${tag}.ts`))
    .getProperties()
    .map((symbol) => describe(symbol, checker.getTypeArguments(checker.getTypeOfSymbol(symbol))[0]));
  return new Map([...fields, ...otherForms]);
}
