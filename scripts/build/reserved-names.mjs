// The property names that the minifier must keep, found with the type checker.
import ts from 'typescript';

const ENTRIES = ['src/index.ts', 'src/core/index.ts'];

/** Every name that a user of the package can reach through its types. */
function publicNames(program) {
  const checker = program.getTypeChecker();
  const names = new Set();
  const seen = new Set();
  const isOurs = (symbol) =>
    symbol.declarations?.some((declaration) => !declaration.getSourceFile().fileName.includes('node_modules'));

  function visit(type) {
    if (seen.has(type)) return;
    seen.add(type);
    if (type.isUnionOrIntersection()) type.types.forEach(visit);
    if (checker.isArrayType(type) || checker.isTupleType(type)) return checker.getTypeArguments(type).forEach(visit);
    for (const property of type.getProperties()) {
      if (property.getJsDocTags().some(({ name }) => name === 'internal') || property.name.startsWith('#')) continue;
      names.add(property.name);
      if (isOurs(property)) visit(checker.getTypeOfSymbol(property));
    }
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()])
      [
        signature.getReturnType(),
        ...signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter)),
      ].forEach(visit);
  }

  for (const entry of ENTRIES)
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      names.add(exported.name);
      visit(checker.getTypeOfSymbol(symbol));
      visit(checker.getDeclaredTypeOfSymbol(symbol));
    }
  return names;
}

/** Names that are data: the keys of a dictionary, such as an element's attributes, and the members of string types. */
function dataNames(program) {
  const checker = program.getTypeChecker();
  const names = [];
  const isDictionary = (type) =>
    type?.isUnion() ? type.types.some(isDictionary) : Boolean(type?.getStringIndexType());
  const visit = (node) => {
    if (ts.isObjectLiteralExpression(node) && isDictionary(checker.getContextualType(node)))
      names.push(...node.properties.map(({ name }) => name?.text));
    if (ts.isPropertyAccessExpression(node) && isDictionary(checker.getTypeAtLocation(node.expression)))
      names.push(node.name.text);
    if (ts.isObjectBindingPattern(node) && isDictionary(checker.getTypeAtLocation(node)))
      names.push(...node.elements.map(({ propertyName, name }) => (propertyName ?? name).text));
    if (ts.isLiteralTypeNode(node)) names.push(node.literal.text);
    ts.forEachChild(node, visit);
  };
  program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile)
    .forEach(visit);
  return names;
}

/** The members of the browser's and lit's own types, such as `handleEvent`, which other code calls by name. */
function foreignNames(program) {
  const names = [];
  const visit = (node) => {
    if (ts.isTypeElement(node) || ts.isMethodDeclaration(node)) names.push(node.name?.text);
    ts.forEachChild(node, visit);
  };
  program
    .getSourceFiles()
    .filter(
      (file) => program.isSourceFileDefaultLibrary(file) || /reactive-(element|controller)\.d\.ts$/.test(file.fileName),
    )
    .forEach(visit);
  return names;
}

export function reservedNames() {
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
    ts.sys,
    '.',
  );
  const program = ts.createProgram(ENTRIES, options);
  return new Set([...publicNames(program), ...dataNames(program), ...foreignNames(program)]);
}
