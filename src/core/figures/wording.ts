// Words that several pictures share.
import { isOpen } from '../math/complex.js';
import { say, type Phrase, type PhraseValue, type Translate } from '../phrase.js';
import { formatImpedance, formatVswr } from '../text/format.js';
import type { Complex } from '../types.js';

export const LOAD_LABEL = say('figure.load', 'load');

export const textOf = (wording: PhraseValue, translate: Translate): string =>
  translate(typeof wording === 'number' ? String(wording) : wording);

export const vswrPhrase = (vswr: number): Phrase => say('figure.vswr', 'VSWR {vswr}', { vswr: formatVswr(vswr) });

/** A number of ohms, or the word for an open circuit. */
export const impedanceText = (z: Complex, digits?: number): PhraseValue =>
  isOpen(z) ? say('figure.openCircuit', 'open') : formatImpedance(z, digits);
