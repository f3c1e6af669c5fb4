import { abs, arg, TAU } from '../complex.js';
import type { Findings, Outcome, Problem } from '../outcome.js';
import { withinHalfWave } from '../parts.js';
import { say } from '../phrase.js';
import { formatNumber } from '../text/format.js';
import type { Result } from '../types.js';
import { constantCircle, normalised, TERMS } from './branch.js';
import {
  along,
  chartOf,
  lastTwoStubs,
  placingOf,
  toFirstStub,
  type DoubleStubOptions,
  type Placing,
} from './fixed-stubs.js';
import { ROUNDING } from './problem.js';
import { resultOf, shortestFirst, solve } from './solve.js';

/** The least offset that leaves the forbidden region, rounded up to 0.001 λ so that it works as printed. */
function smallestOffset(problem: Problem, { connection, sinSquared }: Placing): number {
  const works = (offset: number): boolean =>
    along(normalised(problem, connection), offset).re * sinSquared <= 1 + ROUNDING;
  if (works(0)) return 0;
  // On the VSWR circle, g peaks at the voltage minimum and falls to 1/sin²βs at the angle `reach` either side of it.
  const { gamma, vswr } = problem;
  const reach = 2 * Math.asin(Math.sqrt(Math.max(0, vswr * sinSquared - 1) / abs(gamma)) / (vswr + 1));
  const fromPeak = arg(gamma) + (connection === 'shunt' ? Math.PI : 0);
  const nearest = Math.round(1000 * withinHalfWave((fromPeak + reach) / (2 * TAU)));
  return (works(nearest / 1000) ? nearest : nearest + 1) / 1000;
}

function findPair(problem: Problem, placing: Placing): Findings {
  const start = toFirstStub(problem, placing);
  const solutions = shortestFirst(lastTwoStubs(problem, placing, start, 1));
  if (solutions.length > 0) return { solutions };
  const offset = smallestOffset(problem, placing);
  return {
    solutions,
    reason: say(
      'reason.forbiddenRegion',
      'The load is in the forbidden region: {symbol} = {value} at the first stub, and this spacing allows at most {most}. The smallest offset that works is {offset} λ.',
      {
        symbol: TERMS[placing.connection].g,
        value: formatNumber(start.value.re),
        most: formatNumber(1 / placing.sinSquared),
        offset,
      },
    ),
    remedy: { wording: say('remedy.offset', 'Use offset {offset} λ', { offset }), option: 'offset', value: offset },
  };
}

export function solveDoubleStub(options: DoubleStubOptions): Outcome {
  const placing = placingOf(options);
  const chart = chartOf(placing);
  // Turned back by the offset, so that it covers the loads themselves.
  chart.guides.push({
    label: say('guide.forbidden', 'forbidden loads'),
    shaded: true,
    circles: [constantCircle(placing.connection, 1 / placing.sinSquared, placing.offset)],
  });
  return solve(options, (problem) => findPair(problem, placing), { chart: () => chart });
}

/** Two stubs at fixed places. There are two designs while g·sin²βs < 1 at the first stub, one at 1, and none beyond. */
export const doubleStub = (options: DoubleStubOptions): Result => resultOf(solveDoubleStub(options));
