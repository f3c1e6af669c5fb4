// Judges a student's design by analysing it, never by comparing its values with the solver's.
import { searchStep } from '../analysis/bandwidth.js';
import { rangeOf } from '../analysis/load.js';
import { magnitudeResponse } from '../analysis/sweep.js';
import { firstCrossing, highestValue, type Curve } from '../math/curve-search.js';
import { clamp, compact } from '../math/lists.js';
import { idealOf, isIdeal } from '../network/design.js';
import { amountOf, lengthOf } from '../parts/parts.js';
import type { Phrase } from '../phrase.js';
import {
  designOf,
  withAmount,
  type Outcome,
  type Piece,
  type Problem,
  type Solution,
  type Textbook,
} from '../problem/outcome.js';
import { round } from '../text/format.js';

// These margins allow for a student's rounding.
/** The limit may be this factor above the exact design's highest |Γ|. */
const RIPPLE_MARGIN = 1.25;
/** Each band edge moves inwards by this fraction of the half bandwidth, or of the cutoff if there is no upper edge. */
const EDGE_MARGIN = 0.05;
/** A length that must be the shortest may be this factor above the exact design's. */
export const LENGTH_MARGIN = 1.25;
/** The factor above the textbook design's |Γ| and length. It is small because that design is often far off. */
const TEXTBOOK_MARGIN = 1.06;
/** Rounding a length to 0.001 λ can add this much to |Γ|, however tight the tolerance. */
const MIN_LIMIT = 0.025;

/** The highest |Γ| that passes, and the frequencies in hertz over which it must hold. */
export interface Goal {
  limit: number;
  low: number;
  /** If the band has no upper edge, this is the highest frequency that is checked. */
  high: number;
  hasHighEdge: boolean;
  /** The separate bands, if there may be gaps between `low` and `high`. */
  bands?: [number, number][];
}

export interface Judge extends Goal {
  /** The highest |Γ| over the band, with the loss or without it, whichever is lower. */
  peakGamma(pieces: Piece[]): number;
  /** The highest |Γ| over the band, with the loss. */
  peakGammaWithLoss(pieces: Piece[]): number;
  isTooLong(pieces: Piece[]): boolean;
  /** Why a network that keeps the limit is still not what was asked for. */
  objection(pieces: Piece[]): Phrase | undefined;
  passes(pieces: Piece[]): boolean;
}

/** What a student who follows small-reflection theory would enter. */
const textbookAnswer = ({ pieces }: Solution, { parts }: Textbook): Piece[] =>
  pieces.map((exact, index) =>
    exact.found.reduce((piece, quantity) => withAmount(piece, quantity, amountOf(parts[index], quantity)), exact),
  );

/** The band that both the exact design and the textbook's are made for, or else the design frequency alone. */
function judgedBand(problem: Problem, { passband }: Solution, textbook?: Textbook): Omit<Goal, 'limit'> {
  const { frequency, loadAt, mismatch, maxGamma } = problem;
  // A passband applies only to a fixed load, and means nothing if the bare load already meets the tolerance.
  if (!passband || typeof loadAt === 'function' || mismatch <= maxGamma)
    return { low: frequency, high: frequency, hasHighEdge: true };
  const claimed = textbook && Number.isFinite(textbook.passband[0]) ? textbook.passband : passband;
  const [from, to] = [Math.max(passband[0], claimed[0]), Math.min(passband[1], claimed[1])];
  const hasHighEdge = to < Infinity;
  const inset = EDGE_MARGIN * (hasHighEdge ? (to - from) / 2 : from);
  const [low, high] = [from + inset, hasHighEdge ? to - inset : 4 * from + 2].map((ratio) =>
    clamp(ratio * frequency, ...rangeOf(loadAt)),
  );
  return { low, high, hasHighEdge };
}

/**
 * Returns `wanted`, but no more than halfway from the worst correct answer's |Γ| to the bare load's, so that the bare
 * load never passes.
 */
