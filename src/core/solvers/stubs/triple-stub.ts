import { bandOf } from '../../analysis/bandwidth.js';
import { within } from '../../input-error.js';
import { complex } from '../../math/complex.js';
import { best, evenly } from '../../math/lists.js';
import { say } from '../../phrase.js';
import {
  designOf,
  shortestFirst,
  type MethodFindings,
  type Outcome,
  type Problem,
  type Solution,
} from '../../problem/outcome.js';
import { equation, step } from '../../steps/working.js';
import type { Complex, Result } from '../../types.js';
import { alongLine, alongLineFormula, dual, splitEquations, TERMS } from '../duality.js';
import { resultOf, solve } from '../solve.js';
import { branch } from './branch.js';
import {
  constructionOf,
  lastTwoStubs,
  spacer,
  stubLayoutOf,
  toFirstStub,
  type DoubleStubOptions,
  type PartialNetwork,
  type StubLayout,
} from './fixed-stubs.js';

export interface TripleStubOptions extends DoubleStubOptions {
  /**
   * The free choice, from 0 to 1. It runs through the first stub's working values, from inductive to capacitive for
   * shunt stubs. Default: the one that gives the widest band.
   */
  choice?: number;
}

/** This factor keeps the second stub just outside its forbidden region, so that there are always two designs. */
const MARGIN = 1.001;

/** The susceptance b₁ of the first stub. With u = b + b₁ − cot βs, the other two stubs can match if u² ≥ g − g². */
function firstStubValue({ re: g, im: b }: Complex, cot: number, choice: number): number {
  // The sinh gives fine steps near the smallest |u|, where the response changes fastest, and coarse steps far from it.
  const fine = Math.sqrt(g + g * g) / 2;
  const beyond = fine * Math.sinh((2 * choice - 1) * Math.asinh((4 + Math.abs(cot) + Math.abs(b) + 2 * g) / fine));
  const u = (choice < 0.5 ? -1 : 1) * Math.sqrt(Math.max(0, MARGIN * g - g * g) + beyond * beyond);
  return cot + u - b;
}

function solutionsFor(problem: Problem, layout: StubLayout, start: PartialNetwork, choice: number): Solution[] {
  const { y, g, b } = TERMS[layout.connection];
  const added = firstStubValue(start.value, layout.cot, choice);
  const stub = branch(problem, layout, added, '_1');
  const withStub = complex(start.value.re, start.value.im + added);
  const value = alongLine(withStub, layout.spacing);
  const toSecondStub: PartialNetwork = {
    value,
    pieces: [...start.pieces, stub.piece, spacer(problem, layout, 's_1', `${y}_B`)],
    steps: () => [
      ...start.steps(),
      step(
        say(
          'step.freeStub',
          'Stub 1 is a free choice, so long as it keeps the other two out of their forbidden region.',
        ),
        [equation(`${b}_1`, added), equation(`${y}_1 = ${g} + j*(${b} + ${b}_1)`, withStub)],
        stub.piece.label,
      ),
      stub.step(`${b}_1`),
      step(
        dual(
          layout.connection,
          say('step.carryAdmittance', 'Carry the admittance to stub 2. What remains is a double-stub problem.'),
          say('step.carryImpedance', 'Carry the impedance to stub 2. What remains is a double-stub problem.'),
        ),
        [
          equation(`${y}_B = ${alongLineFormula(`${y}_1`, 'βs')}`, value),
          ...splitEquations(layout.connection, `${y}_B`, value),
        ],
        's_1',
      ),
    ],
  };
  return shortestFirst(lastTwoStubs(problem, layout, toSecondStub, 2));
}

/**
 * Maximises the bandwidth by a grid search, and then a pattern search with a halving step. The bandwidth jumps where a
 * ripple dips under the tolerance, so several of the best choices are refined together.
 */
function widestChoice(widthAt: (choice: number) => number): number {
  const widths = new Map<number, number>();
  const evaluate = (thousandths: number): void => {
    if (thousandths >= 0 && thousandths <= 1000 && !widths.has(thousandths))
      widths.set(thousandths, widthAt(thousandths / 1000));
  };
  const bestChoices = (count: number): number[] =>
    [...widths]
      .sort((one, other) => other[1] - one[1])
      .slice(0, count)
      .map(([thousandths]) => thousandths);
  evenly(4, 996, 31).forEach(evaluate);
  for (const stepSize of [16, 8, 4, 2, 1])
    for (const choice of bestChoices(stepSize + 2))
      for (const change of [-stepSize, stepSize]) evaluate(choice + change);
  return bestChoices(1)[0] / 1000;
}

function findTriple(problem: Problem, layout: StubLayout, given?: number): MethodFindings {
  const start = toFirstStub(problem, layout);
  const width = ({ pieces }: Solution): number =>
    bandOf(designOf(problem, pieces), problem.loadAt, problem.maxGamma)?.fraction ?? 0;
  const choice = given ?? widestChoice((tried) => Math.max(...solutionsFor(problem, layout, start, tried).map(width)));
  const solutions = solutionsFor(problem, layout, start, choice);
  return {
    solutions,
    topology: { pieces: solutions[0].pieces, count: 2 },
    specification: { choice },
    preferred: solutions.indexOf(best(solutions, width)),
    notes: [
      given === undefined
        ? say('note.widestChoice', 'The first stub is a free choice, set here for the widest band.')
        : say('note.ownChoice', 'The first stub is a free choice, set here by hand.'),
    ],
  };
}

export function solveTripleStub(options: TripleStubOptions): Outcome {
  const layout = stubLayoutOf(options);
  const choice = options?.choice === undefined ? undefined : within('choice', options.choice, 0, 1);
  return solve(options, (problem) => findTriple(problem, layout, choice), {
    construction: () => constructionOf(layout),
  });
}

/** Three stubs at fixed places. They match every load with R > 0. */
export const tripleStub = (options: TripleStubOptions): Result => resultOf(solveTripleStub(options));
