// What the medium cannot give.
import { ownImpedanceOf } from '../analysis/feedline.js';
import { whyUnprintable } from '../media/check.js';
import { cableWording } from '../media/names.js';
import type { Setting } from '../network/design.js';
import { lineImpedancesOf } from '../parts.js';
import { listOf, say, type Phrase } from '../phrase.js';
import { formatOhms } from '../text/format.js';
import type { Part } from '../types.js';

/** Closer than this share, a section is as good as the cable. */
const SAME_CABLE = 0.01;
const MOST_NAMED = 3;

export const whyPartsUnprintable = ({ medium, frequency }: Setting, parts: Part[]): Phrase[] =>
  [...new Set(parts.flatMap(lineImpedancesOf))].flatMap((z0) => whyUnprintable(medium, z0, frequency) ?? []);

/** The impedances among these parts that a particular cable does not have. */
export function foreignImpedances({ medium }: Setting, parts: Part[]): number[] {
  const own = ownImpedanceOf(medium) ?? NaN;
  return [...new Set(parts.flatMap(lineImpedancesOf))].filter((z0) => Math.abs(z0 / own - 1) > SAME_CABLE);
}

function cableNotes(setting: Setting, parts: Part[]): Phrase[] {
  const { medium } = setting;
  const foreign = foreignImpedances(setting, parts).map((z0) => formatOhms(z0));
  if (medium?.kind !== 'cable' || foreign.length === 0) return [];
  const note = say(
    'note.notThisCable',
    '{cable} is {own}, so it cannot give {impedances}; the length and loss shown for that are as if it could. <series-section> matches with two cables that you have.',
    {
      cable: medium.name ? cableWording(medium.name) : say('note.thisCable', 'This cable'),
      own: formatOhms(medium.z0 ?? NaN),
      impedances: listOf(foreign.length > MOST_NAMED ? [...foreign.slice(0, MOST_NAMED), '…'] : foreign),
    },
  );
  return [note];
}

export const mediumNotes = (setting: Setting, parts: Part[]): Phrase[] => [
  ...cableNotes(setting, parts),
  ...whyPartsUnprintable(setting, parts)
    .slice(0, 1)
    .map((why) => say('note.unprintable', 'This cannot be drawn: {why}.', { why })),
];
