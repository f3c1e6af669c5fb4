// Every public name and signature as plain text, so that a change to one shows in a diff.
import { readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import puppeteer from 'puppeteer-core';
import ts from 'typescript';
import { chromeOptions } from '../../test/support/chrome.js';
import { groupsOf, panelsOf } from './groups.mjs';

const LISTS = { attributes: 'attribute', events: 'event', cssParts: 'part', cssProperties: 'CSS property' };

const section = (title, lines) => `## ${title}\n\n${lines.join('\n')}\n`;

/** Each entry's exports, and their declarations with those of every type that they mention. */
function typedApi(exports) {
  const roots = Object.values(exports).flatMap(({ types }) => types ?? []);
  const program = ts.createProgram(roots, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const declarations = new Map();
  const targetOf = (symbol) => (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

  function include(symbol) {
    for (const node of targetOf(symbol)?.declarations ?? []) {
      const file = node.getSourceFile();
      const isTopLevel = node.parent === file || ts.isVariableDeclaration(node);
      if (!isTopLevel || declarations.has(node) || !resolve(file.fileName).startsWith(resolve('dist'))) continue;
      // An element's accessors are its attributes, which are listed with its tag.
      const text = printer
        .printNode(ts.EmitHint.Unspecified, node, file)
        .replace(/^(export |declare )+|^ *#private;\n|^ *get (\w+)\(\).*\n *set \2\([^]*?\);\n/gm, '');
      declarations.set(node, { name: node.name.text, text: ts.isVariableDeclaration(node) ? `const ${text};` : text });
      includeMentions(node);
    }
  }
  function includeMentions(node) {
    if (ts.isIdentifier(node)) include(checker.getSymbolAtLocation(node));
    ts.forEachChild(node, includeMentions);
  }

  const entries = Object.entries(exports).flatMap(([path, { types }]) => {
    const symbols = types ? checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types))) : [];
    symbols.forEach(include);
    const names = symbols.map(
      (symbol) => `${targetOf(symbol).flags & ts.SymbolFlags.Value ? '' : 'type '}${symbol.name}`,
    );
    return [path.replace('.', 'zmatch'), ...names.sort().map((name) => `    ${name}`)];
  });
  const sorted = [...declarations.values()].sort((one, other) => one.name.localeCompare(other.name, 'en'));
  return { entries, declarations: sorted.map(({ text }) => text) };
}

/** Read in a browser from the script itself. */
async function globalKeys() {
  const browser = await puppeteer.launch({ ...(await chromeOptions()), timeout: 120_000 });
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ path: 'dist/zmatch.js' });
    return await page.evaluate(() => Object.keys(window.zmatch).sort());
  } finally {
    await browser.close();
  }
}

function tagLines(elements) {
  const line = (kind, { name, fieldName, type, default: initial }) =>
    `    ${kind} ${name}${fieldName ? ` (.${fieldName})` : ''}${type ? `: ${type.text}` : ''}${initial ? ` = ${initial}` : ''}`;
  const sections = new Map([['every tag', []]]);
  const add = (heading, lines) => sections.set(heading, [...(sections.get(heading) ?? []), ...lines]);
  for (const [list, kind] of Object.entries(LISTS))
    for (const { tags, items } of groupsOf(elements, list))
      add(
        tags.length === elements.length ? 'every tag' : tags.map((tag) => `<${tag}>`).join(' '),
        items.map((item) => line(kind, item)),
      );
  for (const element of elements)
    add(`<${element.tagName}>`, [`    class ${element.name}`, `    panels: ${panelsOf(element).join(' ')}`]);
  return [...sections].flat(2);
}

/** The exports map, with each tag and language in the place of the pattern for them. */
function entriesOf(exports, elements) {
  const stars = {
    './*': elements.map(({ tagName }) => tagName),
    './lang/*': readdirSync('src/lang/packs').map((file) => basename(file, '.ts')),
  };
  const entries = Object.entries(exports).flatMap(
    ([path, target]) =>
      stars[path]?.map((name) => [path.replace('*', name), { types: target.types.replace('*', name) }]) ?? [
        [path, target],
      ],
  );
  return Object.fromEntries(entries.filter(([, target]) => target));
}

export async function listing(exports, elements) {
  const { entries, declarations } = typedApi(entriesOf(exports, elements));
  return [
    '# The public API of zmatch. `npm run api` writes this file from the build.\n',
    section('Entries', entries),
    section('The global `zmatch` of dist/zmatch.js', await globalKeys()),
    section('Tags', tagLines(elements)),
    section('Signatures, properties and methods', declarations),
  ].join('\n');
}
