// A student's design is judged by analysing it, never by comparing it with ours.
import { searchStep } from '../analysis/bandwidth.js';
import { rangeOf } from '../analysis/load.js';
import { firstCrossing, highestValue } from '../analysis/search.js';
import { mismatch } from '../analysis/sweep.js';
import { abs } from '../complex.js';
import { clamp } from '../lists.js';
import { designOf, type Outcome, type Piece } from '../outcome.js';
import { lengthOf } from '../parts.js';

/** Room for textbook formulas and rounding: on the ripple, at the band's edges, and on a taper's length. */
const RIPPLE_SLACK = 1.25;
const EDGE_SLACK = 0.05;
export const LENGTH_SLACK = 1.25;
/** Three decimals of a wavelength can cost this much, however tight the tolerance. */
const LEAST_LIMIT = 0.025;

export interface Judge {
  /** The highest |Γ| that passes, and the frequencies in hertz over which it must hold. */
  limit: number;
  low: number;
  high: number;
  worst(pieces: Piece[]): number;
  isTooLong(pieces: Piece[]): boolean;
  passes(pieces: Piece[]): boolean;
}

export function judgeOf({ problem, solutions }: Outcome): Judge {
  const { frequency, loadAt, maxGamma, gamma } = problem;
  const [ideal] = solutions;
  // A promise holds only for a load that does not change with frequency.
  const promise = typeof loadAt === 'function' ? undefined : ideal.promise;
  const [from, to] = promise ?? [1, 1];
  const inset = EDGE_SLACK * (to < Infinity ? (to - from) / 2 : from);
  const [low, high] = [from + inset, Math.min(to - inset, 4 * from + 2)].map((ratio) =>
    clamp(ratio * frequency, ...rangeOf(loadAt)),
  );

  const search = <T>(pieces: Piece[], find: (curve: (hertz: number) => number, step: number) => T): T => {
    const design = designOf(problem, pieces);
    return find(mismatch(design, loadAt), searchStep(design));
  };
  const worst = (pieces: Piece[]): number => search(pieces, (curve, step) => highestValue(curve, low, high, step));
  // Doing nothing must never pass, and our own designs always must.
  const limit = Math.max(
    promise ? 0 : Math.min(Math.max(maxGamma, LEAST_LIMIT), abs(gamma) / 2),
    ...solutions.map(({ pieces }) => RIPPLE_SLACK * worst(pieces)),
  );
  const isTooLong = (pieces: Piece[]): boolean =>
    pieces.some(
      ({ part }, index) => part.kind === 'taper' && part.length > LENGTH_SLACK * lengthOf(ideal.pieces[index].part),
    );
  const passes = (pieces: Piece[]): boolean =>
    !isTooLong(pieces) && search(pieces, (curve, step) => firstCrossing(curve, limit, low, high, step) === undefined);
  return { limit, low, high, worst, isTooLong, passes };
}
