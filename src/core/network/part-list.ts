// A network as text, from the load: `series 4.7 nH; shunt 2 pF; line 0.1 λ 75 Ω; shunt open 45°`.
import { complain, complaintOf, InputError, refuse, within } from '../input-error.js';
import type { Kind } from '../parts/kind.js';
import { kindOf, KINDS } from '../parts/kinds.js';
import { LINE_IMPEDANCE } from '../parts/measures.js';
import { amountOf, isBranch, isTapered, isUniformLine, MAX_LENGTH, measureOf, quantitiesOf } from '../parts/parts.js';
import { listOf, say, verbatim } from '../phrase.js';
import { formatSi, round } from '../text/format.js';
import { NUMBER, OHM, parseNumber, PREFIX, tidy } from '../text/number.js';
import { rulerOn, type Scale } from '../text/ruler.js';
import { LANGUAGE_FREE, type Spelling } from '../text/spelling.js';
import type { Part, Quantity } from '../types.js';
import { checkPart, tooManyParts } from './check.js';

export const MAX_PARTS = 20;

/** The feed line, whose impedance and wavelength give meaning to the numbers in a part's text. */
interface Feed extends Scale {
  z0: number;
}

const FIELD = 'parts';
const EXAMPLES = verbatim('series 4.7 nH; shunt 2 pF; line 0.1 λ 75 Ω; shunt open 45°');
const SYNONYMS: Record<string, string | undefined> = { parallel: 'shunt', shorted: 'short', coil: 'inductor' };
/** These words are allowed, and ignored. */
const FILLER_WORDS = ['of', 'in', 'to', 'from', 'circuited', 'circuit'];
const OHMS = new RegExp(`${NUMBER} ?(?:${PREFIX})? ?(?:${OHM.pattern})(?!\\p{L})`, 'giu');
/** In `100 to 50 Ω` the unit is for both ends. */
const SHARED_OHMS = new RegExp(`(${NUMBER})(?= to ${NUMBER} ?((?:${PREFIX})? ?(?:${OHM.pattern}))(?!\\p{L}))`, 'iu');
const RIPPLE = /,? ripple /i;
const OWN_Q = /,? (?:with )?Q ?=? ?(?=[\d.,])/i;
const TABLE: [name: string, kind: Kind][] = Object.entries(KINDS);
const KEYWORDS = TABLE.flatMap(([name, { choices }]) => [name, ...Object.values(choices).flat()]);

/** A comma also separates two parts, if a number comes before it and a whole part after it. */
const SEPARATOR = /[;\n]|(?<=\d[^,;\n]{0,20}),(?= ?(?:series|shunt|parallel|line)\b[^,;\n]*\d)/i;

export const itemsOf = (text: string): string[] =>
  text
    .split(SEPARATOR)
    .map((item) => item.trim())
    .filter(Boolean);

/** Splits a part's text into its keywords and the rest. */
function wordsIn(text: string): { words: string[]; rest: string } {
  const words: string[] = [];
  const tokens = text
    .replace(SHARED_OHMS, '$1 $2')
    .replace(/, /g, ' ')
    .replace(/-(?=circuit)/gi, ' ')
    .split(' ');
  const others = tokens.filter((token, index) => {
    const lower = token.toLowerCase();
    const word = Object.hasOwn(SYNONYMS, lower) ? SYNONYMS[lower] : lower;
    if (word && KEYWORDS.includes(word)) return !words.push(word);
    // After a number, "in" is inches.
    return !FILLER_WORDS.includes(lower) || (lower === 'in' && /\d$/.test(tokens[index - 1] ?? ''));
  });
  return { words, rest: others.join(' ') };
}

/** The kind that has all these words, and for a lumped part the unit that its value is in. */
function kindFor(words: string[], rest: string): [string, Kind] {
  const hasWords = ([name, { choices }]: [string, Kind]): boolean =>
    words.every((word) => word === name || Object.values(choices).flat().includes(word));
  const fitting = words.length > 0 ? TABLE.filter(hasWords) : [];
  const hasUnit = ([, { measures }]: [string, Kind]): boolean => {
    const unit = measures.value?.unit ?? '$^';
    return new RegExp(unit === 'Ω' ? `(${OHM.pattern})$` : `${unit}$`, 'i').test(rest);
  };
  const found = fitting.length === 1 ? fitting[0] : fitting.find(hasUnit);
  if (found) return found;
  refuse(
    FIELD,
    fitting.length > 0
      ? say('parts.whichKind', 'needs a value in H, F or Ω, or for a stub the word open or short')
      : say('parts.unknownKind', 'is no kind of part. Write them like {examples}', { examples: EXAMPLES }),
  );
}

function choicesFor({ choices }: Kind, words: string[]): Record<string, string> {
  const chosen = Object.entries(choices).map(([field, options]) => {
    const given = options.filter((option) => words.includes(option));
    if (given.length !== 1)
      refuse(FIELD, say('parts.needsOne', 'needs one of {options}', { options: listOf(options.map(verbatim)) }));
    return [field, given[0]];
  });
  return Object.fromEntries(chosen);
}

/** The text of each quantity. Impedances are known by their unit, and run from the load. The last may have none. */
function textsFor({ measures, summary }: Kind, rest: string): [Quantity, string?][] {
  if (!measures.length) return [[summary[0], rest]];
  const wanted = (['z0', 'zLoad', 'zSource'] as const).filter((quantity) => quantity in measures);
  const given: string[] = rest.match(OHMS) ?? [];
  if (given.length > wanted.length) refuse(FIELD, say('parts.tooManyImpedances', 'has too many impedances'));
  if (given.length < wanted.length - 1) refuse(FIELD, say('parts.needsLoadEnd', 'needs the impedance of its load end'));
  const length = rest.replace(OHMS, '').trim() || refuse(FIELD, say('parts.needsLength', 'needs a length'));
  return [['length', length], ...wanted.map((quantity, index): [Quantity, string?] => [quantity, given[index]])];
}

