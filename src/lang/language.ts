// Finds the wording and the decimal mark for a `lang` attribute, from the packs that have loaded.
import { englishOf } from '../core/phrase.js';
import type { Spelling } from '../core/text/spelling.js';
import { normalisedTag, registry } from './registry.js';

/** A decimal mark, and a wording for each phrase. */
export type Language = Spelling;

const ENGLISH = 'en';

function localeOf(tag: string): Intl.Locale {
  try {
    return new Intl.Locale(normalisedTag(tag));
  } catch {
    // A page's `lang` may be empty or invalid.
    return new Intl.Locale(ENGLISH);
  }
}

/** The tags to try, most specific first. de-AT falls back to de, and zh-CN to zh-Hans, but zh-TW does not. */
function tagsFor(locale: Intl.Locale): string[] {
  const { baseName, region } = locale;
  // Some engines leave `locale.language` undefined for "und", the tag of an undetermined language.
  const [language] = baseName.split('-');
  return [baseName, `${language}-${region}`, `${language}-${locale.maximize().script}`, language].map(normalisedTag);
}

/** Returns undefined if nothing replaces the English. A language without a pack gets the page's own English phrases. */
export function languageFor(tag: string): Language | undefined {
  const { own, packs } = registry();
  if (own.size + packs.size === 0) return undefined;
  const locale = localeOf(tag);
  const found = [own, packs]
    .flatMap((byTag) => tagsFor(locale).map((name) => byTag.get(name)))
    .filter((phrases) => phrases !== undefined);
  if (found.length === 0) return locale.baseName === ENGLISH ? undefined : languageFor(ENGLISH);
  // Without English as a fallback, a language that the engine does not know would use the system's locale.
  const locales = [locale.baseName, ENGLISH];
  const plurals = new Intl.PluralRules(locales);
  return {
    decimalMark: new Intl.NumberFormat(locales).format(0.5).includes(',') ? ',' : '.',
    wordingOf(phrase) {
      const wording = found.find((phrases) => phrases[phrase.id] !== undefined)?.[phrase.id];
      if (!wording) return wording ?? englishOf(phrase);
      return typeof wording === 'string'
        ? wording
        : (wording[plurals.select(Number(phrase.values.count))] ?? wording.other ?? englishOf(phrase));
    },
  };
}
