// Removes the layout white space and comments from html`` and css`` templates, which a minifier must leave alone.
import MagicString from 'magic-string';
import { nodesOf } from './syntax-tree.mjs';

const BLOCKS = 'div|p|table|thead|tbody|tr|th|td|ol|li|select|option|svg';
const AROUND_BLOCK = new RegExp(` ?(</?(?:${BLOCKS})\\b)|(</(?:${BLOCKS})>) `, 'g');

const MINIFIERS = {
  html: (text) =>
    text
      .replace(/\s*\n\s*(\/?>)/g, '$1')
      .replace(/\s+/g, ' ')
      .replace(/ ?\/>/g, '>')
      .replace(/="([\w-]+)"/g, '=$1')
      .replace(AROUND_BLOCK, '$1$2'),
  css: (text) =>
    text
      .replace(/\/\*[^]*?\*\//g, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([{};,>!]) ?/g, '$1')
      .replace(/: /g, ':')
      .replace(/\b0\./g, '.')
      .replace(/;}/g, '}'),
};

const isTemplate = (node) => node.type === 'TaggedTemplateExpression' && Object.hasOwn(MINIFIERS, node.tag.name);

export const minifyTemplates = () => ({
  name: 'minify-templates',
  transform(source, id) {
    if (!id.endsWith('.ts')) return null;
    const code = new MagicString(source);
    for (const { tag, quasi } of nodesOf(this.parse(source)).filter(isTemplate))
      for (const { start, end } of quasi.quasis)
        if (end > start) code.update(start, end, MINIFIERS[tag.name](source.slice(start, end)));
    return { code: code.toString(), map: null };
  },
});
