// Microstrip: Hammerstad and Jensen's static line, Kirschning and Jansen's dispersion, and their open end with Koster.
// The short names are those of the papers, and u is the width over the height.
import { SPEED_OF_LIGHT } from '../medium.js';
import { ETA, type CrossSection, type Strip, type Wave } from './cross-section.js';

const { atan, exp, log, PI, sqrt } = Math;

/** The end of the model's range of f·h, in GHz·mm. The fitted curves diverge beyond it, so they are held at this value. */
const HIGHEST_FREQUENCY_HEIGHT = 39;
/** Below this εr, the fit for Z₀'s dispersion divides zero by zero. The dispersion is negligible there. */
const MIN_DISPERSIVE = 1.2;

/** A cap on the papers' term R9, above any value in the model's range. Near 0.94, Z₀ would grow without limit. */
const MAX_R9 = 0.3;

function airImpedance(u: number): number {
  const shape = 6 + (2 * PI - 6) * exp(-((30.666 / u) ** 0.7528));
  return (ETA / (2 * PI)) * log(shape / u + sqrt(1 + 4 / u ** 2));
}

function thinPermittivity(u: number, er: number): number {
  const a = 1 + log((u ** 4 + (u / 52) ** 2) / (u ** 4 + 0.432)) / 49 + log(1 + (u / 18.1) ** 3) / 18.7;
  const b = 0.564 * ((er - 0.9) / (er + 3)) ** 0.053;
  return (er + 1) / 2 + ((er - 1) / 2) * (1 + 10 / u) ** (-a * b);
}

/** What the copper's thickness adds to u in air. */
function widening({ width, height, thickness }: Strip): number {
  const t = thickness / height;
  return t && (t / PI) * log(1 + (4 * Math.E * Math.tanh(sqrt((6.517 * width) / height)) ** 2) / t);
}

/** The two dispersion models below return a function of x = f·h, in GHz·mm. */
function permittivityDispersion(u: number, er: number, quasiStatic: number): (x: number) => number {
  const p1Fixed = 0.27488 + 0.6315 * u - 0.065683 * exp(-8.7513 * u);
  const p2 = 0.33622 * (1 - exp(-0.03442 * er));
  const p3Max = 0.0363 * exp(-4.6 * u);
  const p4 = 1 + 2.751 * (1 - exp(-((er / 15.916) ** 8)));
  return (x) => {
    const p1 = p1Fixed + (0.525 * u) / (1 + 0.0157 * x) ** 20;
    const p3 = p3Max * (1 - exp(-((x / 38.7) ** 4.97)));
    return er - (er - quasiStatic) / (1 + p1 * p2 * ((0.1844 + p3 * p4) * x) ** 1.5763);
  };
}

function impedanceDispersion(u: number, er: number, quasiStatic: number): (x: number, effective: number) => number {
  const r3 = 4.766 * exp(-3.228 * u ** 0.641);
  const r4 = 0.016 + (0.0514 * er) ** 4.524;
  const r7 = 1.206 - 0.3144 * exp(-0.03891 * er ** 1.4) * (1 - exp(-0.267 * u ** 7));
  const r8Rate = 0.004625 * r3 * er ** 1.674;
  const r9Size =
    (5.086 * r4 * exp(-22.2 * u ** 1.92) * (er - 1) ** 6) / ((0.3838 + 0.386 * r4) * (1 + 10 * (er - 1) ** 6));
  const r10 = 0.00044 * er ** 2.136 + 0.0184;
  const r12 = 1 / (1 + 0.00245 * u ** 2);
  const r16Size = 0.0503 * er ** 2 * (1 - exp(-((u / 15) ** 6)));
  return (x, effective) => {
    const r5 = (x / 28.843) ** 12;
    const r8 = 1 + 1.275 * (1 - exp(-r8Rate * (x / 18.365) ** 2.745));
    const r9 = Math.min(MAX_R9, (r9Size * r5) / (1 + 1.2992 * r5));
    const r11 = 1 / ((19.47 / x) ** 6 + 0.0962);
    const r13 = 0.9408 * effective ** r8 - 0.9603;
    const r14 = (0.9408 - r9) * quasiStatic ** r8 - 0.9603;
    const r15 = 0.707 * r10 * (x / 12.3) ** 1.097;
    const r17 = r7 * (1 - 1.1241 * (r12 / (1 + r16Size * r11)) * exp(-0.026 * x ** 1.15656 - r15));
    return er >= MIN_DISPERSIVE && r14 > 0 ? (r13 / r14) ** r17 : 1;
  };
}

function wave(strip: Strip): (hertz: number) => Wave {
  const { width, height, permittivity: er } = strip;
  const added = widening(strip);
  const u = width / height + (added * (1 + 1 / Math.cosh(sqrt(er - 1)))) / 2;
  const [inAir, thin] = [airImpedance(u), thinPermittivity(u, er)];
  const quasiStatic = thin * (airImpedance(width / height + added) / inAir) ** 2;
  const permittivityAt = permittivityDispersion(u, er, quasiStatic);
  const growthAt = impedanceDispersion(u, er, quasiStatic);
  return (hertz) => {
    const x = Math.min(HIGHEST_FREQUENCY_HEIGHT, (hertz * height) / 1e6);
    const effectivePermittivity = permittivityAt(x);
    return { z0: (inAir / sqrt(thin)) * growthAt(x, effectivePermittivity), effectivePermittivity };
  };
}

function openEnd({ width, height, permittivity: er }: Strip, effective: number): number {
  const u = width / height;
  const x1 =
    (0.434907 * (effective ** 0.81 + 0.26) * (u ** 0.8544 + 0.236)) /
    ((effective ** 0.81 - 0.189) * (u ** 0.8544 + 0.87));
  const x2 = 1 + u ** 0.371 / (2.358 * er + 1);
  const x3 = 1 + (0.5274 * atan(0.084 * u ** (1.9413 / x2))) / effective ** 0.9236;
  const x4 = 1 + 0.0377 * atan(0.067 * u ** 1.456) * (6 - 5 * exp(0.036 * (1 - er)));
  return (height * x1 * x3 * (1 - 0.218 * exp(-7.5 * u))) / x4;
}

export const MICROSTRIP: CrossSection = {
  inAir: (strip) => airImpedance(strip.width / strip.height + widening(strip)),
  wave,
  validity: ({ width, height, permittivity }, hertz) => [
    { symbol: 'w/h', value: width / height, min: 0.1, max: 10 },
    { symbol: 'εr', value: permittivity, min: 1, max: 18 },
    { symbol: 'h/λ₀', value: (height * hertz) / SPEED_OF_LIGHT, min: 0, max: 0.1 },
  ],
  openEnd,
};
