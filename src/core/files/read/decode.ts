import { refuse } from './refusal.js';

// Browsers and Node both have it, but the core is compiled without the types of either.
declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };

function decodeBytes(bytes: Uint8Array): string {
  const decodeAs = (encoding: string) => new TextDecoder(encoding).decode(bytes);
  // UTF-16 shows by its byte-order mark, or by the zero half of its first character.
  if (bytes[0] === 0xff || bytes[1] === 0) return decodeAs('utf-16le');
  if (bytes[0] === 0xfe || bytes[0] === 0) return decodeAs('utf-16be');
  const text = decodeAs('utf-8');
  return text.includes('\ufffd') ? decodeAs('latin1') : text;
}

const foldCharacters = (text: string): string =>
  text
    // No-break spaces, full-width digits, subscripts and the ohm sign become their ordinary forms.
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    // Invisible marks; the zeros of UTF-32 and of padding; the end-of-file mark of DOS.
    // eslint-disable-next-line no-control-regex
    .replace(/[\0\x1a\p{Cf}]/gu, '');

/** The file as plain text, whatever its encoding. Refuses what is plainly not data. */
export function decode(content: Uint8Array | string): string {
  const raw = typeof content === 'string' ? content : decodeBytes(content);
  // Only the runs beyond plain ASCII need folding, which spares a large file.
  const text = raw.replace(/[^\t\n\r -~]+/g, foldCharacters);

  if (/^\s*<[!?hb]/i.test(text)) refuse('is an HTML page or XML. Check its address');
  // eslint-disable-next-line no-control-regex
  if (/[\x01-\x08]/.test(text)) refuse('is binary, such as .xlsx. Save the load as .csv');
  return text;
}
