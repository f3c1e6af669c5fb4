// The text of docs/elements.md.
import { format } from 'prettier';
import { split } from './common.mjs';

const code = (text) => (text ? `\`${text}\`` : '');
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |`;
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map(row).join('\n');

const attributeTable = (attributes) =>
  table(
    ['Attribute', 'Property type', 'Default', 'Meaning'],
    attributes.map(({ name, type, default: initial, description }) => [
      code(name),
      code(type.text.replace(' | undefined', '')),
      code(initial),
      description,
    ]),
  );

function signatureOf({ kind, name, type, parameters = [], return: result }) {
  if (kind === 'method') return `${name}(${parameters.map((one) => one.name).join(', ')}): ${result.type.text}`;
  return type ? `${name}: ${type.text}` : name;
}

export function reference(elements) {
  const attributes = split(elements, 'attributes');
  const commonTable = (heading, list) =>
    table(
      [heading, 'Meaning'],
      split(elements, list)
        .common.filter(({ attribute }) => !attribute)
        .map((item) => [code(signatureOf(item)), item.description]),
    );
  const tagSection = (element) => {
    const own = attributes.own(element);
    return `### \`<${element.tagName}>\`\n\n${element.description}\n\n${own.length > 0 ? attributeTable(own) : 'It has only the common attributes.'}`;
  };
  const text = `<!-- \`npm run api\` writes this page from the JSDoc in src/elements. -->

# Elements

Each attribute has a property of the same name in camelCase. Its setter takes the typed value or the attribute's text,
and \`null\` restores the default. [api.txt](api.txt) spells out every type, and the package describes the same tags to
editors in \`zmatch/custom-elements.json\`.

## On every element

${attributeTable(attributes.common)}

${commonTable('Member', 'members')}

Events bubble and are composed, and their \`detail\` is plain data. Setting an attribute or a property fires none.

${commonTable('Event', 'events')}

## Tags

${elements.map(tagSection).join('\n\n')}

## Styling

${commonTable('Custom property', 'cssProperties')}

${commonTable('Part', 'cssParts')}
`;
  return format(text, { parser: 'markdown' });
}
