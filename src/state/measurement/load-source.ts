// A measured load: from `src`, from a script inside the element, or from the reader.
import { measuredLoad } from '../../core/analysis/load.js';
import { complaintOf, InputError } from '../../core/input-error.js';
import { say, verbatim, type Phrase } from '../../core/phrase.js';
import type { LoadFunction } from '../../core/types.js';
import { fileNameIn } from './file-name.js';
import type { FileReaders, LoadFile, TablePreview } from './file-readers.js';

interface Origin {
  name: Phrase;
  origin: 'src' | 'inline' | 'reader';
  url?: string;
}

interface Source extends Origin {
  content: Uint8Array | string;
  /** The columns that the page or the reader has chosen for this file. */
  columns?: string;
}

export interface Measured extends Source, LoadFile {
  at: LoadFunction;
}

/** The result of reading a file: a measurement or an error, and the table that either is about. */
interface Attempt {
  source: Source;
  measured?: Measured;
  error?: unknown;
  table?: TablePreview;
}

/** The measurement that the page asks for. */
export interface PageSource {
  src?: string;
  /** The URL that `src` is relative to. */
  base?: string;
  inline?: string;
  /** Whether the browser is still parsing the inline data. */
  isArriving?: boolean;
  port?: number;
  /** `changes` counts the times that it has been set, since setting it again overrules the reader. */
  columns?: { text?: string; changes: number };
}

/** Who has changed the measurement. `columns` is the reader's choice of columns. */
export type SourceChange = 'page' | 'reader' | 'columns';

const INLINE: Origin = { name: say('source.inline', 'Inline data'), origin: 'inline' };

