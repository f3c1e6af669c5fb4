// The text of docs/elements.md.
import { format } from 'prettier';
import { groupsOf, panelsOf } from './groups.mjs';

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
  const [common, ...others] = groupsOf(elements, 'attributes');
  const commonTable = (heading, list) =>
    table(
      [heading, 'Meaning'],
      groupsOf(elements, list)
        .flatMap(({ items }) => items)
        .filter(({ attribute }) => !attribute)
        .map((item) => [code(signatureOf(item)), item.description]),
    );
  const tagList = (tags) => tags.map((tag) => code(`<${tag}>`)).join(', ');
  const shared = others
    .filter(({ tags }) => tags.length > 2)
    .map(({ tags, items }) => `On ${tagList(tags)}:\n\n${attributeTable(items)}`);
  const tagSection = (element) => {
    const own = others
      .filter(({ tags }) => tags.length <= 2 && tags.includes(element.tagName))
      .flatMap(({ items }) => items);
    const panels = `Its panels: ${panelsOf(element).map(code).join(', ')}.`;
    return [
      `### ${tagList([element.tagName])}`,
      `${element.description} ${panels}`,
      own.length > 0 ? attributeTable(own) : '',
    ].join('\n\n');
  };
  const text = `<!-- \`npm run api\` writes this page from the comments in the source. -->

# Elements

Each attribute has a property of the same name in camelCase. Its setter takes the typed value or the attribute's text,
and \`null\` restores the default. [api.txt](api.txt) spells out every type, and the package describes the same tags to
editors in \`zmatch/custom-elements.json\`.

## On every element

${attributeTable(common.items)}

${shared.join('\n\n')}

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
