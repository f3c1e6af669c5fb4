// Two L-networks back to back, which meet at a virtual resistance. The code is written for the Pi, whose outer parts
// are in shunt. The T is its dual.
import { impedances } from '../../analysis/trace.js';
import { positive, within } from '../../input-error.js';
import { ZERO } from '../../math/complex.js';
import { best, compact } from '../../math/lists.js';
import { say, type Phrase } from '../../phrase.js';
import {
  designOf,
  partsOf,
  withoutRepeats,
  type Findings,
  type Outcome,
  type Piece,
  type Problem,
  type Solution,
  type Step,
} from '../../problem/outcome.js';
import { difference, type MatchOptions } from '../../problem/problem.js';
import { equation, signOf, step } from '../../steps/working.js';
import { formatApart, withDigits } from '../../text/apart.js';
import { formatNumber, round } from '../../text/format.js';
import type { Connection, Result } from '../../types.js';
import { targetCircle } from '../circles.js';
import { dual, dualOf } from '../duality.js';
import { lumpedBranch } from '../lumped-branch.js';
import { resultOf, solve } from '../solve.js';
import { characterOf, HIGH_PASS, LOW_PASS, lowPassFirst } from './character.js';
import { addedAt, endOf, SYMBOLS, type End } from './ends.js';
import { roundingFor, type StockOptions } from './rounding.js';

export interface ThreePartOptions extends MatchOptions, StockOptions {
  /**
   * The higher Q of the two halves. Default: 5, or more where that is needed for both a low-pass and a high-pass
   * design.
   */
  q?: number;
}

const DEFAULT_Q = 5;
/** The default Q is at least this factor above the Q at which a part vanishes. */
const Q_HEADROOM = 1.1;
/** The fraction by which a student's Q may differ from the one that is asked for. */
const Q_TOLERANCE = 0.15;

export const checkNetworkQ = (field: string, q: number): number => within(field, positive(field, q), 0.001, 1e6);

/** The Q that gives this virtual conductance. The end with less conductance has the higher Q, and so sets it. */
const qAt = (ends: End[], virtualConductance: number): number =>
  Math.sqrt(Math.max(0, virtualConductance / Math.min(...ends.map(({ re }) => re)) - 1));

/**
 * The lowest Q for a low-pass design (`sign` 1), a high-pass design (−1) or any design (0). Below the first two, an
 * end's own susceptance is more than its half needs, so the part next to it changes between L and C.
 */
const minQFor = (ends: End[], sign: number): number =>
  qAt(ends, Math.max(...ends.map(({ re, im }) => (sign * im > 0 ? re + (im * im) / re : re))));

/** Rounds up to three digits, so that a minimum works as printed. */
function roundedUp(value: number): number {
  const nearest = round(value, 3);
  return difference(nearest, value) >= 0 ? nearest : round(nearest + 10 ** (Math.floor(Math.log10(value)) - 2), 3);
}

function nameOf(outer: Connection, pieces: Piece[]): Phrase {
  const isTuner = outer === 'series' && partsOf(pieces).length === 3;
  return {
    'low-pass': LOW_PASS,
    'high-pass': isTuner ? say('solution.tuner', 'high-pass tuner') : HIGH_PASS,
    mixed: say('solution.bandPass', 'band-pass'),
  }[characterOf(pieces)];
}

function virtualResistanceStep(outer: Connection, lower: End, q: number, virtualConductance: number): Step {
  const symbol = `${SYMBOLS[outer].G}_${lower.subscript}`;
  return step(
    dual(
      outer,
      say(
        'step.virtualBelow',
        'Each half steps down to a virtual resistance R_v. The end with less conductance has the higher $Q$, and fixes it.',
      ),
      say(
        'step.virtualAbove',
        'Each half steps up to a virtual resistance R_v. The end with less resistance has the higher $Q$, and fixes it.',
      ),
    ),
    [
      equation('Q', q),
      outer === 'shunt'
        ? equation(`R_v = 1/(${symbol}*(1 + Q^2))`, 1 / virtualConductance, 'Ω')
        : equation(`R_v = ${symbol}*(1 + Q^2)`, virtualConductance, 'Ω'),
    ],
  );
}

function solution(problem: Problem, outer: Connection, ends: End[], q: number, signs: number[]): Solution {
  const inner = dualOf(outer);
  const [{ G, B, unit }, middle] = [SYMBOLS[outer], SYMBOLS[inner]];
  const lower = best(ends, ({ re }) => -re);
  const virtualConductance = lower.re * (1 + q * q);
  const qs = ends.map(
    ({ re }, index) =>
      signs[index] * (re === lower.re ? q : Math.sqrt(Math.max(0, difference(virtualConductance / re, 1)))),
  );
  const added = [addedAt(ends[0], qs[0]), difference(qs[0], -qs[1]) / virtualConductance, addedAt(ends[1], qs[1])];
  const branches = [outer, inner, outer].map((where, index) =>
    lumpedBranch(problem, where, added[index], `_${index + 1}`),
  );
  const pieces = branches.map(({ piece }) => piece);

  const halfSteps = (side: 0 | 1, sentence: Phrase): Step[] => {
    const [{ subscript: end }, index] = [ends[side], 2 * side];
    const magnitude =
      ends[side] === lower ? 'Q' : `sqrt(${outer === 'shunt' ? `1/(G_${end}*R_v)` : `R_v/R_${end}`} - 1)`;
    const equations = [
      equation(`Q_${end} = ${signOf(signs[side])}${magnitude}`, qs[side]),
      equation(`${B}_${index + 1} = Q_${end}*${G}_${end} - ${B}_${end}`, added[index], unit),
    ];
    return [step(sentence, equations, pieces[index].label), branches[index].step(`${B}_${index + 1}`)];
  };
  const steps = (): Step[] => [
    step(
      dual(
        outer,
        say('step.endsAsAdmittances', 'The outer parts are in shunt, so take both ends as admittances.'),
        say('step.endsAsImpedances', 'The outer parts are in series, so take both ends as impedances.'),
      ),
      ends.flatMap(({ equations }) => equations),
    ),
    virtualResistanceStep(outer, lower, q, virtualConductance),
    ...halfSteps(
      0,
      say(
        'step.loadHalf',
        'The load’s half has a $Q$ of either sign. Its outer part adds what the load lacks for that $Q$.',
      ),
    ),
    ...halfSteps(1, say('step.sourceHalf', 'The source’s half is the same, seen from the other end.')),
    step(
      say('step.middlePart', 'The inner parts of the two halves are neighbours, and become one.'),
      [equation(`${middle.B}_2 = (Q_L + Q_S)${outer === 'shunt' ? '*' : '/'}R_v`, added[1], middle.unit)],
      pieces[1].label,
    ),
    branches[1].step(`${middle.B}_2`),
  ];
  return { pieces, name: nameOf(outer, pieces), steps };
}

