// Writes HTML and SVG tags as text.
import { refuse } from '../input-error.js';
import { say, verbatim } from '../phrase.js';

export type Attributes = Record<string, string | number | undefined>;

const referenceTo = (character: string): string => `&#${character.codePointAt(0)};`;

/** Escapes text for use between tags or in an attribute. */
export const escaped = (text: string): string => text.replace(/[&<>"']/g, referenceTo);

/** Named entities for the signs that values often hold, since people edit a copied tag by hand. */
const NAMES: Record<string, string | undefined> = {
  '−': 'minus',
  '–': 'ndash',
  '±': 'plusmn',
  '°': 'deg',
  '∠': 'ang',
  µ: 'micro',
  Γ: 'Gamma',
  Ω: 'Omega',
  λ: 'lambda',
};

/** Replaces other characters with entities, so that the HTML works on a page in any encoding, or that states none. */
const inAscii = (html: string): string =>
  html.replace(/\P{ASCII}/gu, (character) => (NAMES[character] ? `&${NAMES[character]};` : referenceTo(character)));

const LAST_CODE_POINT = 0x10ffff;

/** Decodes the character references in an element's inline data. A browser does not decode them inside a script. */
export const unescapedData = (text: string): string =>
  text.replace(/&#(\d+);/g, (reference, code) =>
    Number(code) > LAST_CODE_POINT ? reference : String.fromCodePoint(Number(code)),
  );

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

/** An element's tag, in ASCII. `data` is a measured load, as Touchstone or a table, to put inside it. */
export function toHtml(tag: string, attributes: Attributes, data?: string): string {
  // A < could end the script early, and the data's own &# would be read as a reference.
  const text = data?.replace(/<|&(?=#)|\P{ASCII}/gu, referenceTo);
  const script = text === undefined ? '' : `\n${markup('script', { type: 'text/plain' }, `\n${text}`)}\n`;
  return inAscii(markup(tag, attributes, script));
}
