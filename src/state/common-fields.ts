// The fields that every element has.
import { checkTolerance, gammaOfVswr, returnLossOf, vswrOf } from '../core/analysis/mismatch.js';
import { abs, impedanceOf, invert, reflectionOf, scale } from '../core/complex.js';
import { GRIDS, type Grid } from '../core/figures/smith-grid.js';
import { oneOf, positive, refuse, within } from '../core/input-error.js';
import {
  formatComplex,
  formatHertz,
  formatImpedance,
  formatNumber,
  formatOhms,
  formatPolar,
} from '../core/text/format.js';
import { OHM, parseNumber, parseQuantity } from '../core/text/number.js';
import { parseAdmittance, parseLoad, parseReflection } from '../core/text/parse-complex.js';
import { parseFrequency } from '../core/text/parse.js';
import type { Complex, LoadModel } from '../core/types.js';
import { asWritten, cosmetic, countField, listField, menuField, switchField, type Field, type Form } from './field.js';
import { parseTuning, type Tuning } from './tuning.js';

export const OPEN_PANELS = ['inputs', 'solutions', 'schematic', 'smith', 'sweep'] as const;
export const CLOSED_PANELS = ['steps', 'tune', 'wave', 'export'] as const;
export type Panel = (typeof OPEN_PANELS | typeof CLOSED_PANELS)[number];
export type Theme = 'auto' | 'light' | 'dark';
export type PlotKind = 'gamma' | 'vswr' | 'return-loss';

export interface Values {
  load: Complex;
  z0: number;
  frequency: number;
  maxGamma: number;
  velocityFactor: number;
  loadModel: LoadModel;
  src?: string;
  port: 1 | 2;
  solution?: number;
  show?: Panel[];
  theme: Theme;
  exercise: boolean;
  seed: string;
  plot: PlotKind;
  span?: number;
  grid?: Grid;
  tuned?: Tuning;
  textbook?: boolean;
  allProfiles?: boolean;
  overlay?: string[];
}

export const loadField = (initial: string): Field<Complex> => ({
  name: 'load',
  label: 'Load',
  initial,
  size: 16,
  forms: [
    {
      name: 'impedance',
      parse: (text, read) => parseLoad(text, () => read('z0')),
      format: (z) => formatImpedance(z, 6),
    },
    {
      name: 'admittance',
      parse: (text) => invert(parseAdmittance(text)),
      format: (z) => (abs(z) ? `${formatComplex(scale(invert(z), 1e3))} mS` : '∞'),
    },
    {
      name: 'reflection Γ',
      parse: (text, read) => impedanceOf(parseReflection(text), read('z0')),
      format: (z, read) => formatPolar(reflectionOf(z, read('z0'))),
    },
  ],
});

export const ohmsField = (name: string, label: string, initial?: string): Field<number> => ({
  name,
  label,
  initial,
  size: 7,
  forms: [{ parse: (text) => positive(name, parseQuantity(name, text, OHM)), format: (ohms) => formatOhms(ohms, 6) }],
});

export const Z0 = ohmsField('z0', 'Line Z₀', '50 Ω');

export const FREQUENCY: Field<number> = {
  name: 'frequency',
  label: 'Frequency',
  initial: '1 GHz',
  size: 9,
  forms: [{ parse: parseFrequency, format: (hertz) => formatHertz(hertz, 9) }],
};

function parseVswr(text: string): number {
  const vswr = parseNumber('maxVswr', text, '1.5', ': ?1');
  return vswr > 1 ? checkTolerance(gammaOfVswr(vswr)) : refuse('maxVswr', `a VSWR must be above 1, not ${vswr}`);
}

export const TOLERANCE: Field<number> = {
  name: 'maxGamma',
  label: 'Tolerance',
  initial: '0.1',
  forms: [
    {
      name: '|Γ|',
      parse: (text) => checkTolerance(parseNumber('maxGamma', text, '0.1')),
      format: (gamma) => formatNumber(gamma),
    },
    { name: 'VSWR', property: 'maxVswr', parse: parseVswr, format: (gamma) => formatNumber(vswrOf(gamma)) },
    {
      name: 'return loss',
      // People write a return loss with either sign, and no passive match has gain.
      parse: (text) => checkTolerance(10 ** (-Math.abs(parseNumber('maxGamma', text, '20 dB', 'db')) / 20)),
      format: (gamma) => `${formatNumber(returnLossOf(gamma))} dB`,
    },
  ],
};

export const VELOCITY: Field<number> = {
  name: 'velocityFactor',
  label: 'Line',
  initial: '1',
  forms: [
    {
      name: 'velocity factor',
      parse: (text) => within('velocityFactor', parseNumber('velocityFactor', text, '0.66', 'c'), 0.001, 1),
      format: (factor) => formatNumber(factor),
    },
    {
      name: 'eff. permittivity',
      property: 'permittivity',
      parse: (text) => within('permittivity', parseNumber('permittivity', text, '3.4'), 1, 1e6) ** -0.5,
      format: (factor) => formatNumber(factor ** -2),
    },
  ],
};

export const LOAD_MODEL = menuField('loadModel', 'Off frequency, the load is', {
  constant: 'constant',
  series: 'R with a series L or C',
  parallel: 'R with a parallel L or C',
});

export const PORT: Field<number> = { ...countField('port', 'Port', 2, '1'), choices: asWritten(['1', '2']) };

export const PLOT = cosmetic(
  menuField('plot', 'Sweep of', { gamma: '|Γ|', vswr: 'VSWR', 'return-loss': 'return loss' }),
);

const verbatim: Form<string> = { parse: (text) => text.trim() };

export const COMMON_FIELDS: Field[] = [
  Z0,
  FREQUENCY,
  TOLERANCE,
  VELOCITY,
  LOAD_MODEL,
  PORT,
  PLOT,
  { name: 'src', label: 'File', forms: [verbatim] },
  { name: 'seed', label: 'seed', initial: '1', forms: [verbatim] },
  switchField('exercise', 'exercise'),
  ...[
    countField('solution', 'solution', 99),
    listField('show', (word) => oneOf('show', word, [...OPEN_PANELS, ...CLOSED_PANELS])),
    menuField('theme', 'theme', asWritten(['auto', 'light', 'dark'])),
    { ...menuField('grid', 'Grid', asWritten(GRIDS)), initial: undefined },
    {
      name: 'span',
      label: 'Span',
      forms: [
        { parse: (text: string) => within('span', parseNumber('span', text.replace('±', ''), '50 %'), 1e-12, 10) },
      ],
    },
    { name: 'tuned', label: 'tuned', forms: [{ parse: parseTuning }] },
  ].map((field: Field) => cosmetic(field)),
];

/** Shared by the two broadband elements. */
export const TEXTBOOK = switchField('textbook', 'Textbook result');
