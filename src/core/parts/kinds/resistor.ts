import { complex, ONE } from '../../math/complex.js';
import { say } from '../../phrase.js';
import { OHM } from '../../text/number.js';
import { lumpedKind } from '../lumped.js';
import { ALMOST_ZERO } from '../matrix.js';
import { valueIn } from '../measures.js';

/** Each stroke of the zigzag, in twelfths of its length and in pixels across. */
const ZIGZAG = [
  [1, -4],
  [2, 8],
  [2, -8],
  [2, 8],
  [2, -8],
  [2, 8],
  [1, -4],
];

export const RESISTOR = lumpedKind({
  name: 'resistor',
  letter: 'R',
  nouns: {
    series: say('part.seriesResistor', 'series resistor'),
    shunt: say('part.shuntResistor', 'shunt resistor'),
  },
  measure: valueIn(OHM),
  // 0 Ω is taken as almost 0, so that the Smith chart can draw a shunt short as a path of growing conductance.
  impedance: (part) => () => ({ voltage: complex(part.value || ALMOST_ZERO), current: ONE }),
  dissipates: () => true,
  valueFor: (ohms) => ohms,
  formula: (_, label) => label,
  glyph(move, isSeries) {
    const size = isSeries ? 27 : 21;
    return { path: ZIGZAG.map(([along, across]) => `l${move((along * size) / 12, across)}`).join(''), size };
  },
  // ngspice would put 1 mΩ in place of 0.
  spiceZero: 1e-9,
});
