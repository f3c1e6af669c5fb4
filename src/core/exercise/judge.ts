// A student's design is judged by analysing it, never by comparing it with ours.
import { searchStep } from '../analysis/bandwidth.js';
import { rangeOf } from '../analysis/load.js';
import { magnitudeResponse } from '../analysis/sweep.js';
import { firstCrossing, highestValue, type Curve } from '../math/curve-search.js';
import { clamp } from '../math/lists.js';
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

/** Room for rounding: on the exact design's ripple, at the band's edges, and on a length that must be the shortest. */
const RIPPLE_SLACK = 1.25;
const EDGE_SLACK = 0.05;
export const LENGTH_SLACK = 1.25;
/** The textbook's design is often well off already, and gets less. */
const TEXTBOOK_SLACK = 1.06;
/** Three decimals of a wavelength can cost this much, however tight the tolerance. */
const LEAST_LIMIT = 0.025;

/** The highest |Γ| that passes, and the frequencies in hertz over which it must hold. */
export interface Goal {
  limit: number;
  low: number;
  /** Where the band has no upper edge, as far up as it is judged. */
  high: number;
  hasHighEdge: boolean;
  /** Where there are gaps between `low` and `high`, the bands themselves. */
  bands?: [number, number][];
}

export interface Judge extends Goal {
  /** The highest |Γ|, with the loss or without it, whichever is less. */
  worst(pieces: Piece[]): number;
  worstAsBuilt(pieces: Piece[]): number;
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
  // A passband holds only for a fixed load, and says nothing of one that needs no network to keep the tolerance.
  if (!passband || typeof loadAt === 'function' || mismatch <= maxGamma)
    return { low: frequency, high: frequency, hasHighEdge: true };
  const claimed = textbook && Number.isFinite(textbook.passband[0]) ? textbook.passband : passband;
  const [from, to] = [Math.max(passband[0], claimed[0]), Math.min(passband[1], claimed[1])];
  const hasHighEdge = to < Infinity;
  const inset = EDGE_SLACK * (hasHighEdge ? (to - from) / 2 : from);
  const [low, high] = [from + inset, hasHighEdge ? to - inset : 4 * from + 2].map((ratio) =>
    clamp(ratio * frequency, ...rangeOf(loadAt)),
  );
  return { low, high, hasHighEdge };
}

/** `wanted`, unless that would pass the bare load. Then it is halfway from the worst right answer to the bare load. */
function fairLimit(wanted: number, answers: number[], bare: number): number {
  const hardest = Math.max(0, ...answers.filter((gamma) => gamma < bare));
  const limit = Math.min(wanted, (hardest + bare) / 2);
  // The limit that is stated is the one that is used.
  return [3, 4, 6].map((digits) => round(limit, digits)).find((stated) => stated > hardest && stated < bare) ?? limit;
}

/** For a network of the student's own choosing, at the design frequency. */
export function goalOf({ frequency, maxGamma, mismatch }: Problem): Goal {
  return {
    low: frequency,
    high: frequency,
    hasHighEdge: true,
    limit: fairLimit(Math.max(maxGamma, LEAST_LIMIT), [], mismatch),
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
  // Nobody solves for the loss by hand, so a method's answer is judged without it too. Only a search knows no other way.
  const settings = isIdeal(problem) || bands ? [problem] : [problem, idealOf(problem)];
  const search = <T>(pieces: Piece[], find: (curve: Curve, step: number) => T): T[] =>
    settings.map((setting) => {
      const design = designOf(setting, pieces);
      return find(magnitudeResponse(design, problem.loadAt), searchStep(design));
    });
  const peaks = (pieces: Piece[]): number[] =>
    search(pieces, (curve, step) => Math.max(...spans.map(([from, to]) => highestValue(curve, from, to, step))));
  const worst = (pieces: Piece[]): number => Math.min(...peaks(pieces));

  const taught = textbooks.flatMap((textbook, index) => (textbook ? [textbookAnswer(solutions[index], textbook)] : []));
  const exactGammas = solutions.map(({ pieces }) => worst(pieces));
  const taughtGammas = taught.map(worst);
  const wanted = Math.max(
    low < high && !bands ? 0 : Math.max(problem.maxGamma, LEAST_LIMIT),
    RIPPLE_SLACK * Math.max(...exactGammas),
    TEXTBOOK_SLACK * Math.max(0, ...taughtGammas),
  );
  const limit = fairLimit(wanted, [...exactGammas, ...taughtGammas], worst([]));

  const longest = (index: number): number =>
    Math.max(
      LENGTH_SLACK * lengthOf(solutions[0].pieces[index].part),
      ...taught.map((pieces) => TEXTBOOK_SLACK * lengthOf(pieces[index].part)),
    );
  const isTooLong = (pieces: Piece[]): boolean =>
    pieces.some(({ part, findsShortest }, index) => findsShortest && lengthOf(part) > longest(index));
  const keepsLimit = (pieces: Piece[]): boolean =>
    search(pieces, (curve, step) =>
      spans.every(([from, to]) => firstCrossing(curve, limit, from, to, step) === undefined),
    ).includes(true);
  // Stock values can take the solutions themselves off the brief, and then no student is held to it.
  const isBriefFair = solutions.every(
    ({ pieces, lossless = pieces }) => !objectionTo?.(pieces) && !objectionTo?.(lossless),
  );
  const objection = (pieces: Piece[]): Phrase | undefined =>
    isBriefFair && keepsLimit(pieces) ? objectionTo?.(pieces) : undefined;
  const passes = (pieces: Piece[]): boolean => !isTooLong(pieces) && keepsLimit(pieces) && !objection(pieces);
  return { ...band, limit, worst, worstAsBuilt: (pieces) => peaks(pieces)[0], isTooLong, objection, passes };
}
