import { E_SERIES, type ESeries } from '../core/solvers/e-series.js';
import { solveLNetwork } from '../core/solvers/l-network.js';
import { asWritten, menuField } from '../state/field.js';
import type { Method } from '../state/model.js';
import { propertiesOf, type Setting } from './attributes.js';
import { MatchingElement } from './matching-element.js';

const VALUES = menuField('eSeries', 'Part values', asWritten(E_SERIES));

const METHOD: Method = {
  example: '25+j40',
  fields: [VALUES],
  title: () => 'L-network',
  solve: solveLNetwork,
  controls: () => [[VALUES]],
};

/**
 * Every network of one series and one shunt inductor or capacitor that matches the load.
 * @tag l-network
 */
export class LNetwork extends MatchingElement {
  /** @internal */
  static override properties = propertiesOf(METHOD);

  constructor() {
    super(METHOD);
  }

  /**
   * Rounds the values to `E12`, `E24` or `E96`, and shows the match that is then had.
   * @attr e-series
   * @default exact
   */
  get eSeries(): ESeries {
    return this.read('eSeries');
  }
  set eSeries(value: Setting<ESeries>) {
    this.write('eSeries', value);
  }
}
