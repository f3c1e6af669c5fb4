import { complex, ONE, TAU } from '../../math/complex.js';
import { say } from '../../phrase.js';
import { FARAD } from '../../text/number.js';
import { lumpedKind } from '../lumped.js';
import { ALMOST_ZERO } from '../matrix.js';
import { valueIn } from '../measures.js';

export const CAPACITOR = lumpedKind({
  name: 'capacitor',
  letter: 'C',
  nouns: {
    series: say('part.seriesCapacitor', 'series capacitor'),
    shunt: say('part.shuntCapacitor', 'shunt capacitor'),
  },
  measure: valueIn(FARAD, 'p'),
  // Y = ω₀C/Q + jωC
  impedance({ value, q = Infinity }, { frequency }) {
    const conductance = (TAU * frequency * value) / q;
    return (hertz) => ({ voltage: ONE, current: complex(conductance, TAU * hertz * value) });
  },
  loss: { option: 'capacitorQ', connection: 'shunt', ohms: (value, q, omega) => q / (omega * value) },
  valueFor: (ohms, omega) => 1 / (ohms * omega),
  reactance: (value, omega) => ({ ohms: 1 / (omega * value || ALMOST_ZERO), isInductive: false }),
  formula: ({ q }, label) => (q ? `1/(ω*${label}*(j + 1/Q))` : `-j/(ω*${label})`),
  glyph: (move) => ({ path: `m${move(0, -8)}l${move(0, 16)}m${move(6)}l${move(0, -16)}m${move(0, 8)}`, size: 6 }),
});
