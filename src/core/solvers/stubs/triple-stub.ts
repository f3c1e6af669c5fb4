import { bandOf } from '../../analysis/bandwidth.js';
import { within } from '../../input-error.js';
import { complex } from '../../math/complex.js';
import { best, evenly } from '../../math/lists.js';
import { say } from '../../phrase.js';
import { designOf, type MethodFindings, type Outcome, type Problem, type Solution } from '../../problem/outcome.js';
import { equation, step } from '../../steps/working.js';
import type { Result } from '../../types.js';
import { along, alongFormula, dual, splitEquations, TERMS } from '../duality.js';
import { resultOf, shortestFirst, solve } from '../solve.js';
import { branch } from './branch.js';
import {
  chartOf,
  lastTwoStubs,
  placingOf,
  spacer,
  toFirstStub,
  type DoubleStubOptions,
  type Placing,
  type Progress,
} from './fixed-stubs.js';

export interface TripleStubOptions extends DoubleStubOptions {
  /**
   * The free choice, from 0 to 1. It runs through the first stub's working values, from inductive to capacitive for
   * shunt stubs. Default: the one that gives the widest band.
   */
  choice?: number;
}

/** Keeps the second stub just off the edge of its forbidden region, so that there are always two designs. */
const MARGIN = 1.001;

/** What the first stub adds. With u = b + b₁ − cot βs, the other two can finish whenever u² ≥ g − g². */
function firstStubValue({ re: g, im: b }: Progress['value'], cot: number, choice: number): number {
  // Fine steps near the least u, where the response changes fastest, and coarse ones far from it.
  const fine = Math.sqrt(g + g * g) / 2;
  const beyond = fine * Math.sinh((2 * choice - 1) * Math.asinh((4 + Math.abs(cot) + Math.abs(b) + 2 * g) / fine));
  const u = (choice < 0.5 ? -1 : 1) * Math.sqrt(Math.max(0, MARGIN * g - g * g) + beyond * beyond);
  return cot + u - b;
}

function solutionsFor(problem: Problem, placing: Placing, start: Progress, choice: number): Solution[] {
  const { y, g, b } = TERMS[placing.connection];
  const added = firstStubValue(start.value, placing.cot, choice);
  const stub = branch(problem, placing, added, '_1');
  const withStub = complex(start.value.re, start.value.im + added);
  const value = along(withStub, placing.spacing);
  const progress: Progress = {
    value,
    pieces: [...start.pieces, stub.piece, spacer(problem, placing, 's_1', `${y}_B`)],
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
          placing.connection,
          say('step.carryAdmittance', 'Carry the admittance to stub 2. What remains is a double-stub problem.'),
          say('step.carryImpedance', 'Carry the impedance to stub 2. What remains is a double-stub problem.'),
        ),
        [
          equation(`${y}_B = ${alongFormula(`${y}_1`, 'βs')}`, value),
          ...splitEquations(placing.connection, `${y}_B`, value),
        ],
        's_1',
      ),
    ],
  };
  return shortestFirst(lastTwoStubs(problem, placing, progress, 2));
}

/** The width jumps where a ripple dips under the tolerance, so several of the best choices are refined at once. */
function widestChoice(widthAt: (choice: number) => number): number {
  const widths = new Map<number, number>();
  const tryOut = (thousandths: number): void => {
    if (thousandths >= 0 && thousandths <= 1000 && !widths.has(thousandths))
      widths.set(thousandths, widthAt(thousandths / 1000));
  };
  const leaders = (count: number): number[] =>
    [...widths]
      .sort((one, other) => other[1] - one[1])
      .slice(0, count)
      .map(([thousandths]) => thousandths);
  evenly(4, 996, 31).forEach(tryOut);
  for (const reach of [16, 8, 4, 2, 1])
    for (const leader of leaders(reach + 2)) for (const way of [-reach, reach]) tryOut(leader + way);
  return leaders(1)[0] / 1000;
}

function findTriple(problem: Problem, placing: Placing, given?: number): MethodFindings {
  const start = toFirstStub(problem, placing);
  const width = ({ pieces }: Solution): number =>
    bandOf(designOf(problem, pieces), problem.loadAt, problem.maxGamma)?.fraction ?? 0;
  const choice = given ?? widestChoice((tried) => Math.max(...solutionsFor(problem, placing, start, tried).map(width)));
  const solutions = solutionsFor(problem, placing, start, choice);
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
  const placing = placingOf(options);
  const choice = options?.choice === undefined ? undefined : within('choice', options.choice, 0, 1);
  return solve(options, (problem) => findTriple(problem, placing, choice), { construction: () => chartOf(placing) });
}

/** Three stubs at fixed places. They match every load with R > 0. */
export const tripleStub = (options: TripleStubOptions): Result => resultOf(solveTripleStub(options));
