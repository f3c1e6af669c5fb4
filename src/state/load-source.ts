// A measured load: from `src`, from a script inside the element, or from the reader.
import { measuredLoad } from '../core/analysis/load.js';
import { checkFileSize, readLoad } from '../core/files/read/read-load.js';
import { InputError } from '../core/input-error.js';
import type { LoadFunction, Measurement } from '../core/types.js';

type Origin = 'src' | 'inline' | 'reader';

interface Source {
  name: string;
  origin: Origin;
  url?: string;
  content: Uint8Array | string;
}

export interface Measured extends Source, Measurement {
  at: LoadFunction;
}

async function download(url: string, signal: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(url, { signal });
  if (!response.ok)
    throw new InputError('src', `The server answered HTTP ${response.status} ${response.statusText}`.trim() + '.');
  checkFileSize(Number(response.headers.get('content-length')));
  // A reply need not state its length, so it is also counted as it comes.
  const chunks: BlobPart[] = [];
  const reader = response.body?.getReader();
  for (let size = 0, chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk))
    checkFileSize((size += chunk.length));
  return bytesOf(new Blob(chunks));
}

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  checkFileSize(blob.size);
  return new Uint8Array(await blob.arrayBuffer());
}

export class LoadSource {
  measured?: Measured;
  /** Why the latest file was refused. The one before it stays in use. */
  error?: string;
  /** The name of the file that is on its way. */
  loading?: string;
  #refused?: Source;
  #request?: AbortController;
  #src?: string;
  #inline?: string;
  #port?: 1 | 2;

  constructor(readonly onChange: (isFromReader: boolean) => void) {}

  /** Whether the page has named a file, and there is no measurement yet. */
  get isPagesFileMissing(): boolean {
    return Boolean(!this.measured && (this.loading ?? this.error) && (this.#src ?? this.#inline));
  }

  /** Follows what the page asks for. Nothing happens unless that has changed. */
  follow(src: string | undefined, inline: string | undefined, port?: 1 | 2): void {
    const [isNewPort, isNewSource] = [port !== this.#port, src !== this.#src || (!src && inline !== this.#inline)];
    [this.#src, this.#inline, this.#port] = [src, inline, port];
    if (isNewSource && src)
      void this.#await(
        src
          .replace(/[?#].*/, '')
          .replace(/^data:.*/s, 'data')
          .split('/')
          .pop() || src,
        'src',
        (signal) => download(src, signal),
      );
    else if (isNewSource && inline?.trim()) this.take({ name: 'Inline data', origin: 'inline', content: inline });
    else if (isNewSource && this.measured?.origin !== 'reader') this.remove(false);
    else if (isNewPort) for (const source of [this.measured, this.#refused]) if (source) this.#read(source);
  }

  open(file: File): void {
    void this.#await(file.name, 'reader', () => bytesOf(file));
  }

  take(source: Source): void {
    this.#cancel();
    this.#read(source, source.origin === 'reader');
  }

  remove(isFromReader: boolean): void {
    this.#cancel();
    this.measured = this.#refused = this.error = undefined;
    this.onChange(isFromReader);
  }

  #cancel(): void {
    this.#request?.abort();
    this.loading = undefined;
  }

  #read(source: Source, isFromReader = false): void {
    try {
      const measurement = readLoad(source.content, { name: source.name, port: this.#port });
      // Reading the file in use again does not make a later one's failure go away.
      if (source !== this.measured) this.#refused = this.error = undefined;
      this.measured = { ...source, ...measurement, at: measuredLoad(measurement) };
      this.onChange(isFromReader);
    } catch (error) {
      this.#refused = source;
      this.#fail(source, error);
    }
  }

  #fail({ name, origin }: Omit<Source, 'content'>, error: unknown): void {
    const unreachable =
      origin === 'src'
        ? 'Could not be fetched: the network failed, or the server does not allow this page to read it (CORS). A page on file:// needs its data inline.'
        : 'Could not be opened.';
    this.error = `${name}: ${error instanceof InputError ? error.message : unreachable}`;
    this.onChange(false);
  }

  async #await(name: string, origin: Origin, get: (signal: AbortSignal) => Promise<Uint8Array>): Promise<void> {
    this.#cancel();
    const { signal } = (this.#request = new AbortController());
    this.loading = name;
    this.#refused = this.error = undefined;
    this.onChange(false);
    // An aborted request is one that a later file has overtaken.
    try {
      const content = await get(signal);
      if (!signal.aborted) this.take({ name, origin, content, url: this.#src });
    } catch (error) {
      if (signal.aborted) return;
      this.#cancel();
      this.#fail({ name, origin }, error);
    }
  }
}
