import { solveLineTransformer } from '../core/solvers/line-transformer.js';
import { TOLERANCE } from '../state/common-fields.js';
import type { Method } from '../state/model.js';
import { propertiesOf } from './attributes.js';
import { MatchingElement } from './matching-element.js';

const METHOD: Method = {
  example: '100+j50',
  title: () => 'Generalized transformer',
  solve: solveLineTransformer,
  controls: () => [[TOLERANCE]],
};

/**
 * One section of line at the load, whose impedance and length are both results.
 * @tag line-transformer
 */
export class LineTransformer extends MatchingElement {
  /** @internal */
  static override properties = propertiesOf(METHOD);

  constructor() {
    super(METHOD);
  }
}
