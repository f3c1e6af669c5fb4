// The attributes that every element has.
import { checkTolerance, gammaOfVswr, loadVswr, returnLossOf, vswrOf } from '../core/analysis/mismatch.js';
import { abs, arg, impedanceOf, invert, isOpen, reflectionOf, scale, TAU } from '../core/complex.js';
import type { Grid } from '../core/figures/smith/grid.js';
import { oneOf, refuse, whole, within } from '../core/input-error.js';
import { withinHalfWave } from '../core/parts.js';
import { say } from '../core/phrase.js';
import { checkVswr } from '../core/solvers/problem.js';
import { percentIn, siUnitIn } from '../core/text/bare-number.js';
import { formatComplex, formatHertz, formatImpedance, formatNumber, formatPolar } from '../core/text/format.js';
import { HERTZ, OHM, parseNumber, SIEMENS } from '../core/text/number.js';
import { parseAdmittance, parseLoad, parseReflection } from '../core/text/parse-complex.js';
import { parseFrequency } from '../core/text/parse.js';
import { loadOfSlottedLine, namesSlottedLine, parseSlottedLine } from '../core/text/slotted-line.js';
import type { Complex, LoadModel } from '../core/types.js';
import type { Field, Reading, ValuesOf } from './field.js';
import {
  alwaysCopied,
  asWritten,
  cosmetic,
  countField,
  listField,
  menuField,
  ohmsField,
  optional,
  switchField,
  textField,
} from './field-kinds.js';

export type Theme = 'auto' | 'light' | 'dark';
export type PlotKind = 'gamma' | 'vswr' | 'return-loss';

const MOST_PORTS = 256;
/** Among the forms of the load. */
export const SLOTTED_LINE_FORM = 3;

function writeImpedance(z: Complex): string {
  if (isOpen(z)) return 'open';
  return z.im === 0 ? `${z.re}` : `${z.re}${z.im < 0 ? '-' : '+'}j${Math.abs(z.im)}`;
}

const readSlottedLine = (text: string, { z0, wavelength }: Reading): Complex =>
  loadOfSlottedLine(parseSlottedLine(text, wavelength()), z0());

const loadField = (initial: string): Field<Complex> => ({
  label: say('field.load', 'Load'),
  initial,
  size: 16,
  isWide: true,
  write: writeImpedance,
  forms: [
    {
      name: say('form.impedance', 'impedance'),
      parse: (text, reading) => (namesSlottedLine(text) ? readSlottedLine(text, reading) : parseLoad(text, reading.z0)),
      format: (z) => formatImpedance(z, 6),
      unitIn: siUnitIn(OHM),
    },
    {
      name: say('form.admittance', 'admittance'),
      parse: (text) => invert(parseAdmittance(text)),
      format: (z) => (abs(z) ? `${formatComplex(scale(invert(z), 1e3))} mS` : '∞'),
      unitIn: siUnitIn(SIEMENS),
    },
    {
      name: say('form.reflection', 'reflection Γ'),
      parse: (text, { z0 }) => impedanceOf(parseReflection(text), z0()),
      format: (z, { z0 }) => formatPolar(reflectionOf(z, z0())),
    },
    {
      name: say('form.slottedLine', 'VSWR, minimum'),
      parse: readSlottedLine,
      format(z, { z0 }) {
        const minimum = withinHalfWave((arg(reflectionOf(z, z0())) + Math.PI) / (2 * TAU));
        return `${formatNumber(loadVswr(z, z0()))} at ${formatNumber(minimum)} λ`;
      },
    },
  ],
});

const FREQUENCY: Field<number> = {
  label: say('field.frequency', 'Frequency'),
  initial: '1 GHz',
  size: 9,
  forms: [{ parse: parseFrequency, format: (hertz) => formatHertz(hertz, 9), unitIn: siUnitIn(HERTZ) }],
};

const TOLERANCE: Field<number> = {
  label: say('field.tolerance', 'Tolerance'),
  initial: '0.1',
  forms: [
    {
      name: '|Γ|',
      parse: (text, { name }) => checkTolerance(parseNumber(name, text, '0.1')),
      format: (gamma) => formatNumber(gamma),
      unitIn: percentIn,
    },
    {
      name: say('form.vswr', 'VSWR'),
      property: 'maxVswr',
      parse: (text, { name }) => checkTolerance(gammaOfVswr(checkVswr(parseNumber(name, text, '1.5', ': ?1')))),
      format: (gamma) => formatNumber(vswrOf(gamma)),
    },
    {
      name: say('form.returnLoss', 'return loss'),
      // People write a return loss with either sign, and no passive match has gain.
      parse: (text, { name }) => checkTolerance(10 ** (-Math.abs(parseNumber(name, text, '20 dB', 'db')) / 20)),
      format: (gamma) => `${formatNumber(returnLossOf(gamma))} dB`,
      unitIn: () => 'dB',
    },
  ],
};

const VELOCITY: Field<number> = {
  label: say('field.line', 'Line'),
  initial: '1',
  forms: [
    {
      name: say('form.velocityFactor', 'velocity factor'),
      parse: (text, { name }) => within(name, parseNumber(name, text, '0.66', 'c'), 0.001, 1),
      format: (factor) => formatNumber(factor),
      unitIn: percentIn,
    },
    {
      name: say('form.permittivity', 'eff. permittivity'),
      property: 'permittivity',
      parse: (text, { name }) => within(name, parseNumber(name, text, '3.4'), 1, 1e6) ** -0.5,
      format: (factor) => formatNumber(factor ** -2),
    },
  ],
};

