// The attributes and data that reproduce what is on screen.
import { toS1p } from '../core/files/write/touchstone.js';
import type { Model } from './model.js';

export interface CopiedTag {
  attributes: Record<string, string | undefined>;
  /** A measurement to put inside the tag. */
  data?: string;
}

/** `panels` are those on screen, if the reader has opened any. */
export function copiedTagOf({ allInputs, source, isSeeded }: Model, panels?: string[]): CopiedTag {
  const { measured } = source;
  const always = isSeeded ? ['seed'] : ['load', 'z0', 'frequency'];
  const attributes: CopiedTag['attributes'] = Object.fromEntries(
    allInputs
      .filter(({ name, isSet }) => isSet || always.includes(name))
      .flatMap(({ attribute }) => (attribute ? [attribute] : [])),
  );
  if (measured) delete attributes.load;
  if (!source.isPagesFileMissing) attributes.src = measured?.url;
  attributes.show ??= panels?.join(' ');
  if (!measured || measured.origin === 'src') return { attributes };

  // The load is written afresh, so that none of a file's own text reaches the page.
  delete attributes.port;
  return { attributes, data: toS1p({ z0: 50, frequency: 1, parts: [] }, measured.at, measured.frequencies) };
}
