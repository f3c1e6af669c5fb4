import { abs, arg, complex, TAU } from '../../math/complex.js';
import { idealOf, isIdeal } from '../../network/design.js';
import { withinHalfWave } from '../../parts/parts.js';
import { say } from '../../phrase.js';
import {
  shortestFirst,
  type Findings,
  type MethodFindings,
  type Outcome,
  type Problem,
  type Solution,
} from '../../problem/outcome.js';
import { ROUNDING } from '../../problem/problem.js';
import { realise } from '../../real/realise.js';
import { formatApart } from '../../text/apart.js';
import type { Result } from '../../types.js';
import { constantCircle } from '../circles.js';
import { alongLine, normalised, TERMS } from '../duality.js';
import { resultOf, solve } from '../solve.js';
import {
  constructionOf,
  lastTwoStubs,
  stubLayoutOf,
  toFirstStub,
  type DoubleStubOptions,
  type StubLayout,
} from './fixed-stubs.js';

/** The smallest offset that leaves the forbidden region, rounded up to 0.001 λ so that it works as printed. */
function smallestOffset(problem: Problem, { connection, sinSquared }: StubLayout): number {
  const works = (offset: number): boolean =>
    alongLine(normalised(problem, connection), offset).re * sinSquared <= 1 + ROUNDING;
  if (works(0)) return 0;
  // On the VSWR circle, g peaks at the voltage minimum. It falls to 1/sin²βs at `halfAngle` on either side of that.
  const { gamma, vswr } = problem;
  const halfAngle = 2 * Math.asin(Math.sqrt(Math.max(0, vswr * sinSquared - 1) / abs(gamma)) / (vswr + 1));
  const fromPeak = arg(gamma) + (connection === 'shunt' ? Math.PI : 0);
  const nearest = Math.round(1000 * withinHalfWave((fromPeak + halfAngle) / (2 * TAU)));
  return (works(nearest / 1000) ? nearest : nearest + 1) / 1000;
}

/** The loss moves the forbidden region's edge. These are added in turn to the ideal offset, in thousandths of λ. */
const MARGINS = [0, 2, 5, 10, 20, 50, 100];

function forbiddenRegionAdvice(
  problem: Problem,
  layout: StubLayout,
  offset: number,
): Pick<Findings, 'reason' | 'remedy'> {
  const [value, max] = formatApart(toFirstStub(problem, layout).value.re, 1 / layout.sinSquared);
  const values = { symbol: TERMS[layout.connection].g, value, most: max, offset };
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

const pairsFor = (problem: Problem, layout: StubLayout): Solution[] =>
  shortestFirst(lastTwoStubs(problem, layout, toFirstStub(problem, layout), 1));

function findPair(problem: Problem, layout: StubLayout): MethodFindings {
  const onEdge = { ...toFirstStub(problem, layout), value: complex(1 / layout.sinSquared) };
  const topology = { pieces: lastTwoStubs(problem, layout, onEdge, 1)[0].pieces, count: 2 };
  const solutions = pairsFor(problem, layout);
  if (solutions.length > 0) return { solutions, topology };
  return { solutions, topology, ...forbiddenRegionAdvice(problem, layout, smallestOffset(problem, layout)) };
}

/** Increases the suggested offset until it also works with the loss. */
function withOffsetForLoss(outcome: Outcome, layout: StubLayout): Outcome {
  const { problem, remedy } = outcome;
  if (remedy?.option !== 'offset' || isIdeal(problem)) return outcome;
  const works = (offset: number): boolean =>
    realise(problem, { solutions: pairsFor(idealOf(problem), { ...layout, offset }) }, {}).solutions.length > 0;
  const offset = MARGINS.map((margin) => Math.round(1000 * remedy.value + margin) / 1000).find(works);
  return offset === undefined ? outcome : { ...outcome, ...forbiddenRegionAdvice(problem, layout, offset) };
}

export function solveDoubleStub(options: DoubleStubOptions): Outcome {
  const layout = stubLayoutOf(options);
  const construction = constructionOf(layout);
  // The region is rotated back by the offset, so that it shows the forbidden loads themselves.
  construction.guides.push({
    label: say('guide.forbidden', 'forbidden loads'),
    shaded: true,
    circles: [constantCircle(layout.connection, 1 / layout.sinSquared, layout.offset)],
  });
  const outcome = solve(options, (problem) => findPair(problem, layout), { construction: () => construction });
  return withOffsetForLoss(outcome, layout);
}

/** Two stubs at fixed places. There are two designs while g·sin²βs < 1 at the first stub, one at 1, and none beyond. */
export const doubleStub = (options: DoubleStubOptions): Result => resultOf(solveDoubleStub(options));
