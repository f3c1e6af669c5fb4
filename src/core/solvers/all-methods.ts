// Every method on one load, each with its default options.
import { oneOf } from '../input-error.js';
import type { Outcome, Solution } from '../outcome.js';
import { solveDoubleStub } from './double-stub.js';
import { solveLNetwork } from './l-network.js';
import { solveLineTransformer } from './line-transformer.js';
import { solveMultisection } from './multisection.js';
import { solve, type MatchOptions } from './problem.js';
import { solveQuarterWave } from './quarter-wave.js';
import { solveSingleStub } from './single-stub.js';
import { solveTaper } from './taper.js';
import { solveTripleStub } from './triple-stub.js';

export interface CompareOptions extends MatchOptions {
  methods?: string[];
}

const METHODS: Record<string, [title: string, solver: (options: MatchOptions) => Outcome, tag?: string]> = {
  'quarter-wave': ['Quarter wave', solveQuarterWave, 'qw-transformer'],
  'line-transformer': ['One section', solveLineTransformer],
  'single-stub': ['Single stub', solveSingleStub, 'stub-matcher'],
  'double-stub': ['Double stub', solveDoubleStub, 'stub-matcher'],
  'triple-stub': ['Triple stub', solveTripleStub, 'stub-matcher'],
  'l-network': ['L-network', solveLNetwork],
  multisection: ['Chebyshev', solveMultisection, 'multisection-transformer'],
  taper: ['Klopfenstein', solveTaper, 'tapered-line'],
};

export const METHOD_NAMES = Object.keys(METHODS);

/** The methods that a word means: a method's name, its core function's name, or an element's tag. */
export function methodsNamed(word: string): string[] {
  const letters = (text = ''): string => text.replaceAll('-', '').toLowerCase();
  const named = METHOD_NAMES.filter((name) =>
    [name, METHODS[name][2]].some((alias) => alias && letters(alias) === letters(word)),
  );
  return named.length > 0 ? named : [oneOf('methods', word, METHOD_NAMES)];
}

export const solveAll = (options: CompareOptions): Outcome =>
  solve(options, () => {
    const solutions: Solution[] = [];
    const refusals: Outcome['refusals'] = [];
    for (const method of options.methods ?? METHOD_NAMES) {
      const [title, solver] = METHODS[method];
      const { solutions: found, reason, note = '' } = solver(options);
      if (!found[0]?.pieces.length) refusals.push({ name: title, reason: reason ?? note });
      else
        found.forEach((solution, index) => {
          const name =
            (found.length > 1 ? `${title} ${index + 1}` : title) + (method === 'l-network' ? `, ${solution.name}` : '');
          solutions.push({ ...solution, id: `${method}-${index + 1}`, name });
        });
    }
    return { solutions, refusals };
  });
