// Every phrase in the source, read from its syntax tree.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const literalsOf = (node) =>
  ts.isObjectLiteralExpression(node)
    ? Object.fromEntries(node.properties.map(({ name, initializer }) => [name.text, initializer.text]))
    : node.text;

/** `id` or `english` is undefined where it is not written as a plain literal. */
export function phrasesInSource() {
  const files = readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'));
  return files.flatMap((file) => {
    const found = [];
    const visit = (node) => {
      if (ts.isCallExpression(node) && ['say', 'sayCounted'].includes(node.expression.text)) {
        const [id, english] = node.arguments.map((argument) => (ts.isIdentifier(argument) ? undefined : argument));
        found.push({ file, id: id?.text, english: english && literalsOf(english) });
      }
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(file, readFileSync(`src/${file}`, 'utf8'), ts.ScriptTarget.Latest));
    return found;
  });
}

/** The English of each id, in the ids' order. */
export const englishCatalogue = () =>
  Object.fromEntries(
    phrasesInSource()
      .map(({ id, english }) => [id, english])
      .sort(([one], [other]) => (one < other ? -1 : 1)),
  );
