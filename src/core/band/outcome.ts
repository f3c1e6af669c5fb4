// What the band matcher tells the views.
import type { Phrase } from '../phrase.js';
import type { Outcome } from '../problem/outcome.js';
import type { Score } from '../problem/score.js';
import type { Bands } from '../types.js';

/** The solutions are a short list, best first. */
export interface BandOutcome extends Outcome {
  /** The bands are in ascending order, and do not overlap. */
  specification: { bands: Bands };
  /** From 0 to 1. It is 1 only when the search is over. */
  progress: number;
  /** Whether there is loss, so that designs are ranked by their least power, not by their worst |Γ|. */
  maximisesPower: boolean;
  /** One score for each solution. */
  scores: Score[];
  /** The score of the load with no network. */
  bare: Score;
  /** The Bode–Fano limit on the worst |Γ|, where it applies. */
  limit?: number;
  /** With a footprint, what goes in each of its places: one for each solution. */
  places?: Phrase[];
}

export const isBandOutcome = (outcome: Outcome): outcome is BandOutcome => 'scores' in outcome;
