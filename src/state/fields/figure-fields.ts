// The attributes that every element has.
import { checkTolerance, gammaOfVswr, returnLossOf, vswrOf } from '../../core/analysis/mismatch.js';
import type { Grid } from '../../core/figures/smith/grid.js';
import { oneOf, positive, refuse, unlessRefused, whole, within } from '../../core/input-error.js';
import { conjugate } from '../../core/math/complex.js';
import { checkVelocityFactor } from '../../core/media/check.js';
import { isBoard } from '../../core/media/media.js';
import { parsePower } from '../../core/media/parse.js';
import { say } from '../../core/phrase.js';
import { checkVswr } from '../../core/problem/problem.js';
import { percentIn, physicalUnitIn, siUnitIn } from '../../core/text/bare-number.js';
import { formatHertz, formatNumber, formatSi } from '../../core/text/format.js';
import { formatNotation, parseNotation, type Notation } from '../../core/text/notation.js';
import { HERTZ } from '../../core/text/number.js';
import { parseBandwidth, readFrequency } from '../../core/text/parse.js';
import type { Units } from '../../core/text/ruler.js';
import type { Spelling } from '../../core/text/spelling.js';
import type { Complex, Medium } from '../../core/types.js';
import {
  allCopiedToBuilder,
  alwaysCopied,
  asWritten,
  cosmetic,
  countField,
  listField,
  menuField,
  numberIn,
  optional,
  switchField,
  textField,
  withTraits,
} from './field-kinds.js';
import type { Field, ParseContext, ValuesOf } from './field.js';
import { FEEDLINE, FEEDLINE_Z0, LOAD_MODEL, loadField, Z0 } from './load-fields.js';
import { isOnBoard, MEDIUM_FIELDS } from './medium-fields.js';

export type Theme = 'auto' | 'light' | 'dark';
export type PlotKind = 'gamma' | 'vswr' | 'return-loss' | 'efficiency';

const MAX_PORTS = 256;

const POWER: Field<number | undefined> = {
  label: say('field.power', 'Power'),
  more: { group: 'building' },
  mainRowOrder: 4,
  placeholder: say('field.none', 'none'),
  initial: undefined,
  forms: [
    {
      parse: (text, { name, spelling }) =>
        within(name, positive(name, parsePower(name, text, spelling)), 1e-18, 1e12, ' W'),
      format: (watts) => formatSi(watts, 'W'),
      unitIn: physicalUnitIn('W'),
      defaultUnit: () => 'W',
    },
  ],
};

const isRange = (text: string, spelling: Spelling): boolean =>
  Array.isArray(unlessRefused(() => parseBandwidth(text.split(';')[0], spelling)));

function parseOneFrequency(text: string, { name, spelling }: ParseContext): number {
  try {
    return readFrequency(name, text, spelling);
  } catch (error) {
    if (!isRange(text, spelling)) throw error;
    refuse(
      'frequency',
      say('input.rangeAsFrequency', 'takes one frequency. A range belongs in the bands of <band-matcher>'),
    );
  }
}

const PART_TOLERANCE: Field<number | undefined> = {
  label: say('field.partTolerance', 'Part tolerance'),
  more: { group: 'building', order: 1 },
  mainRowOrder: 4,
  placeholder: say('field.none', 'none'),
  initial: undefined,
  forms: [
    {
      parse: (text, context) =>
        context.features.yield.checkTolerance(context.name, numberIn(text.replace(/±|\+\/?-/, ''), context, '5 %')),
      format: (share) => `${formatNumber(100 * share, 6)} %`,
      unitIn: () => '%',
    },
  ],
};

const FREQUENCY: Field<number> = {
  label: say('field.frequency', 'Frequency'),
  initial: '1 GHz',
  dependsOnFile: true,
  size: 9,
  belongsIn: (text, spelling) =>
    isRange(text, spelling) ? { field: 'bands', wording: say('remedy.bands', 'Make it the band') } : undefined,
  forms: [{ parse: parseOneFrequency, format: (hertz) => formatHertz(hertz, 9), unitIn: siUnitIn(HERTZ) }],
};

