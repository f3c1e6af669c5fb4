// Minifies a classic script, internal property names included, so that the source can keep its long ones.
import MagicString from 'magic-string';
import { minify } from 'terser';
import { nodesOf } from './syntax-tree.mjs';

/**
 * A name is safe to shorten if the code reads it as `.name` and never has it as a string. The keys of a lookup table
 * are never read that way, and a name that is looked up appears as a string. Terser itself keeps the browser's names.
 */
function internalNames(tree, reserved) {
  const read = new Set();
  const quoted = new Set();
  for (const node of nodesOf(tree)) {
    if (node.type === 'MemberExpression' && !node.computed) read.add(node.property.name);
    if (node.type === 'ObjectPattern') for (const { key } of node.properties) read.add(key?.name);
    if (node.type === 'Literal') quoted.add(node.value);
  }
  // Names with a $, and lit’s globals, are shared with other code on the page.
  return [...read].filter(
    (name) =>
      /^\w+$/.test(name ?? '$') &&
      !/^(lit|reactiveElement|Shady)/.test(name) &&
      !quoted.has(name) &&
      !reserved.has(name),
  );
}

/** With one keyword for all declarations, neighbours can be joined. The compiler has already checked the constants. */
function withoutConst(source, tree) {
  const code = new MagicString(source);
  for (const { kind, start } of nodesOf(tree)) if (kind === 'const') code.update(start, start + kind.length, 'let');
  return code.toString();
}

/** With one kind of quote for strings and templates alike, gzip finds longer repeats. */
function withBackticks(source, tree) {
  const code = new MagicString(source);
  const nodes = nodesOf(tree);
  const mustStay = new Set(nodes.map((node) => (node.directive ? node.expression : node.key)));
  for (const node of nodes)
    if (
      node.type === 'Literal' &&
      typeof node.value === 'string' &&
      !mustStay.has(node) &&
      !/`|\$\{|\\\d/.test(node.raw)
    )
      code.update(node.start, node.end, `\`${node.raw.slice(1, -1)}\``);
  return code.toString();
}

/** Short names from the commonest letters only, which costs gzip the fewest bits. */
const LETTERS = 'etnrisoalcuhdfpmgvywbxk';
const shortName = (index) =>
  LETTERS[index % LETTERS.length] + (index < LETTERS.length ? '' : shortName(Math.floor(index / LETTERS.length) - 1));

/** `reserved` gives the property names that must stay; without it, all do. */
export const minifyScript = ({ banner, reserved } = {}) => ({
  name: 'minify-script',
  async renderChunk(source) {
    const tree = this.parse(source);
    const properties = reserved && { regex: new RegExp(`^(${internalNames(tree, reserved()).join('|')})$`) };
    const { code } = await minify(withoutConst(source, tree), {
      ecma: 2022,
      compress: {
        passes: 3,
        inline: 1,
        unsafe_arrows: true,
        pure_getters: true,
        keep_fargs: false,
        lhs_constants: false,
      },
      mangle: { properties: properties ?? false, nth_identifier: { get: shortName } },
      format: { preamble: banner, comments: false },
    });
    // With a byte-order mark, a page in any encoding reads the script as UTF-8.
    return `\ufeff${withBackticks(code, this.parse(code))}`;
  },
});
