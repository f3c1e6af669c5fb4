// The languages that a page has loaded. Packs and elements may load in any order and from separate scripts, so they
// share one registry on the global object.
import type { Plural } from '../core/phrase.js';

/** Wordings by the id of their phrase. */
export type Phrases = Readonly<Record<string, string | Plural | undefined>>;

interface Registry {
  /** The language packs, by language tag in lower case. */
  packs: Map<string, Phrases>;
  /** A page's own wordings. They override a pack, whether it loads before or after them. */
  own: Map<string, Phrases>;
  listeners: Set<() => void>;
  /** How many times phrases have been added. */
  changes: number;
}

const KEY = Symbol.for('zmatch.languages');

export function registry(): Registry {
  const shared = globalThis as { [KEY]?: Registry };
  return (shared[KEY] ??= { packs: new Map(), own: new Map(), listeners: new Set(), changes: 0 });
}

/** `pt_BR` and `PT-br` are both `pt-br`. */
export const normalisedTag = (tag: string): string => tag.trim().replaceAll('_', '-').toLowerCase();

function add(source: 'packs' | 'own', language: string, phrases: Phrases): void {
  const shared = registry();
  const tag = normalisedTag(language);
  shared[source].set(tag, { ...shared[source].get(tag), ...phrases });
  shared.changes++;
  for (const listener of shared.listeners) listener();
}

export const addPack = (language: string, phrases: Phrases): void => add('packs', language, phrases);

/** Replaces some phrases in one language, or gives a whole new one. The ids are in `dist/lang/en.json`. */
export const setPhrases = (language: string, phrases: Phrases): void => add('own', language, phrases);