const isFromReader = (file?: Origin): boolean => file?.origin === 'reader';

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
  /** Why the latest file was refused. The file before it stays in use. */
  error?: Phrase;
  #awaited?: Origin;
  /** The file that `error` is about. */
  #failed?: Origin;
  /** The refused file with its content, if that arrived. Another port or other columns may make it readable. */
  #refused?: Source & { table?: TablePreview };
  #request?: AbortController;
  #page: PageSource = {};

  constructor(
    readonly features: { files: FileReaders },
    readonly onChange: (cause: SourceChange) => void,
  ) {}

  /** The name of the file that is on its way. */
  get loading(): Phrase | undefined {
    return this.#awaited?.name;
  }

  /** Whether the page has named a file, and there is no measurement yet. */
  get isPageFileMissing(): boolean {
    const { src, inline, isArriving } = this.#page;
    return Boolean(!this.measured && (this.loading ?? this.error) && (src || inline || isArriving));
  }

  /** The latest file, if it is a refused table that other columns may make readable. */
  get refusedTable(): TablePreview | undefined {
    return this.#refused?.table;
  }

  /** The choice of columns for the latest file, or else for the page's next file. */
  get columns(): string | undefined {
    const latest = this.#refused ?? this.measured;
    return latest && !this.#awaited ? latest.columns : this.#page.columns?.text;
  }

  /** Follows what the page asks for. Nothing happens unless that has changed. */
  follow(page: PageSource): void {
    const before = this.#page;
    this.#page = page;
    const isNewInline = page.inline !== before.inline || page.isArriving !== before.isArriving;
    const isNewFile = page.src !== before.src || (!page.src && isNewInline);
    if (isNewFile) this.#takeFromPage(page, isNewInline);
    else if (page.columns?.changes !== before.columns?.changes) this.#followColumns(page.columns?.text);
    if (page.port === before.port) return;
    // A port that comes with a new file is not meant for the page's old one.
    for (const source of [this.measured, this.#refused])
      if (source && (!isNewFile || isFromReader(source))) this.#read(source);
  }

  open(file: File): void {
    void this.#await({ name: verbatim(file.name), origin: 'reader' }, () => this.features.files.bytesOf(file));
  }

  paste(content: string): void {
    this.#take({ name: say('source.pasted', 'Pasted data'), origin: 'reader', content });
  }

  /**
   * Applies the reader's choice of columns to the latest table. Without `columns`, they are found automatically.
   * @returns Why the table cannot be read that way, in which case nothing has changed.
   */
  chooseColumns(columns: string | undefined, field: Phrase): Phrase | undefined {
    const source = this.refusedTable ? this.#refused : this.measured;
    if (!source) return undefined;
    const { measured, error } = this.#try({ ...source, columns });
    if (!measured) return complaintOf(error)(field);
    this.measured = measured;
    this.#refused = this.error = undefined;
    this.onChange('columns');
    return undefined;
  }

  /** The reader removes the measurement. */
  remove(): void {
    this.#cancel();
    this.measured = this.#refused = this.error = undefined;
    this.onChange('reader');
  }

  #takeFromPage({ src, base, inline, isArriving }: PageSource, isNewInline: boolean): void {
    // When `src` is removed, inline data that was there all along does not replace the reader's file.
    const mayReplace = isNewInline || ![this.measured, this.#awaited].some(isFromReader);
    if (src) {
      const get = async (signal: AbortSignal): Promise<Uint8Array> =>
        this.features.files.fetchBytes(new URL(src, base).href, signal);
      void this.#await({ name: verbatim(fileNameIn(src)), origin: 'src', url: src }, get);
    } else if (isArriving) this.#expect(INLINE);
    else if (inline?.trim() && mayReplace) this.#take({ ...INLINE, content: inline });
    else this.#dropPageFiles();
  }

  /** Drops the page's files, whether they are loading, in use or refused. The reader's files stay. */
  #dropPageFiles(): void {
    if (!isFromReader(this.#awaited)) this.#cancel();
    if (!isFromReader(this.measured)) this.measured = undefined;
    if (!isFromReader(this.#failed)) this.#refused = this.error = undefined;
    this.onChange('page');
  }

  #take(source: Source): void {
    this.#cancel();
    if (isFromReader(source)) this.#accept(this.#tryWithKeptColumns(source), 'reader');
    else this.#read({ ...source, columns: this.#page.columns?.text });
  }

  /**
   * A choice of columns passes to the reader's next file only if that has the same headers. That is the usual case, so
   * the choice is tried first. Only a file that it does not fit is read a second time.
   */
  #tryWithKeptColumns(source: Source): Attempt {
    const { columns, table } = this.measured ?? {};
    if (!columns || !table?.headers.some(Boolean)) return this.#try(source);
    const attempt = this.#try({ ...source, columns });
    if (attempt.measured && !attempt.table) return { source, measured: { ...attempt.measured, columns: undefined } };
    return attempt.table?.headers.join('\n') === table.headers.join('\n') ? attempt : this.#try(source);
  }

  #followColumns(columns: string | undefined): void {
    const latest = this.#refused ?? this.measured;
    if (latest && !this.#awaited && latest.columns !== columns) this.#read({ ...latest, columns });
  }

  #try(source: Source): Attempt {
    const { name, origin, url, content, columns } = source;
    try {
      const file = this.features.files.read(content, { port: this.#page.port, columns });
      return {
        source,
        table: file.table,
        measured: { name, origin, url, content, columns, ...file, at: measuredLoad(file) },
      };
    } catch (error) {
      return { source, table: this.features.files.refusedTableOf(error), error };
    }
  }

  #cancel(): void {
    this.#request?.abort();
    this.#awaited = undefined;
  }

  #expect(origin: Origin): void {
    this.#cancel();
    this.#awaited = origin;
    this.#refused = this.error = undefined;
    this.onChange('page');
  }

  #read(source: Source): void {
    this.#accept(this.#try(source), 'page');
  }

  #accept({ source, measured, table, error }: Attempt, cause: SourceChange): void {
    if (!measured) {
      this.#refused = { ...source, table };
      return this.#fail(source, error);
    }
    // Reading the current file again must not clear the error of a later file.
    if (source !== this.measured) this.#refused = this.error = undefined;
    this.measured = measured;
    this.onChange(cause);
  }

  #fail(origin: Origin, error: unknown): void {
    this.#failed = origin;
    this.error = say('source.refused', '{file}: {cause}', { file: origin.name, cause: causeOf(error, origin) });
    this.onChange('page');
  }

  async #await(origin: Origin, get: (signal: AbortSignal) => Promise<Uint8Array>): Promise<void> {
    this.#expect(origin);
    const { signal } = (this.#request = new AbortController());
    // A request is aborted when a later file replaces it.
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
