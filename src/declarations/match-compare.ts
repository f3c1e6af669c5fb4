import { best } from '../core/math/lists.js';
import { say } from '../core/phrase.js';
import type { Outcome } from '../core/problem/outcome.js';
import { foundingMethods, METHOD_NAMES, methodsNamed, solveAll } from '../core/solvers/all-methods.js';
import { COMPARE_FIELDS } from '../state/compare-fields.js';
import { listField } from '../state/field-kinds.js';
import { matchFields } from '../state/match-fields.js';
import { METHOD_PANELS } from '../state/panels.js';
import { bandOfPieces } from '../state/scene.js';
import { declareMethod } from '../state/tag-declaration.js';

function preferringWidest(outcome: Outcome, methods: string[]): Outcome {
  const { problem, solutions } = outcome;
  const founding = solutions.filter(
    ({ isSearched, method = '' }) => !isSearched && foundingMethods(methods).includes(method),
  );
  const widest = best(
    founding.length > 0 ? founding : solutions,
    ({ pieces }) => bandOfPieces(problem, pieces)?.fraction ?? 0,
  );
  return { ...outcome, preferred: solutions.indexOf(widest) };
}

export default declareMethod({
  tag: 'match-compare',
  panels: METHOD_PANELS,
  fields: {
    ...matchFields('25-j30', METHOD_PANELS),
    /** Which methods to compare, by name or by tag. */
    methods: listField(methodsNamed, METHOD_NAMES.join(' ')),
    ...COMPARE_FIELDS,
  },
  title: () => say('title.compare', 'Matching methods'),
  solve: (options) => preferringWidest(solveAll(options), options.methods),
  solveForSeed: (options) => solveAll({ ...options, methods: foundingMethods(options.methods) }),
  extras: ({ overlay }) => ({ overlay }),
  controls: ({ maxGamma }) => ({ main: [{ input: maxGamma }] }),
});
