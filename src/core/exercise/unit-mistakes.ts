// Detects a correct number in the wrong unit, such as 38 typed for 38°.
import { say, verbatim, type Phrase } from '../phrase.js';
import type { Quantity } from '../types.js';

/** A number that a student entered without a unit. */
export interface BareEntry {
  quantity: Quantity;
  /** The text as it was typed. */
  text: string;
  value: number;
  /** The default unit in which the number was read. */
  unit: string;
}

/** A unit that the student may have meant, for all the bare numbers that were read in the unit `readAs`. */
interface UnitMistake {
  readAs: string;
  /** Writes the value as the student meant it, in the spelling that does not depend on the language. */
  rewrite(value: number, z0: number): string;
  remark(text: string): Phrase;
}

/** In wavelengths. Only an answer that must be the shortest possible, such as a taper, can be longer than this. */
const MAX_LIKELY_LENGTH = 2;

const wrongUnit = (readAs: string, meant: string): UnitMistake => ({
  readAs,
  rewrite: (value) => value + meant,
  remark: (text) =>
    say('remark.unitSlip', 'Check the unit: {text} was read as {readAs}. If you meant {meant}, write that.', {
      text: verbatim(text),
      readAs: verbatim(`${text} ${readAs}`),
      meant: verbatim(text + meant),
    }),
});

const NORMALISED: UnitMistake = {
  readAs: 'Ω',
  rewrite: (value, z0) => String(value * z0),
  remark: (text) =>
    say(
      'remark.normalised',
      'Check the unit: {text} was read as ohms. A normalised impedance must be multiplied by Z₀.',
      { text: verbatim(text) },
    ),
};

const MISTAKES = [
  ...['°', ' mm', ' cm', ' m', ' rad'].map((unit) => wrongUnit('λ', unit)),
  ...[' µH', ' H'].map((unit) => wrongUnit('nH', unit)),
  ...[' nF', ' µF', ' F'].map((unit) => wrongUnit('pF', unit)),
  NORMALISED,
];

/**
 * The remark for the first other unit that makes the answer pass. `passesWith` judges the answer again, with its bare
 * entries rewritten.
 */
export function unitRemark(
  entries: BareEntry[],
  z0: number,
  passesWith: (rewrite: (entry: BareEntry) => string) => boolean,
): Phrase | undefined {
  for (const { readAs, rewrite, remark } of MISTAKES) {
    const first = entries.find(({ unit, value }) => unit === readAs && value !== 0);
    if (first && passesWith(({ unit, value }) => (unit === readAs ? rewrite(value, z0) : `${value} ${unit}`)))
      return remark(first.text);
  }
  return undefined;
}

/** The remark for a bare length too large to be meant in wavelengths, even if no other unit makes it correct. */
export function unlikelyLengthRemark(entries: BareEntry[], expected: number): Phrase | undefined {
  const isUnlikely = ({ quantity, value }: BareEntry): boolean =>
    quantity === 'length' && value > Math.max(MAX_LIKELY_LENGTH, 4 * expected);
  const entry = entries.find(isUnlikely);
  return (
    entry &&
    say(
      'remark.unlikelyLength',
      'Check the unit: {text} was read as {text} λ. For degrees or millimetres, write {text}° or {text} mm.',
      { text: verbatim(entry.text) },
    )
  );
}
