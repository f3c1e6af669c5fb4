// Which inductors and capacitors can be bought.
import { compact } from '../math/lists.js';
import { say, type Phrase } from '../phrase.js';
import { formatSi } from '../text/format.js';
import type { Part } from '../types.js';

/** Wide limits: from the smallest chip parts to the largest that still work at radio frequencies. */
const SOLD = {
  capacitor: [0.1e-12, 1e-3],
  inductor: [0.2e-9, 1],
};

export function isSold(part: Part): boolean {
  if (part.kind !== 'capacitor' && part.kind !== 'inductor') return true;
  const [least, most] = SOLD[part.kind];
  return part.value >= least && part.value <= most;
}

const limits = ([least, most]: number[], unit: string): Record<'least' | 'most', string> => ({
  least: formatSi(least, unit),
  most: formatSi(most, unit),
});

export function unsoldNotes(parts: Part[]): Phrase[] {
  const unsold = new Set(parts.filter((part) => !isSold(part)).map(({ kind }) => kind));
  return compact([
    unsold.has('capacitor') &&
      say(
        'note.capacitorNotSold',
        'A capacitor here cannot be bought: they are sold from {least} to {most}.',
        limits(SOLD.capacitor, 'F'),
      ),
    unsold.has('inductor') &&
      say(
        'note.inductorNotSold',
        'An inductor here cannot be bought: they are sold from {least} to {most}.',
        limits(SOLD.inductor, 'H'),
      ),
  ]);
}
