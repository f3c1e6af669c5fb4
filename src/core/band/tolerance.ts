// Which designs count as matches. With loss, the design that delivers the most power need not reflect the least.
import { exceeds } from '../math/curve-search.js';
import { best } from '../math/lists.js';
import type { ScoredCandidate } from './search/refine.js';

/**
 * A design may give up this ratio of power, 0.5 dB, to meet the tolerance. With more, an attenuator would count as a
 * match.
 */
const MAX_POWER_SACRIFICE = 1.122;
/** The smallest ratio of power that justifies a further part, or failing the tolerance: about 0.1 dB. */
export const WORTHWHILE_POWER_RATIO = 1.02;

export const meetsTolerance = ({ score }: ScoredCandidate, maxGamma: number): boolean =>
  !exceeds(score.worstGamma, maxGamma);

/** The lowest cost among the designs with at most this many parts. */
export const minCostWith = (designs: ScoredCandidate[], parts: number): number =>
  Math.min(...designs.filter(({ ladder }) => ladder.length <= parts).map(({ cost }) => cost));

/** The highest cost at which a design with this many parts still counts as a match. */
export const maxMatchCost = (designs: ScoredCandidate[], parts: number): number =>
  MAX_POWER_SACRIFICE * (1 + minCostWith(designs, parts)) - 1;

/**
 * Whether a design meets the tolerance only by wasting power. An attenuator lowers |Γ| and the power by the same ratio,
 * so a true match must do better than the design with the most power would do behind an attenuator.
 */
function isWasteful(design: ScoredCandidate, designs: ScoredCandidate[], maxGamma: number): boolean {
  const parts = design.ladder.length;
  if (design.cost > maxMatchCost(designs, parts)) return true;
  const strongest = best(
    designs.filter(({ ladder }) => ladder.length <= parts),
    ({ cost }) => -cost,
  );
  if (meetsTolerance(strongest, maxGamma)) return false;
  const attenuation = Math.fround(strongest.score.worstGamma / design.score.worstGamma);
  return (1 + design.cost) / (1 + strongest.cost) > Math.max(WORTHWHILE_POWER_RATIO, attenuation);
}

/** The designs that meet the tolerance without wasting power. */
export const matchesAmong = (designs: ScoredCandidate[], maxGamma: number): ScoredCandidate[] =>
  designs.filter((design) => meetsTolerance(design, maxGamma) && !isWasteful(design, designs, maxGamma));
