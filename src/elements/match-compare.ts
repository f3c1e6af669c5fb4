import { best } from '../core/lists.js';
import { METHOD_NAMES, methodsNamed, solveAll, type CompareOptions } from '../core/solvers/all-methods.js';
import { TOLERANCE } from '../state/common-fields.js';
import { cosmetic, listField, menuField } from '../state/field.js';
import type { Method } from '../state/model.js';
import { bandOfPieces } from '../state/scene.js';
import { comparisonStyles, comparisonView, SORT_LABELS, type SortKey } from '../views/comparison.js';
import { figureStyles } from '../views/figure.js';
import { propertiesOf, type Setting } from './attributes.js';
import { MatchingElement } from './matching-element.js';

const METHODS = { ...listField('methods', methodsNamed), initial: METHOD_NAMES.join(' ') };
const SORT = cosmetic(menuField('sort', 'sort', SORT_LABELS));
const OVERLAY = cosmetic({ ...listField('overlay', (id) => id), initial: 'quarter-wave-1 single-stub-1 l-network-1' });

const METHOD: Method = {
  example: '25-j30',
  fields: [METHODS, SORT, OVERLAY],
  title: () => 'Matching methods',
  solve(options: CompareOptions) {
    const outcome = solveAll(options);
    const { problem, solutions } = outcome;
    return {
      ...outcome,
      preferred: solutions.indexOf(best(solutions, ({ pieces }) => bandOfPieces(problem, pieces)?.fraction ?? 0)),
    };
  },
  controls: () => [[TOLERANCE]],
};

/**
 * One load and every method, in a table to sort, with the sweeps overlaid.
 * @tag match-compare
 */
export class MatchCompare extends MatchingElement {
  /** @internal */
  static override properties = propertiesOf(METHOD);
  /** @internal */
  static override styles = [figureStyles, comparisonStyles];

  constructor() {
    super(METHOD, comparisonView);
  }

  /**
   * Which to compare: any of `quarter-wave line-transformer single-stub double-stub triple-stub l-network multisection taper`. Without it, all.
   * @attr methods
   */
  get methods(): string[] {
    return this.read('methods');
  }
  set methods(value: Setting<string[]>) {
    this.write('methods', value);
  }

  /**
   * The table's order: `bandwidth`, `length` or `parts`.
   * @attr sort
   * @default bandwidth
   */
  get sort(): SortKey {
    return this.read('sort');
  }
  set sort(value: Setting<SortKey>) {
    this.write('sort', value);
  }

  /**
   * The designs to plot beside the selected one, each as its method and number (`single-stub-2`), or `none`.
   * @attr overlay
   */
  get overlay(): string[] {
    return this.read('overlay');
  }
  set overlay(value: Setting<string[]>) {
    this.write('overlay', value);
  }
}
