// What the medium cannot give.
import { whyUnprintable } from '../media/check.js';
import { ownImpedanceOf } from '../media/media.js';
import { cableWording } from '../media/names.js';
import { isTapered, lineImpedancesOf } from '../parts/parts.js';
import { listOf, say, sentencesOf, type Phrase } from '../phrase.js';
import { formatNumber, formatOhms } from '../text/format.js';
import type { Part } from '../types.js';
import type { Setting } from './design.js';
import type { LabelledPart } from './pieces.js';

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

function cableNotes(setting: Setting, pieces: LabelledPart[]): Phrase[] {
  const { medium } = setting;
  const foreignIn = (among: LabelledPart[]): number[] =>
    foreignImpedances(
      setting,
      among.map(({ part }) => part),
    );
  const foreign = foreignIn(pieces).map((z0) => formatOhms(z0));
  if (medium?.kind !== 'cable' || foreign.length === 0) return [];
  const note = say(
    'note.notThisCable',
    '{cable} is {own}, so {impedances} must be another line. Its length is given for a velocity factor of {factor}: scale that to its own.',
    {
      cable: medium.name ? cableWording(medium.name) : say('note.thisCable', 'This cable'),
      own: formatOhms(medium.z0 ?? NaN),
      impedances: listOf(foreign.length > MOST_NAMED ? [...foreign.slice(0, MOST_NAMED), '…'] : foreign),
      factor: formatNumber(medium.velocityFactor),
    },
  );
  // An impedance that the reader gave is one that they have.
  const isCalledFor = foreignIn(pieces.filter(({ part, found }) => found.includes('z0') || isTapered(part))).length > 0;
  const pointer = say('note.trySeriesSection', '<series-section> matches with two cables that you have.');
  return [isCalledFor ? sentencesOf([note, pointer]) : note];
}

export const mediumNotes = (setting: Setting, pieces: LabelledPart[]): Phrase[] => [
  ...cableNotes(setting, pieces),
  ...whyPartsUnprintable(
    setting,
    pieces.map(({ part }) => part),
  )
    .slice(0, 1)
    .map((why) => say('note.unprintable', 'This cannot be drawn: {why}.', { why })),
];