const TOLERANCE: Field<number> = {
  label: say('field.tolerance', 'Tolerance'),
  initial: '0.1',
  forms: [
    {
      name: '|Γ|',
      parse: (text, context) => checkTolerance(numberIn(text, context, '0.1')),
      format: (gamma) => formatNumber(gamma),
      unitIn: percentIn,
    },
    {
      name: say('form.vswr', 'VSWR'),
      property: 'maxVswr',
      parse: (text, context) => checkTolerance(gammaOfVswr(checkVswr(numberIn(text, context, '1.5', ': ?1')))),
      format: (gamma) => formatNumber(vswrOf(gamma)),
    },
    {
      name: say('form.returnLoss', 'return loss'),
      // People write a return loss with either sign, and no passive match has gain.
      parse: (text, context) => checkTolerance(10 ** (-Math.abs(numberIn(text, context, '20 dB', 'db')) / 20)),
      format: (gamma) => `${formatNumber(returnLossOf(gamma))} dB`,
      unitIn: () => 'dB',
    },
  ],
};

const VELOCITY: Field<number> = {
  label: say('field.line', 'Line'),
  more: { group: 'materials', isOffered: (figure) => !isOnBoard(figure) },
  unused: {
    by: 'medium',
    // The second form, `permittivity`, is taken for the substrate's unless that has been given.
    when: (figure) =>
      isOnBoard(figure) && (figure.formOf('velocityFactor') === 0 || figure.isSet('dielectricConstant')),
    why: say('unused.boardSpeed', 'the board sets the speed of the wave'),
  },
  initial: '1',
  forms: [
    {
      name: say('form.velocityFactor', 'velocity factor'),
      parse: (text, context) => checkVelocityFactor(context.name, numberIn(text, context, '0.66', 'c')),
      format: (factor) => formatNumber(factor),
      unitIn: percentIn,
    },
    {
      name: say('form.permittivity', 'eff. permittivity'),
      property: 'permittivity',
      parse: (text, context) => within(context.name, numberIn(text, context, '3.4'), 1, 1e6) ** -0.5,
      format: (factor) => formatNumber(factor ** -2),
    },
  ],
};

const SPAN: Field<number | undefined> = {
  label: say('field.span', 'Span'),
  isCopiedToBuilder: true,
  initial: undefined,
  forms: [
    { parse: (text, context) => within(context.name, numberIn(text.replace('±', ''), context, '50 %'), 1e-12, 10) },
  ],
};

const UNITS: Field<Units> = {
  ...menuField<Units>(say('field.units', 'Units'), {
    metric: say('units.metric', 'metric'),
    imperial: say('units.imperial', 'imperial'),
  }),
  more: { group: 'building' },
};

const THEME: Field<Theme> = {
  ...menuField(undefined, asWritten<Theme>(['auto', 'light', 'dark'])),
  isCopiedToBuilder: true,
};

const MAX_CONTOURS = 8;

const Q_CONTOURS: Field<number[] | undefined> = {
  label: say('field.qContours', '$Q$ contours'),
  initial: undefined,
  size: 7,
  write: (values) => [values].flat().join(' '),
  forms: [
    {
      parse(text, context) {
        const { name } = context;
        const words = text
          .trim()
          .split(/[\s;]+|, /)
          .map((word) => word.replace(/,$/, ''));
        if (words.length > MAX_CONTOURS)
          refuse(name, say('input.tooManyContours', 'takes at most {most} values', { most: MAX_CONTOURS }));
        return words.map((word) => within(name, numberIn(word, context, '1 2 5'), 0.01, 1000));
      },
    },
  ],
};

const SYMBOLS: Field<Notation | undefined> = {
  initial: undefined,
  write: formatNotation,
  isCopiedToBuilder: true,
  forms: [{ parse: (text, { name }) => parseNotation(name, text) }],
};

const STEP: Field<number | undefined> = {
  initial: undefined,
  forms: [{ parse: (text, context) => whole(context.name, numberIn(text, context, '2'), 0, 999) }],
};