function qTooLow(q: number, minQ: number): Findings {
  const values = { q: formatApart(q, minQ, withDigits(6))[0], least: formatNumber(minQ) };
  return {
    solutions: [],
    specification: { q },
    reason: say(
      'reason.qTooLow',
      'A $Q$ of {q} is too low for this load and source. The least is {least}, at which the network is little more than an L-network.',
      values,
    ),
    remedy: { wording: say('remedy.q', 'Use $Q$ = {least}', values), option: 'q', value: minQ },
  };
}

/** Notes that give the Q that a low-pass or high-pass design needs, if `q` is too low for one. */
function higherQNotes(outer: Connection, ends: End[], q: number): Phrase[] {
  const [low, high] = [1, -1].map((sign) => minQFor(ends, sign));
  const above = (minQ: number): { q: string } => ({ q: formatNumber(roundedUp(minQ)) });
  const highPass = (): Phrase =>
    dual(
      outer,
      say('note.highPassNeedsQ', 'A high-pass design needs a $Q$ of {q} or more.', above(high)),
      say('note.tunerNeedsQ', 'The usual tuner, with two series capacitors, needs a $Q$ of {q} or more.', above(high)),
    );
  return compact([
    difference(low, q) > 0 && say('note.lowPassNeedsQ', 'A low-pass design needs a $Q$ of {q} or more.', above(low)),
    difference(high, q) > 0 && highPass(),
  ]);
}

/** Many networks match, but an exercise accepts only those whose higher node Q is the given one. */
function objectionTo(problem: Problem, q: number, pieces: Piece[]): Phrase | undefined {
  const nodes = [1, 2].map(
    (count) => impedances(designOf(problem, pieces.slice(0, count)), problem.load).at(-1) ?? ZERO,
  );
  const nodeQ = Math.max(...nodes.map(({ re, im }) => Math.abs(im) / re));
  const values = { reached: formatNumber(nodeQ, 3), q: formatNumber(q) };
  return Math.abs(nodeQ / q - 1) <= Q_TOLERANCE
    ? undefined
    : say('remark.otherQ', 'It matches, but its $Q$ is {reached}, not {q}.', values);
}

function findNetworks(problem: Problem, outer: Connection, given?: number): Findings {
  const ends = [endOf(problem, 'L', outer), endOf(problem, 'S', outer)];
  const q = given ?? Math.max(DEFAULT_Q, Math.ceil(Q_HEADROOM * Math.max(minQFor(ends, 1), minQFor(ends, -1))));
  const minQ = minQFor(ends, 0);
  if (difference(1 + q * q, 1 + minQ * minQ) < 0) return qTooLow(q, roundedUp(minQ));
  const signs = [1, -1].flatMap((sign) => [sign, -sign].map((other) => [sign, other]));
  return {
    solutions: lowPassFirst(withoutRepeats(signs.map((pair) => solution(problem, outer, ends, q, pair)))),
    specification: { q },
    notes: higherQNotes(outer, ends, q),
    requirement: {
      wording: say('task.withQ', 'The higher $Q$ of its two halves must be {q}.', { q: formatNumber(q, 6) }),
      objection: (pieces) => objectionTo(problem, q, pieces),
    },
  };
}

function solveWith(outer: Connection, options: ThreePartOptions): Outcome {
  const q = options?.q === undefined ? undefined : checkNetworkQ('q', options.q);
  return solve(options, (problem) => findNetworks(problem, outer, q), {
    construction: (problem) => ({ guides: [targetCircle(problem, outer)], usesAdmittance: outer === 'shunt' }),
    takesSource: true,
    isFilter: true,
    finish: roundingFor(options),
  });
}

export const solvePiNetwork = (options: ThreePartOptions): Outcome => solveWith('shunt', options);
export const solveTNetwork = (options: ThreePartOptions): Outcome => solveWith('series', options);

/** Shunt, series and shunt parts, through Rv = Rp/(1 + q²), where Rp is the larger parallel resistance of the two ends. */
export const piNetwork = (options: ThreePartOptions): Result => resultOf(solvePiNetwork(options));

/** Series, shunt and series parts, through Rv = R(1 + q²), where R is the smaller resistance of the two ends. */
export const tNetwork = (options: ThreePartOptions): Result => resultOf(solveTNetwork(options));
