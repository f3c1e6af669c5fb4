import type { Attributes } from '../../figures/picture.js';
import { refuse } from '../../input-error.js';
import { say, verbatim } from '../../phrase.js';

/** Text stays text, between tags or in an attribute. */
export const escaped = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const checkedName = (name: string): string =>
  /^[a-z][\w-]*$/i.test(name)
    ? name
    : refuse('name', say('export.badName', '“{name}” cannot name a tag or an attribute', { name: verbatim(name) }));

export function markup(tag: string, attributes: Attributes, inside: string): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${checkedName(name)}${value === '' ? '' : `="${escaped(String(value))}"`}`);
  return `<${checkedName(tag)}${written.join('')}>${inside}</${tag}>`;
}

/** An element's tag. `data` is a measured load, as Touchstone or a table, to put inside it. */
export function toHtml(tag: string, attributes: Attributes, data?: string): string {
  // Nothing can be escaped inside a script, so whatever could end it early has to go. It is only ever in comments.
  const script =
    data === undefined ? '' : `\n${markup('script', { type: 'text/plain' }, `\n${data.replace(/</g, '‹')}`)}\n`;
  return markup(tag, attributes, script);
}
