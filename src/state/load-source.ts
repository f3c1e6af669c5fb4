// A measured load: from `src`, from a script inside the element, or from the reader.
import { measuredLoad } from '../core/analysis/load.js';
import { readLoadFile } from '../core/files/read/read-load.js';
import { complaintOf, InputError } from '../core/input-error.js';
import { say, verbatim, type Phrase } from '../core/phrase.js';
import type { LoadFunction } from '../core/types.js';
import { bytesOf, fetchBytes, fileNameIn } from './fetch-file.js';

interface Origin {
  name: Phrase;
  origin: 'src' | 'inline' | 'reader';
  url?: string;
}

interface Source extends Origin {
  content: Uint8Array | string;
}

export interface Measured extends Source, ReturnType<typeof readLoadFile> {
  at: LoadFunction;
}

/** What the page asks for. */
export interface PageSource {
  src?: string;
  /** Where `src` is relative to. */
  base?: string;
  inline?: string;
  /** Whether the browser is still parsing the inline data. */
  isArriving?: boolean;
  port?: number;
}

const INLINE_NAME = say('source.inline', 'Inline data');

function causeOf(error: unknown, { origin }: Origin): Phrase {
  if (error instanceof InputError) return complaintOf(error)(verbatim(error.field));
  return origin === 'src'
    ? say(
        'source.unreachable',
        'Could not be fetched: the network failed, or the server does not allow this page to read it (CORS). A page on file:// needs its data inline.',
      )
    : say('source.unopened', 'Could not be opened.');
}

export class LoadSource {
  measured?: Measured;
  /** Why the latest file was refused. The one before it stays in use. */
  error?: Phrase;
  /** The name of the file that is on its way. */
  loading?: Phrase;
  #refused?: Source;
  #request?: AbortController;
  #page: PageSource = {};

  constructor(readonly onChange: (isFromReader: boolean) => void) {}

  /** Whether the page has named a file, and there is no measurement yet. */
  get isPagesFileMissing(): boolean {
    const { src, inline, isArriving } = this.#page;
    return Boolean(!this.measured && (this.loading ?? this.error) && (src || inline || isArriving));
  }

  /** Follows what the page asks for. Nothing happens unless that has changed. */
  follow(page: PageSource): void {
    const before = this.#page;
    this.#page = page;
    const isNewInline = page.inline !== before.inline || page.isArriving !== before.isArriving;
    if (page.src !== before.src || (!page.src && isNewInline)) this.#takeFromPage(page);
    else if (page.port !== before.port)
      for (const source of [this.measured, this.#refused]) if (source) this.#read(source);
  }

  open(file: File): void {
    void this.#await({ name: verbatim(file.name), origin: 'reader' }, () => bytesOf(file));
  }

  paste(content: string): void {
    this.#take({ name: say('source.pasted', 'Pasted data'), origin: 'reader', content });
  }

  remove(isFromReader: boolean): void {
    this.#cancel();
    this.measured = this.#refused = this.error = undefined;
    this.onChange(isFromReader);
  }

  #takeFromPage({ src, base, inline, isArriving }: PageSource): void {
    if (src) {
      const get = async (signal: AbortSignal): Promise<Uint8Array> => fetchBytes(new URL(src, base).href, signal);
      void this.#await({ name: verbatim(fileNameIn(src)), origin: 'src', url: src }, get);
    } else if (isArriving) this.#expect(INLINE_NAME);
    else if (inline?.trim()) this.#take({ name: INLINE_NAME, origin: 'inline', content: inline });
    else if (this.measured?.origin !== 'reader') this.remove(false);
  }

  #take(source: Source): void {
    this.#cancel();
    this.#read(source, source.origin === 'reader');
  }

  #cancel(): void {
    this.#request?.abort();
    this.loading = undefined;
  }

  #expect(name: Phrase): void {
    this.#cancel();
    this.loading = name;
    this.#refused = this.error = undefined;
    this.onChange(false);
  }

  #read(source: Source, isFromReader = false): void {
    try {
      const file = readLoadFile(source.content, { port: this.#page.port });
      // Reading the file in use again does not make a later one's failure go away.
      if (source !== this.measured) this.#refused = this.error = undefined;
      this.measured = { ...source, ...file, at: measuredLoad(file) };
    } catch (error) {
      this.#refused = source;
      return this.#fail(source, error);
    }
    this.onChange(isFromReader);
  }

  #fail(origin: Origin, error: unknown): void {
    this.error = say('source.refused', '{file}: {cause}', { file: origin.name, cause: causeOf(error, origin) });
    this.onChange(false);
  }

  async #await(origin: Origin, get: (signal: AbortSignal) => Promise<Uint8Array>): Promise<void> {
    this.#expect(origin.name);
    const { signal } = (this.#request = new AbortController());
    // An aborted request is one that a later file has overtaken.
    try {
      const content = await get(signal);
      if (!signal.aborted) this.#take({ ...origin, content });
    } catch (error) {
      if (signal.aborted) return;
      this.#cancel();
      this.#fail(origin, error);
    }
  }
}
