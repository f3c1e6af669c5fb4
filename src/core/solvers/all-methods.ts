// Every method on one load, each with its default options.
import { oneOf } from '../input-error.js';
import { isLumped } from '../parts/parts.js';
import { listOf, say, type Phrase } from '../phrase.js';
import type { Outcome, Problem, Solution } from '../problem/outcome.js';
import { problemOf, type MatchOptions } from '../problem/problem.js';
import { solveMultisection } from './broadband/multisection.js';
import { solveTaper } from './broadband/taper.js';
import { solveLNetwork } from './lumped/l-network.js';
import { solvePiNetwork, solveTNetwork } from './lumped/pi-and-t.js';
import { findingsWithoutMethod, toleranceNotes } from './solve.js';
import { solveDoubleStub } from './stubs/double-stub.js';
import { solveSingleStub } from './stubs/single-stub.js';
import { solveTripleStub } from './stubs/triple-stub.js';
import { solveLineTransformer } from './transformers/line-transformer.js';
import { solveQuarterWave } from './transformers/quarter-wave.js';
import { solveSeriesSection } from './transformers/series-section.js';

interface CompareOptions extends MatchOptions {
  methods?: string[];
}

interface Method {
  title: Phrase;
  solve(options: MatchOptions): Outcome;
  /** The tag of its element, if that differs from the name of the method. */
  tag?: string;
  /**
   * Whether the method was added after pages began to store seeds and tags. Such a method must not affect a seed's
   * load, or which design is shown first.
   */
  isAddition?: boolean;
}

/** A new method goes at the end, so that the others' solutions keep their numbers. */
const METHODS: Record<string, Method> = {
  'quarter-wave': { title: say('method.quarterWave', 'Quarter wave'), solve: solveQuarterWave, tag: 'qw-transformer' },
  'line-transformer': { title: say('method.oneSection', 'One section'), solve: solveLineTransformer },
  'single-stub': { title: say('method.singleStub', 'Single stub'), solve: solveSingleStub, tag: 'stub-matcher' },
  'double-stub': { title: say('method.doubleStub', 'Double stub'), solve: solveDoubleStub, tag: 'stub-matcher' },
  'triple-stub': { title: say('method.tripleStub', 'Triple stub'), solve: solveTripleStub, tag: 'stub-matcher' },
  'l-network': { title: say('method.lNetwork', 'L-network'), solve: solveLNetwork },
  multisection: {
    title: say('method.chebyshev', 'Chebyshev'),
    solve: solveMultisection,
    tag: 'multisection-transformer',
  },
  taper: { title: say('method.klopfenstein', 'Klopfenstein'), solve: solveTaper, tag: 'tapered-line' },
  'pi-network': { title: say('method.piNetwork', 'Pi network'), solve: solvePiNetwork, isAddition: true },
  't-network': { title: say('method.tNetwork', 'T network'), solve: solveTNetwork, isAddition: true },
  'series-section': {
    title: say('method.seriesSection', 'Series section'),
    solve: solveSeriesSection,
    isAddition: true,
  },
};

export const METHOD_NAMES = Object.keys(METHODS);

/** The `methods` that are not additions, or all of them if every one is an addition. */
export function originalMethods(methods: string[]): string[] {
  const original = methods.filter((id) => !METHODS[id].isAddition);
  return original.length > 0 ? original : methods;
}

/** The methods that a word refers to. The word is a method's name, its core function's name, or an element's tag. */
export function methodsNamed(word: string): string[] {
  const letters = (text = ''): string => text.replaceAll('-', '').toLowerCase();
  const named = METHOD_NAMES.filter((name) =>
    [name, METHODS[name].tag].some((alias) => alias && letters(alias) === letters(word)),
  );
  return named.length > 0 ? named : [oneOf('methods', word, METHOD_NAMES)];
}

/** A method's solutions, with names and ids that are unique among all the methods. */
function entriesOf(id: string, title: Phrase, { solutions }: Outcome): Solution[] {
  return solutions
    .filter(({ pieces }) => pieces.length > 0)
    .map((solution, index) => {
      const number = index + 1;
      const numbered =
        solutions.length > 1 ? say('compare.numbered', '{method} {number}', { method: title, number }) : title;
      const character = solution.pieces.every(({ part }) => isLumped(part)) && solution.name;
      return {
        ...solution,
        method: id,
        id: `${id}-${number}`,
        name: character ? listOf([numbered, character]) : numbered,
      };
    });
}

function compare(problem: Problem, options: CompareOptions): Omit<Outcome, 'problem'> {
  const methods = (options.methods ?? METHOD_NAMES).map((id) => ({
    id,
    title: METHODS[id].title,
    outcome: METHODS[id].solve(options),
  }));
  const entries = methods.flatMap(({ id, title, outcome }) => entriesOf(id, title, outcome));
  // Searched solutions come last, so that the others keep the numbers that stored tags use.
  const solutions = [
    ...entries.filter(({ isSearched }) => !isSearched),
    ...entries.filter(({ isSearched }) => isSearched),
  ];
  return { methods, solutions, notes: toleranceNotes(problem) };
}

export function solveAll(options: CompareOptions): Outcome {
  const problem = problemOf(options);
  return { problem, ...(findingsWithoutMethod(problem) ?? compare(problem, options)) };
}
