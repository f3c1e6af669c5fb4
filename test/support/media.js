// Media for tests.
import fc from 'fast-check';
import { lineProperties } from '../../dist/lib/core/index.js';
import { between, decades } from './check.js';
import { LIGHT, NEPERS_PER_DB, plainCable } from './real-analysis.js';

export const cableWith = (dbPerMetre, frequency = 1e9, velocityFactor = 0.66) => ({
  kind: 'cable',
  velocityFactor,
  loss: [{ frequency, dbPerMetre }],
});

export const FR4 = { kind: 'microstrip', permittivity: 4.4, height: 1.6e-3, thickness: 35e-6, lossTangent: 0.02 };
export const BOARDS = [FR4, { ...FR4, kind: 'coplanar', gap: 0.3e-3 }, { ...FR4, kind: 'stripline' }];

export const anyCable = fc
  .tuple(decades(0.01, 3), between(0.5, 1))
  .map(([loss, factor]) => cableWith(loss, 1e9, factor));

/** For the plain analysis. A board's figures come from `lineProperties`, which is checked against other programs. */
export function figuresIn({ medium, frequency }) {
  if (!medium || medium.kind === 'cable') return plainCable(medium);
  const widths = new Map();
  return (ohms, hertz) => {
    if (!widths.has(ohms)) widths.set(ohms, lineProperties(medium, { z0: ohms }, frequency).width);
    const [whole, copper] = [medium, { ...medium, lossTangent: 0 }].map((board) =>
      lineProperties(board, { width: widths.get(ohms) }, hertz),
    );
    return {
      ohms: whole.z0,
      speed: LIGHT / Math.sqrt(whole.effectivePermittivity),
      conductor: copper.dbPerMetre * NEPERS_PER_DB,
      dielectric: (whole.dbPerMetre - copper.dbPerMetre) * NEPERS_PER_DB,
    };
  };
}
