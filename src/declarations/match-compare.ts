import { best } from '../core/math/lists.js';
import { say } from '../core/phrase.js';
import type { Outcome } from '../core/problem/outcome.js';
import { METHOD_NAMES, methodsNamed, originalMethods, solveAll } from '../core/solvers/all-methods.js';
import { METHOD_PANELS } from '../state/declare/panels.js';
import { declareMethod } from '../state/declare/tag-declaration.js';
import { listField } from '../state/fields/field-kinds.js';
import { matchFields } from '../state/fields/match-fields.js';
import { bandOfPieces } from '../state/scene/scene.js';
import { COMPARE_FIELDS } from '../state/tag-specific/compare-fields.js';

function preferringWidest(outcome: Outcome, methods: string[]): Outcome {
  const { problem, solutions } = outcome;
  const original = solutions.filter(
    ({ isSearched, method = '' }) => !isSearched && originalMethods(methods).includes(method),
  );
  const widest = best(
    original.length > 0 ? original : solutions,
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
  solveForSeed: (options) => solveAll({ ...options, methods: originalMethods(options.methods) }),
  extras: ({ overlay }) => ({ overlay }),
  controls: ({ maxGamma }) => ({ main: [{ input: maxGamma }] }),
});
