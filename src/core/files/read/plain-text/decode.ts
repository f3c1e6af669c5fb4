// Decodes a file into plain text, a chunk at a time.
import { say } from '../../../phrase.js';
import { refuseFile } from '../refusal.js';

// Browsers and Node both have TextDecoder, but the core is compiled without the types of either.
declare const TextDecoder: new (encoding: string) => {
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
};

const CHUNK_SIZE = 2 ** 16;

function* decodedChunks(bytes: Uint8Array, encoding: string): Generator<string> {
  const decoder = new TextDecoder(encoding);
  for (let start = 0; start < bytes.length; start += CHUNK_SIZE) {
    yield decoder.decode(bytes.subarray(start, start + CHUNK_SIZE), { stream: true });
  }
  yield decoder.decode();
}

function* slicedChunks(text: string): Generator<string> {
  for (let start = 0; start < text.length; start += CHUNK_SIZE) yield text.slice(start, start + CHUNK_SIZE);
}

function encodingOf(bytes: Uint8Array): string {
  // UTF-16 is recognised by its byte-order mark, or by the zero byte in its first character.
  if (bytes[0] === 0xff || bytes[1] === 0) return 'utf-16le';
  if (bytes[0] === 0xfe || bytes[0] === 0) return 'utf-16be';
  for (const chunk of decodedChunks(bytes, 'utf-8')) if (chunk.includes('\ufffd')) return 'latin1';
  return 'utf-8';
}

const foldCharacters = (text: string): string =>
  text
    // These two characters are often typed for the degree sign.
    .replace(/[º˚]/g, '°')
    // No-break spaces, full-width digits, subscripts and the ohm sign become their ordinary forms.
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    // Remove invisible marks, the zero bytes of UTF-32 and of padding, and the DOS end-of-file mark.
    // eslint-disable-next-line no-control-regex
    .replace(/[\0\x1a\p{Cf}]/gu, '');

function* plainChunks(chunks: Iterable<string>): Generator<string> {
  for (const chunk of chunks) {
    // eslint-disable-next-line no-control-regex
    if (/[\x01-\x08]/.test(chunk)) {
      refuseFile(say('file.binary', 'The file is binary, such as .xlsx. Save the load as .csv or .s1p.'));
    }
    yield /[^\t\n\r -~]/.test(chunk) ? foldCharacters(chunk) : chunk;
  }
}

/** Returns a function that yields the content as plain text in chunks, from the start on every call. */
export function chunkReader(content: Uint8Array | string): () => Generator<string> {
  if (typeof content === 'string') return () => plainChunks(slicedChunks(content));
  // A JavaScript caller may pass an ArrayBuffer.
  const bytes = ArrayBuffer.isView(content) ? content : new Uint8Array(content);
  const encoding = encodingOf(bytes);
  return () => plainChunks(decodedChunks(bytes, encoding));
}
