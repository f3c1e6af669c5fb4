import { abs, arg, complex, TAU } from '../../math/complex.js';
import { idealOf, isIdeal } from '../../network/design.js';
import { withinHalfWave } from '../../parts/parts.js';
import { say } from '../../phrase.js';
import type { Findings, MethodFindings, Outcome, Problem, Solution } from '../../problem/outcome.js';
import { ROUNDING } from '../../problem/problem.js';
import { realise } from '../../real/realise.js';
import { formatApart } from '../../text/apart.js';
import type { Result } from '../../types.js';
import { constantCircle } from '../circles.js';
import { along, normalised, TERMS } from '../duality.js';
import { resultOf, shortestFirst, solve } from '../solve.js';
import { chartOf, lastTwoStubs, placingOf, toFirstStub, type DoubleStubOptions, type Placing } from './fixed-stubs.js';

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

/** Offsets beyond the least for ideal lines, in thousandths of a wavelength, to try where the loss moves the edge. */
const MARGINS = [0, 2, 5, 10, 20, 50, 100];

function forbidden(problem: Problem, placing: Placing, offset: number): Pick<Findings, 'reason' | 'remedy'> {
  const [value, most] = formatApart(toFirstStub(problem, placing).value.re, 1 / placing.sinSquared);
  const values = { symbol: TERMS[placing.connection].g, value, most, offset };
  return {
    reason: isIdeal(problem)
      ? say(
          'reason.forbiddenRegion',
          'The load is in the forbidden region: {symbol} = {value} at the first stub, and this spacing allows at most {most}. The smallest offset that works is {offset} λ.',
          values,
        )
      : say(
          'reason.forbiddenWithLoss',
          'The load is in the forbidden region: {symbol} = {value} at the first stub, and this spacing allows at most {most}. An offset of {offset} λ works.',
          values,
        ),
    remedy: { wording: say('remedy.offset', 'Use offset {offset} λ', { offset }), option: 'offset', value: offset },
  };
}

const pairsFor = (problem: Problem, placing: Placing): Solution[] =>
  shortestFirst(lastTwoStubs(problem, placing, toFirstStub(problem, placing), 1));

function findPair(problem: Problem, placing: Placing): MethodFindings {
  const onEdge = { ...toFirstStub(problem, placing), value: complex(1 / placing.sinSquared) };
  const topology = { pieces: lastTwoStubs(problem, placing, onEdge, 1)[0].pieces, count: 2 };
  const solutions = pairsFor(problem, placing);
  if (solutions.length > 0) return { solutions, topology };
  return { solutions, topology, ...forbidden(problem, placing, smallestOffset(problem, placing)) };
}

/** An offset that only just leaves the forbidden region may not do so with the loss. */
function withOffsetForLoss(outcome: Outcome, placing: Placing): Outcome {
  const { problem, remedy } = outcome;
  if (remedy?.option !== 'offset' || isIdeal(problem)) return outcome;
  const works = (offset: number): boolean =>
    realise(problem, { solutions: pairsFor(idealOf(problem), { ...placing, offset }) }, {}).solutions.length > 0;
  const offset = MARGINS.map((margin) => Math.round(1000 * remedy.value + margin) / 1000).find(works);
  return offset === undefined ? outcome : { ...outcome, ...forbidden(problem, placing, offset) };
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
  const outcome = solve(options, (problem) => findPair(problem, placing), { construction: () => chart });
  return withOffsetForLoss(outcome, placing);
}

/** Two stubs at fixed places. There are two designs while g·sin²βs < 1 at the first stub, one at 1, and none beyond. */
export const doubleStub = (options: DoubleStubOptions): Result => resultOf(solveDoubleStub(options));
