import { complex, ONE, TAU } from '../../math/complex.js';
import { say } from '../../phrase.js';
import { HENRY } from '../../text/number.js';
import { lumpedKind } from '../lumped.js';
import { ALMOST_ZERO } from '../matrix.js';
import { valueIn } from '../measures.js';

export const INDUCTOR = lumpedKind({
  name: 'inductor',
  letter: 'L',
  nouns: {
    series: say('part.seriesInductor', 'series inductor'),
    shunt: say('part.shuntInductor', 'shunt inductor'),
  },
  measure: valueIn(HENRY, 'n'),
  // Z = ω₀L/Q + jωL
  impedance({ value, q = Infinity }, { frequency }) {
    const resistance = (TAU * frequency * value) / q;
    return (hertz) => ({ voltage: complex(resistance, TAU * hertz * value), current: ONE });
  },
  loss: { option: 'inductorQ', connection: 'series', ohms: (value, q, omega) => (omega * value) / q },
  valueFor: (ohms, omega) => ohms / omega,
  reactance: (value, omega) => ({ ohms: omega * value || ALMOST_ZERO, isInductive: true }),
  formula: ({ q }, label) => (q ? `ω*${label}*(j + 1/Q)` : `j*ω*${label}`),
  glyph(move, isSeries) {
    const turns = isSeries ? 4 : 3;
    return { path: `a3 4 ${isSeries ? 0 : 90} 0 1 ${move(6)}`.repeat(turns), size: 6 * turns };
  },
});
