// The bytes of a file, from the network or from the reader's disk, within the limit on size.
import { checkFileSize } from '../../core/files/read/index.js';
import { complain } from '../../core/input-error.js';
import { say, verbatim } from '../../core/phrase.js';

export async function bytesOf(blob: Blob): Promise<Uint8Array> {
  checkFileSize(blob.size);
  return new Uint8Array(await blob.arrayBuffer());
}

export async function fetchBytes(url: string, signal: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(url, { signal });
  if (!response.ok) {
    const status = verbatim(`${response.status} ${response.statusText}`.trim());
    complain('src', () => say('source.httpError', 'The server answered HTTP {status}.', { status }));
  }
  checkFileSize(Number(response.headers.get('content-length')));
  if (!response.body) return new Uint8Array();

  // A reply need not state its length, so it is also counted as it comes.
  const reader = response.body.getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (;;) {
    const { value } = await reader.read();
    if (!value) return bytesOf(new Blob(chunks));
    size += value.length;
    checkFileSize(size);
    chunks.push(value);
  }
}
