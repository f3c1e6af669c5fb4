// Centred stripline: Cohn's exact form for a strip of no thickness, and Wheeler's for a real one.
import { SPEED_OF_LIGHT } from '../medium.js';
import { ellipticRatio, ETA, type CrossSection, type Strip } from './cross-section.js';

const { log, PI, sqrt } = Math;

function inAir({ width, height, thickness: t }: Strip): number {
  const angle = (PI * width) / (2 * height);
  if (!t) return (ETA / 4) * ellipticRatio(1 / Math.cosh(angle), Math.tanh(angle));
  const power = (6 * (height - t)) / (3 * height - t);
  const widening = (t / PI) * (1 - log((t / (2 * height - t)) ** 2 + ((0.0796 * t) / (width + 1.1 * t)) ** power) / 2);
  const a = (4 * (height - t)) / (PI * (width + widening));
  return (ETA / (4 * PI)) * log(1 + a * (2 * a + sqrt(4 * a * a + 6.27)));
}

export const STRIPLINE: CrossSection = {
  inAir,
  wave(strip) {
    const fixed = { z0: inAir(strip) / sqrt(strip.permittivity), effectivePermittivity: strip.permittivity };
    return () => fixed;
  },
  validity: ({ width, height, thickness, permittivity }, hertz) => [
    { symbol: 'w/(h − t)', value: width / (height - thickness), min: 0, max: 10 },
    { symbol: 't/h', value: thickness / height, min: 0, max: 0.18 },
    // Past a half wave, other modes travel between the planes.
    { symbol: 'h/λ', value: (height * hertz * sqrt(permittivity)) / SPEED_OF_LIGHT, min: 0, max: 0.5 },
  ],
};
