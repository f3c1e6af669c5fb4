// The table of media. The rest of the core reaches the models of cables and boards only through this file.
import { oneOf, positive, refuse } from '../input-error.js';
import { cache } from '../math/cache.js';
import { say, type Phrase } from '../phrase.js';
import { formatApart, withDigits } from '../text/apart.js';
import { formatOhms } from '../text/format.js';
import type { Units } from '../text/ruler.js';
import type { Board, Design, Medium } from '../types.js';
import { AIR, idealModel, type IdealMedium } from './ideal.js';
import { BOARD } from './kinds/board.js';
import { CABLE } from './kinds/cable.js';
import type { MediumKind, MediumModel } from './medium.js';
import { cableNamed } from './names.js';

/** What a line is made of. Without one, a line is ideal and in air. */
export type LineMedium = Medium | IdealMedium;

const MEDIA: { [M in Medium as M['kind']]: MediumKind<M> } = {
  cable: CABLE,
  microstrip: BOARD,
  coplanar: BOARD,
  stripline: BOARD,
};

export const MEDIUM_KINDS = Object.keys(MEDIA) as Medium['kind'][];

const kindOf = (medium: Medium): MediumKind<Medium> => MEDIA[medium.kind];

/** The medium as a design stores it: the ideal medium is left out. */
export const realMedium = (medium?: LineMedium): Medium | undefined => (medium?.kind === 'ideal' ? undefined : medium);

export const isBoardKind = (kind = ''): kind is Board['kind'] => Reflect.get(MEDIA, kind) === BOARD;

export const isBoard = (medium?: LineMedium): medium is Board => isBoardKind(medium?.kind);

/** A deep copy, which does not change when the caller changes its own object. */
export const copyOfMedium = (medium: Medium): Medium =>
  'loss' in medium && medium.loss ? { ...medium, loss: medium.loss.map((point) => ({ ...point })) } : { ...medium };

/** Fitting a cable's loss and finding a strip's width are slow, so models are cached. */
const models = cache<MediumModel>(32);

export function modelOf(medium?: LineMedium): MediumModel {
  if (!medium) return AIR;
  if (medium.kind === 'ideal') return idealModel(medium.velocityFactor);
  return models(JSON.stringify(medium), () => kindOf(medium).model(copyOfMedium(medium)));
}

export function checkMedium(medium: Medium): Medium {
  if (oneOf('medium', String(medium?.kind), MEDIUM_KINDS) !== medium.kind)
    refuse('medium', say('part.notLowerCase', 'must be in lower case'));
  kindOf(medium).check(medium);
  return medium;
}

/** A checked medium, from its values or from a cable's name. */
export const mediumFrom = (given: Medium | string): Medium =>
  typeof given === 'string' ? cableNamed(given) : checkMedium(given);

export const describeMedium = (
  { z0, frequency }: Omit<Design, 'parts' | 'medium'>,
  medium: Medium,
  units?: Units,
): Phrase => kindOf(medium).describe(medium, modelOf(medium).parameters(z0, frequency), frequency, units);

/** Why the medium cannot give a line of this impedance, or undefined if it can. */
export function whyUnavailable(medium: LineMedium | undefined, z0: number, hertz: number): Phrase | undefined {
  const [min, max] = modelOf(medium).impedanceRange?.(hertz) ?? [0, Infinity];
  if (z0 >= min && z0 <= max) return undefined;
  return say('medium.unprintable', 'this board gives {least} to {most}, not {impedance}', {
    least: formatApart(min, z0, withDigits(3, formatOhms))[0],
    most: formatApart(max, z0, withDigits(3, formatOhms))[0],
    impedance: formatApart(z0, z0 < min ? min : max, withDigits(4, formatOhms))[0],
  });
}

export function checkAvailable(field: string, medium: LineMedium | undefined, z0: number, hertz: number): number {
  const cause = whyUnavailable(medium, positive(field, z0), hertz);
  return cause ? refuse(field, cause) : z0;
}