const SPAN: Field<number | undefined> = {
  label: say('field.span', 'Span'),
  initial: undefined,
  forms: [{ parse: (text, { name }) => within(name, parseNumber(name, text.replace('±', ''), '50 %'), 1e-12, 10) }],
};

const MOST_CONTOURS = 8;

const Q_CONTOURS: Field<number[] | undefined> = {
  label: say('field.qContours', 'Q contours'),
  initial: undefined,
  size: 7,
  write: (values) => [values].flat().join(' '),
  forms: [
    {
      parse(text, { name }) {
        const words = text
          .trim()
          .split(/[\s;]+|, /)
          .map((word) => word.replace(/,$/, ''));
        if (words.length > MOST_CONTOURS)
          refuse(name, say('input.tooManyContours', 'takes at most {most} values', { most: MOST_CONTOURS }));
        return words.map((word) => within(name, parseNumber(name, word, '1 2 5'), 0.01, 1000));
      },
    },
  ],
};

const STEP: Field<number | undefined> = {
  initial: undefined,
  forms: [{ parse: (text, { name }) => whole(name, parseNumber(name, text, '2'), 0, 999) }],
};

/** `example` is the load that a tag shows when it is given none. */
export const figureFields = <Panel extends string>(example: string, panels: readonly { name: Panel }[]) => ({
  /** The load: `60-j80`, `100∠-53°`, `1.2k`, `open`, `Γ=0.5∠30°`, `VSWR 3, minimum 42 mm`. Without it, a worked example. */
  load: alwaysCopied(loadField(example)),
  /** The feed line's impedance, in ohms. */
  z0: alwaysCopied(ohmsField(say('field.z0', 'Line Z₀'))),
  /** The design frequency, in hertz or with a unit. With a measured load, the default is near the middle of its range. */
  frequency: alwaysCopied(FREQUENCY),
  /** The tolerance as |Γ|: the ripple of a broadband design, and the threshold of every bandwidth. */
  maxGamma: TOLERANCE,
  /** The wave's speed on the line over that of light. It turns wavelengths into metres. */
  velocityFactor: VELOCITY,
  /** How a typed load changes with frequency: `constant`, or a resistor with a `series` or `parallel` L or C. */
  loadModel: menuField<LoadModel>(say('field.loadModel', 'Off frequency, the load is'), {
    constant: say('loadModel.constant', 'constant'),
    series: say('loadModel.series', 'R with a series L or C'),
    parallel: say('loadModel.parallel', 'R with a parallel L or C'),
  }),
  /** Which port of a file is the load. */
  port: countField(say('field.port', 'Port'), MOST_PORTS),
  /** What the sweep shows: `gamma`, `vswr` or `return-loss`. */
  plot: cosmetic(
    menuField<PlotKind>(say('field.plot', 'Sweep of'), {
      gamma: '|Γ|',
      vswr: say('form.vswr', 'VSWR'),
      'return-loss': say('plot.returnLoss', 'return loss (dB)'),
    }),
  ),
  /**
   * The URL of a measured load. It takes the place of `load`.
   * @accepts URL
   */
  src: optional(textField()),
  /**
   * In an exercise without a `load`, any number or word. It always gives the same problem.
   * @accepts number
   */
  seed: textField('1'),
  /** Hides the answer, and asks the reader for it. */
  exercise: switchField(),
  /** In an exercise, shows the answer under the problem. */
  answerKey: cosmetic(switchField()),
  /** Exactly which panels to show, open. */
  show: cosmetic(
    optional(listField((word) => oneOf<Panel | 'inputs'>('show', word, ['inputs', ...panels.map(({ name }) => name)]))),
  ),
  /** `auto` follows the page's text colour. `light` and `dark` bring their own background. */
  theme: cosmetic(menuField(undefined, asWritten<Theme>(['auto', 'light', 'dark']))),
  /** The Smith chart's grid, `impedance`, `admittance` or `both`. Without it, the one that the method is worked on. */
  grid: cosmetic(
    optional(
      menuField<Grid>(say('field.grid', 'Smith chart grid'), {
        impedance: say('grid.impedance', 'impedance grid'),
        admittance: say('grid.admittance', 'admittance grid'),
        both: say('grid.both', 'both grids'),
      }),
    ),
  ),
  /** How far the sweep reaches either side of the design frequency: `0.2` or `20%`. Without it, enough to show the band. */
  span: cosmetic(SPAN),
  /** Draws the wavelength scales round the Smith chart, with the construction's radial lines. */
  scales: cosmetic(switchField(say('field.scales', 'Wavelength scales'))),
  /** Marks frequencies on the Smith chart's swept trace. */
  frequencyMarks: cosmetic(switchField(say('field.frequencyMarks', 'Frequency marks'))),
  /** Draws contours of constant Q on the Smith chart: `1 2 5`. */
  qContours: cosmetic(Q_CONTOURS),
  /** How many of the worked steps are revealed, with buttons for more. The Smith chart's path grows with them. */
  step: cosmetic(STEP),
});

export type FigureValues = ValuesOf<ReturnType<typeof figureFields<string>>>;

/** The properties that give a field in another of its forms. */
export const OTHER_FORMS = {
  /** The same tolerance as a VSWR. Of the two, the one set last holds. */
  maxVswr: ({ maxGamma }: FigureValues): number => vswrOf(maxGamma),
  /** The effective relative permittivity, in the place of `velocity-factor`. */
  permittivity: ({ velocityFactor }: FigureValues): number => velocityFactor ** -2,
};
