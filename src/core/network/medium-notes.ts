// What is said of a part's medium: a strip's width, and the impedances that a cable or a board cannot give.
import { whyUnavailable } from '../media/media.js';
import { cableWording } from '../media/names.js';
import { isTapered, lineImpedancesOf } from '../parts/parts.js';
import { listOf, say, sentencesOf, type Phrase } from '../phrase.js';
import { formatNumber, formatOhms } from '../text/format.js';
import { formatSize, type Units } from '../text/ruler.js';
import type { Part } from '../types.js';
import { mediumOfPart, modelOfPart, type Setting } from './design.js';
import { widthsOf } from './physical.js';
import type { LabelledPart } from './pieces.js';

/** A section within this fraction of the cable's impedance can be made of that cable. */
const SAME_CABLE = 0.01;
const MAX_NAMED = 3;

/** A reason for each line whose impedance is outside the range of its medium. */
export const whyPartsUnavailable = (setting: Setting, parts: Part[]): Phrase[] =>
  parts.flatMap((part) =>
    lineImpedancesOf(part).flatMap((z0) => whyUnavailable(mediumOfPart(part, setting), z0, setting.frequency) ?? []),
  );

/** The impedances among these parts that their cable does not have. */
export function foreignImpedances(setting: Setting, parts: Part[]): number[] {
  const foreignIn = (part: Part): number[] => {
    const { ownZ0 = NaN } = modelOfPart(part, setting);
    return lineImpedancesOf(part).filter((z0) => Math.abs(z0 / ownZ0 - 1) > SAME_CABLE);
  };
  return [...new Set(parts.flatMap(foreignIn))];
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
      impedances: listOf(foreign.length > MAX_NAMED ? [...foreign.slice(0, MAX_NAMED), '…'] : foreign),
      factor: formatNumber(medium.velocityFactor),
    },
  );
  // The hint is only for an impedance that the method found. The reader has a cable for one that they gave.
  const isCalledFor = foreignIn(pieces.filter(({ part, found }) => found.includes('z0') || isTapered(part))).length > 0;
  const pointer = say('note.trySeriesSection', '<series-section> matches with two cables that you have.');
  return [isCalledFor ? sentencesOf([note, pointer]) : note];
}

export const mediumNotes = (setting: Setting, pieces: LabelledPart[]): Phrase[] => [
  ...cableNotes(setting, pieces),
  ...whyPartsUnavailable(
    setting,
    pieces.map(({ part }) => part),
  )
    .slice(0, 1)
    .map((why) => say('note.unprintable', 'This cannot be drawn: {why}.', { why })),
];

/** On a board, a part's width, or that of each end of a taper. */
export function widthText(setting: Setting, part: Part, units?: Units): Phrase | string | undefined {
  if (whyPartsUnavailable(setting, [part]).length > 0) return undefined;
  const [source, load] = widthsOf(setting, part).map((width) => formatSize(width, units, 4));
  return source && load ? say('figure.impedanceRange', '{source} to {load}', { source, load }) : source;
}