function parsePart(text: string, feed: Feed, spelling: Spelling): Part {
  const [withoutQ, q] = tidy(FIELD, text, spelling).split(OWN_Q);
  const [withoutRipple, ripple] = withoutQ.split(RIPPLE);
  const { words, rest } = wordsIn(withoutRipple);
  const [name, kind] = kindFor(words, rest);
  const fields: Record<string, unknown> = { kind: name, ...choicesFor(kind, words) };
  const texts = textsFor(kind, rest);
  const read = ([quantity, amountText]: [Quantity, string?], scale: Scale): void => {
    const amount =
      amountText === undefined ? feed.z0 : (kind.measures[quantity]?.parse(FIELD, amountText, scale, spelling) ?? NaN);
    if (amount < 0) refuse(FIELD, say('parts.negative', 'has a negative value'));
    if (amount === 0 && kind.measures[quantity] === LINE_IMPEDANCE)
      refuse(FIELD, say('parts.zeroImpedance', 'needs an impedance above 0'));
    fields[quantity] = quantity === 'length' ? within(FIELD, amount, 0, MAX_LENGTH, ' λ') : amount;
  };
  const length = texts.find(([quantity]) => quantity === 'length');
  if (length) fields.length = 0;
  for (const other of texts) if (other !== length) read(other, feed);
  if (ripple) fields.ripple = parseNumber(FIELD, ripple, '0.05', '', spelling);
  else if (fields.profile === 'klopfenstein')
    refuse(FIELD, say('parts.needsRipple', 'needs its ripple, such as “ripple 0.05”'));
  if (q && length) refuse(FIELD, say('parts.lineHasNoQ', 'takes its loss from the medium, not from a $Q$'));
  if (q) fields.q = parseNumber(FIELD, q, 'Q 50', '', spelling);
  // `checkPart` makes this cast safe.
  const part = fields as Part;
  checkPart(part);
  // The length comes last, since on a board the wavelength depends on the rest.
  if (length) read(length, rulerOn(part, feed));
  return part;
}

export function parseParts(text: string, feed: Feed, spelling = LANGUAGE_FREE): Part[] {
  const items = itemsOf(text);
  const tooMany = (): never => refuse(FIELD, tooManyParts(items.length, MAX_PARTS));
  if (items.length > MAX_PARTS + 1) tooMany();
  const parts = items.map((item, index) => {
    try {
      return parsePart(item, feed, spelling);
    } catch (error) {
      const which = say('parts.which', 'part {number}, “{text}”', {
        number: index + 1,
        text: verbatim(item.slice(0, 60)),
      });
      const cause = complaintOf(error)(which);
      return complain(FIELD, (field) => say('parts.fault', '{field}: {cause}', { field, cause }));
    }
  });
  // The limit allows one more part for a multisection transformer, which may have a line in front of its sections.
  if (parts.length > MAX_PARTS && !parts.every(isUniformLine)) tooMany();
  return parts;
}

/** An amount with an SI prefix if that reads back to the same number, and otherwise without one. */
function writeAmount(part: Part, quantity: Quantity, digits: number): string {
  const { unit, parse } = measureOf(part, quantity);
  const amount = round(amountOf(part, quantity), digits);
  const withPrefix = unit === 'λ' ? undefined : formatSi(amount, unit, 15);
  try {
    if (withPrefix && parse(quantity, withPrefix, { metres: 1 }) === amount) return withPrefix;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return `${amount} ${unit}`;
}

/** By default, the text reads back to exactly the same part. `spelled` replaces the text of any quantity. */
export function writePart(part: Part, digits = 17, spelled: Partial<Record<Quantity, string>> = {}): string {
  // A script may give something that is not a part. It is written as JSON, and refused when the text is parsed.
  if (!Object.hasOwn(KINDS, part?.kind)) return JSON.stringify(part) ?? String(part);
  const fields: Record<string, unknown> = part;
  const { choices } = kindOf(part);
  const words = [...Object.keys(choices).map((field) => fields[field]), ...(isBranch(part) ? [] : [part.kind])];
  const amount = (quantity: Quantity): string => spelled[quantity] ?? writeAmount(part, quantity, digits);
  const q = 'q' in part && part.q !== undefined ? ['Q', part.q] : [];
  if (!isTapered(part)) return [...words, ...quantitiesOf(part).map(amount), ...q].join(' ').trim();
  const ripple = part.ripple === undefined ? [] : ['ripple', round(part.ripple, digits)];
  return [...words, amount('length'), amount('zLoad'), 'to', amount('zSource'), ...ripple].join(' ');
}

/**
 * An item with one of its numbers changed, to `typed` if that is given. A length in metres stays in metres, and an
 * impedance that was left to the feed line still is.
 */
export function rewriteItem(item: string, part: Part, changed: Quantity, digits: number, typed?: string): string {
  const { rest } = wordsIn(tidy(FIELD, item).split(RIPPLE)[0]);
  const kept = { length: rest.replace(OHMS, '').trim(), z0: rest.match(OHMS) ? undefined : '' };
  return writePart(part, digits, { ...kept, [changed]: changed === 'length' ? typed : undefined });
}

export const writeParts = (parts: Part[], digits?: number): string =>
  parts.map((part) => writePart(part, digits)).join('; ');