function fairLimit(wanted: number, answers: number[], bare: number): number {
  const worstCorrect = Math.max(0, ...answers.filter((gamma) => gamma < bare));
  const limit = Math.min(wanted, (worstCorrect + bare) / 2);
  // The limit is rounded, so that the one shown to the student is exactly the one that is used.
  return (
    [3, 4, 6].map((digits) => round(limit, digits)).find((stated) => stated > worstCorrect && stated < bare) ?? limit
  );
}

/** The goal for a network of the student's own choice, at the design frequency. */
export function goalOf({ frequency, maxGamma, mismatch }: Problem): Goal {
  return {
    low: frequency,
    high: frequency,
    hasHighEdge: true,
    limit: fairLimit(Math.max(maxGamma, MIN_LIMIT), [], mismatch),
  };
}

export function judgeOf({ problem, solutions, specification, requirement }: Outcome): Judge {
  const bands = specification?.bands;
  const objectionTo = requirement?.objection;
  const textbooks = solutions.map(({ textbook }) => textbook?.());
  const band = bands
    ? { low: bands[0][0], high: bands[bands.length - 1][1], hasHighEdge: true, bands }
    : judgedBand(problem, solutions[0], textbooks[0]);
  const { low, high } = band;
  const spans = bands ?? [[low, high]];
  // Nobody solves for the loss by hand, so an answer also passes if it works without the loss. The exception is the
  // band matcher, whose designs are only ever found with the loss.
  const settings = isIdeal(problem) || bands ? [problem] : [problem, idealOf(problem)];
  const inEachSetting = <T>(pieces: Piece[], find: (curve: Curve, step: number) => T): T[] =>
    settings.map((setting) => {
      const design = designOf(setting, pieces);
      return find(magnitudeResponse(design, problem.loadAt), searchStep(design));
    });
  const peaks = (pieces: Piece[]): number[] =>
    inEachSetting(pieces, (curve, step) => Math.max(...spans.map(([from, to]) => highestValue(curve, from, to, step))));
  const peakGamma = (pieces: Piece[]): number => Math.min(...peaks(pieces));

  const textbookAnswers = compact(textbooks.map((book, index) => book && textbookAnswer(solutions[index], book)));
  const exactGammas = solutions.map(({ pieces }) => peakGamma(pieces));
  const textbookGammas = textbookAnswers.map(peakGamma);
  const wanted = Math.max(
    low < high && !bands ? 0 : Math.max(problem.maxGamma, MIN_LIMIT),
    RIPPLE_MARGIN * Math.max(...exactGammas),
    TEXTBOOK_MARGIN * Math.max(0, ...textbookGammas),
  );
  const limit = fairLimit(wanted, [...exactGammas, ...textbookGammas], peakGamma([]));

  const longest = (index: number): number =>
    Math.max(
      LENGTH_MARGIN * lengthOf(solutions[0].pieces[index].part),
      ...textbookAnswers.map((pieces) => TEXTBOOK_MARGIN * lengthOf(pieces[index].part)),
    );
  const isTooLong = (pieces: Piece[]): boolean =>
    pieces.some(({ part, findsShortest }, index) => findsShortest && lengthOf(part) > longest(index));
  const keepsLimit = (pieces: Piece[]): boolean =>
    inEachSetting(pieces, (curve, step) =>
      spans.every(([from, to]) => firstCrossing(curve, limit, from, to, step) === undefined),
    ).includes(true);
  // Rounding to standard values can make the solver's own designs fail the requirement. It is then not enforced.
  const isRequirementFair = solutions.every(
    ({ pieces, lossless = pieces }) => !objectionTo?.(pieces) && !objectionTo?.(lossless),
  );
  const objection = (pieces: Piece[]): Phrase | undefined =>
    isRequirementFair && keepsLimit(pieces) ? objectionTo?.(pieces) : undefined;
  const passes = (pieces: Piece[]): boolean => !isTooLong(pieces) && keepsLimit(pieces) && !objection(pieces);
  return { ...band, limit, peakGamma, peakGammaWithLoss: (pieces) => peaks(pieces)[0], isTooLong, objection, passes };
}
