import { solveQuarterWave } from '../core/solvers/quarter-wave.js';
import { TOLERANCE } from '../state/common-fields.js';
import type { Method } from '../state/model.js';
import { propertiesOf } from './attributes.js';
import { MatchingElement } from './matching-element.js';

const METHOD: Method = {
  example: '100+j100',
  title: () => 'Quarter-wave transformer',
  solve: solveQuarterWave,
  controls: () => [[TOLERANCE]],
};

/**
 * A quarter-wave transformer, at the voltage maximum and at the minimum.
 * @tag qw-transformer
 */
export class QwTransformer extends MatchingElement {
  /** @internal */
  static override properties = propertiesOf(METHOD);

  constructor() {
    super(METHOD);
  }
}