/** `example` is the load that a tag shows when it is given none. */
export const figureFields = <Panel extends string>(example: string, panels: readonly { name: Panel }[]) => ({
  ...allCopiedToBuilder({
    /** The load: `60-j80`, `100∠-53°`, `1.2k`, `open`, `Γ=0.5∠30°`, `VSWR 3, minimum 42 mm`. Without it, a worked example. */
    load: alwaysCopied(loadField(example)),
    /** The feed line's impedance, in ohms. A named cable gives the default. */
    z0: alwaysCopied(Z0),
    /** The design frequency, in hertz or with a unit. With a measured load, the default is near the middle of its range. */
    frequency: alwaysCopied(FREQUENCY),
    /** The tolerance as |Γ|: the ripple of a broadband design, and the threshold of every bandwidth. */
    maxGamma: TOLERANCE,
    /** The wave's speed on the line over that of light. It turns wavelengths into metres. A named cable gives the default, and a board has its own. */
    velocityFactor: VELOCITY,
    /** How a typed load changes with frequency: `constant`, or a resistor with a `series` or `parallel` L or C. */
    loadModel: LOAD_MODEL,
    ...MEDIUM_FIELDS,
    /** A line between the load and the network: `20 m`, `66 ft`, `0.3 λ` of its own wavelength, or metres. A negative one is taken off the load. */
    feedline: FEEDLINE,
    /** That line's impedance. Without it, a named cable's own, or `z0`. */
    feedlineZ0: FEEDLINE_Z0,
    /** The power available from the source: `100 W`, `1.5 kW`, `30 dBm`. It opens the build sheet, with what each part must stand. */
    power: cosmetic(POWER),
    /** How far each value and length may be off: `5%` or `0.05`. It draws the spread of many builds, and gives their yield. */
    partTolerance: cosmetic(PART_TOLERANCE),
    /** Lengths and widths are shown in `metric` or `imperial` units. */
    units: cosmetic(UNITS),
    /** Which port of a file is the load. */
    port: countField(say('field.port', 'Port'), MAX_PORTS),
    /** What the sweep shows: `gamma`, `vswr`, `return-loss`, or `efficiency` for the power in the load. */
    plot: cosmetic(
      menuField<PlotKind>(say('field.plot', 'Sweep of'), {
        gamma: '|Γ|',
        vswr: say('form.vswr', 'VSWR'),
        'return-loss': say('plot.returnLoss', 'return loss (dB)'),
        efficiency: say('plot.efficiency', 'power in load (%)'),
      }),
    ),
    /**
     * The URL of a measured load. It takes the place of `load`.
     * @accepts URL
     */
    src: optional(textField()),
  }),
  /** Which columns of a table hold the load, and what they are: `1:MHz, 4:R, 6:X`. Without it, they are found. */
  columns: withTraits(optional(textField()), { dependsOnFile: true }),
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
  theme: cosmetic(THEME),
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
  /** The course's own symbols for the standard ones: `Z_1=Z_02; ℓ=d_s`. `tuned` keeps the standard labels.
   * @gives Record<string, string> | undefined
   */
  symbols: cosmetic(SYMBOLS),
  /** How many of the worked steps are revealed, with buttons for more. The Smith chart's path grows with them. */
  step: cosmetic(STEP),
});

export type FigureValues = ValuesOf<ReturnType<typeof figureFields<string>>>;

/** The properties that give a field in another of its forms. */
export const OTHER_FORMS = {
  /** The same tolerance as a VSWR. Of the two, the one set last holds. */
  maxVswr: ({ maxGamma }: FigureValues): number => vswrOf(maxGamma),
  /** The effective relative permittivity, in the place of `velocity-factor`. On a board, the substrate's. */
  permittivity: (values: FigureValues, medium: Medium | undefined): number =>
    isBoard(medium) ? values.dielectricConstant : values.velocityFactor ** -2,
  /** The load that the source wants, as many datasheets give it: the conjugate of `source`. Of the two, the one set last holds. */
  sourceWants: ({ source }: FigureValues & { source?: Complex }): Complex | undefined => source && conjugate(source),
};
