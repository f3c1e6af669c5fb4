// With loss, the design that delivers the most power need not be the one that reflects the least.
import { exceeds } from '../math/curve-search.js';
import { best } from '../math/lists.js';
import type { Finalist } from './search/finish.js';

/** To meet the tolerance, a design may give up power by this ratio, which is 0.5 dB. Beyond it, loss would pass for a match. */
const MOST_SACRIFICE = 1.122;
/** The least ratio of power that is worth a further part, or a miss of the tolerance: about 0.1 dB. */
export const WORTHWHILE = 1.02;

export const isWithin = ({ verdict }: Finalist, maxGamma: number): boolean => !exceeds(verdict.worstGamma, maxGamma);

/** The least miss among the designs with at most so many parts. */
export const leastMissWith = (finalists: Finalist[], parts: number): number =>
  Math.min(...finalists.filter(({ ladder }) => ladder.length <= parts).map(({ miss }) => miss));

/** The highest miss with which a design of so many parts still counts as a match. */
export const allowedMiss = (finalists: Finalist[], parts: number): number =>
  MOST_SACRIFICE * (1 + leastMissWith(finalists, parts)) - 1;

/** An attenuator lowers |Γ| and the power by the same ratio. A match must do better than the strongest design behind one. */
function isWasteful(design: Finalist, finalists: Finalist[], maxGamma: number): boolean {
  const parts = design.ladder.length;
  if (design.miss > allowedMiss(finalists, parts)) return true;
  const strongest = best(
    finalists.filter(({ ladder }) => ladder.length <= parts),
    ({ miss }) => -miss,
  );
  if (isWithin(strongest, maxGamma)) return false;
  const attenuation = Math.fround(strongest.verdict.worstGamma / design.verdict.worstGamma);
  return (1 + design.miss) / (1 + strongest.miss) > Math.max(WORTHWHILE, attenuation);
}

/** Those that meet the tolerance, and not by wasting power. */
export const matchesAmong = (finalists: Finalist[], maxGamma: number): Finalist[] =>
  finalists.filter((design) => isWithin(design, maxGamma) && !isWasteful(design, finalists, maxGamma));
