import { MAX_SECTIONS, solveMultisection, type ResponseShape } from '../core/solvers/multisection.js';
import { capitalised, formatPercent, formatRange } from '../core/text/format.js';
import { parseBandwidth } from '../core/text/parse.js';
import { TEXTBOOK, TOLERANCE } from '../state/common-fields.js';
import { countField, menuField, type Field } from '../state/field.js';
import type { Method } from '../state/model.js';
import { propertiesOf, type Setting } from './attributes.js';
import { MatchingElement } from './matching-element.js';

type Bandwidth = number | [number, number];

const RESPONSE = menuField('response', 'Response', { chebyshev: 'Chebyshev', binomial: 'binomial' });
const SECTIONS = countField('sections', 'Sections', MAX_SECTIONS, '3');
const BANDWIDTH: Field<Bandwidth> = {
  name: 'bandwidth',
  label: 'Wanted bandwidth',
  placeholder: '80 % or 1–3 GHz',
  size: 14,
  forms: [
    {
      parse: parseBandwidth,
      format: (wanted) => (Array.isArray(wanted) ? formatRange(...wanted) : formatPercent(wanted)),
    },
  ],
};

const METHOD: Method = {
  example: '200',
  fields: [RESPONSE, SECTIONS, BANDWIDTH, TEXTBOOK],
  isBroadband: true,
  overruledBy: { sections: 'bandwidth' },
  title: (read) => `${capitalised(read('response'))} transformer`,
  solve: solveMultisection,
  implied(name, read) {
    const edges = name === 'frequency' && read<Bandwidth | undefined>('bandwidth');
    return Array.isArray(edges) ? (edges[0] + edges[1]) / 2 : undefined;
  },
  controls(read, outcome) {
    const found = outcome?.solutions[0]?.pieces.filter(({ label }) => label !== 'd').length;
    return [
      [
        TOLERANCE,
        RESPONSE,
        read('bandwidth') ? { ...SECTIONS, shown: String(found || '') } : SECTIONS,
        BANDWIDTH,
        TEXTBOOK,
      ],
    ];
  },
};

/**
 * Quarter-wave sections with an exactly Chebyshev or binomial response.
 * @tag multisection-transformer
 */
export class MultisectionTransformer extends MatchingElement {
  /** @internal */
  static override properties = propertiesOf(METHOD);

  constructor() {
    super(METHOD);
  }

  /**
   * `chebyshev` or `binomial`.
   * @attr response
   * @default chebyshev
   */
  get response(): ResponseShape {
    return this.read('response');
  }
  set response(value: Setting<ResponseShape>) {
    this.write('response', value);
  }

  /**
   * How many sections, from 1 to 20.
   * @attr sections
   * @default 3
   */
  get sections(): number {
    return this.read('sections');
  }
  set sections(value: Setting<number>) {
    this.write('sections', value);
  }

  /**
   * Asks for the fewest sections that cover `0.8`, `80%` or `1-3 GHz`. It overrules `sections`.
   * @attr bandwidth
   */
  get bandwidth(): number | [number, number] | undefined {
    return this.read('bandwidth');
  }
  set bandwidth(value: Setting<number | [number, number]>) {
    this.write('bandwidth', value);
  }

  /**
   * Shows small-reflection theory's result beside the exact one.
   * @attr textbook
   */
  get textbook(): boolean {
    return this.read('textbook');
  }
  set textbook(value: Setting<boolean>) {
    this.write('textbook', value);
  }
}
