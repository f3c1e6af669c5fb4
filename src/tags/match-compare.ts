import { best } from '../core/math/lists.js';
import { say } from '../core/phrase.js';
import type { Outcome } from '../core/problem/outcome.js';
import { foundingMethods, METHOD_NAMES, methodsNamed, solveAll } from '../core/solvers/all-methods.js';
import { define } from '../elements/define.js';
import { DESIGN_PANELS, MatchingElement, solving } from '../elements/matching-element.js';
import { COMPARE_FIELDS } from '../state/compare-fields.js';
import { listField } from '../state/field-kinds.js';
import { matchFields } from '../state/match-fields.js';
import { bandOfPieces } from '../state/scene.js';
import { comparisonPanel } from '../views/panels/comparison.js';

const PANELS = [comparisonPanel, ...DESIGN_PANELS];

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

/** One load and every method, in a table to sort, with the sweeps overlaid. */
export class MatchCompare extends MatchingElement {
  /** @internal */
  static override readonly kind = solving({
    tag: 'match-compare',
    panels: PANELS,
    fields: {
      ...matchFields('25-j30', PANELS),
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
}

define(MatchCompare);
