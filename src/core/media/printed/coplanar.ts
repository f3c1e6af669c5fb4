// Grounded coplanar waveguide, by conformal mapping. The constants that correct it for a wide gap and for thick copper
// were fitted to field solutions for this project: see docs/real-lines.md.
import { SPEED_OF_LIGHT } from '../medium.js';
import { ellipticRatio, ETA, type CrossSection, type Strip, type Wave } from './cross-section.js';

const { exp, expm1, log, PI, sqrt, tanh } = Math;

/** The part of the capacitance that goes through the substrate, over 2εε₀. */
function belowStrip({ width, height, gap }: Strip): number {
  const [inner, outer] = [width, width + 2 * gap].map((span) => (PI * span) / (4 * height));
  const complement = sqrt(expm1(2 * (inner - outer)) * expm1(-2 * (inner + outer))) / -expm1(-2 * outer);
  return ellipticRatio(tanh(inner) / tanh(outer), complement / Math.cosh(inner));
}

/** The capacitance per metre, divided by ε₀. */
function capacitance(strip: Strip, permittivity: number): number {
  const { width, height, gap, thickness } = strip;
  const airGap = gap / (1 + (gap / (height * (0.85 + 0.61 / permittivity))) ** 3.11) ** (1 / 3.11);
  const edgeGap = 1 / (1 / gap + 0.09 / width + 0.2 / height);
  const edges = thickness && (thickness / edgeGap) * (0.81 + 0.17 * log(1 + edgeGap / thickness));
  return 2 * (ellipticRatio(width / (width + 2 * airGap)) + permittivity * belowStrip(strip) + edges);
}

/** Where the substrate's first TE surface wave starts. */
const surfaceWaveHertz = ({ height, permittivity }: Strip): number =>
  SPEED_OF_LIGHT / (4 * height * sqrt(permittivity - 1));

function wave(strip: Strip): (hertz: number) => Wave {
  const { width, height, gap, permittivity } = strip;
  const [filled, empty] = [capacitance(strip, permittivity), capacitance(strip, 1)];
  const staticIndex = sqrt(filled / empty);
  const p = log(width / height);
  const delay = exp((0.54 - 0.64 * p + 0.015 * p * p) * log(width / gap) + 0.43 - 0.86 * p + 0.54 * p * p);
  const onset = surfaceWaveHertz(strip);
  return (hertz) => {
    const index = staticIndex + (sqrt(permittivity) - staticIndex) / (1 + delay * (hertz / onset) ** -1.8);
    return { z0: ETA / (empty * index), effectivePermittivity: index * index };
  };
}

export const COPLANAR: CrossSection = {
  inAir: (strip) => ETA / capacitance(strip, 1),
  wave,
  validity: (strip, hertz) => [
    { symbol: 'w/h', value: strip.width / strip.height, min: 0.15, max: 8 },
    { symbol: 's/h', value: strip.gap / strip.height, min: 0, max: 5 },
    { symbol: 't/s', value: strip.thickness / strip.gap, min: 0, max: 0.35 },
    { symbol: 'εr', value: strip.permittivity, min: 2.2, max: 10.2 },
    { symbol: 'h/λ₀', value: (strip.height * hertz) / SPEED_OF_LIGHT, min: 0, max: 0.1 },
  ],
};
