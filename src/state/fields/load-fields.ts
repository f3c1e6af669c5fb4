// The fields of the load and of the lines that lead to it.
import { checkFeedline } from '../../core/analysis/feedline.js';
import { loadVswr } from '../../core/analysis/mismatch.js';
import { refuse, unlessRefused } from '../../core/input-error.js';
import { abs, arg, impedanceOf, invert, isOpen, reflectionOf, scale, TAU } from '../../core/math/complex.js';
import { withinHalfWave } from '../../core/parts/parts.js';
import { say } from '../../core/phrase.js';
import { COMPLEX_Z0 } from '../../core/problem/problem.js';
import { physicalUnitIn, siUnitIn } from '../../core/text/bare-number.js';
import { formatComplex, formatImpedance, formatNumber, formatPolar, round } from '../../core/text/format.js';
import { OHM, SIEMENS } from '../../core/text/number.js';
import { parseAdmittance, parseLoad, parseReflection, readImpedance } from '../../core/text/parse-complex.js';
import { parseMetres } from '../../core/text/parse.js';
import { formatSize } from '../../core/text/ruler.js';
import { loadOfSlottedLine, namesSlottedLine, parseSlottedLine } from '../../core/text/slotted-line.js';
import type { Spelling } from '../../core/text/spelling.js';
import type { Complex, LoadModel } from '../../core/types.js';
import { menuField, ohmsField, optional, writeImpedance } from './field-kinds.js';
import type { Choices, Field, Form, ParseContext } from './field.js';

/** The index of “VSWR, minimum” among the load's forms. */
export const SLOTTED_LINE_FORM = 3;

const readSlottedLine = (text: string, { z0, wavelength, spelling }: ParseContext): Complex =>
  loadOfSlottedLine(parseSlottedLine(text, wavelength(), spelling), z0());

/** This limit is far above any real load, and small enough that a product of three such numbers does not overflow. */
const MAX_OHMS = 1e100;

function checkLoadSize(field: string, load: Complex): Complex {
  if (!isOpen(load) && !(abs(load) <= MAX_OHMS))
    refuse(field, say('input.loadTooLarge', 'is too large to calculate with. For an open circuit, write “open”'));
  return load;
}

const withSizeChecked = (forms: Form<Complex>[]): Form<Complex>[] =>
  forms.map((form) => ({ ...form, parse: (text, context) => checkLoadSize(context.name, form.parse(text, context)) }));

export const loadField = (initial: string): Field<Complex> => ({
  label: say('field.load', 'Load'),
  initial,
  size: 16,
  isWide: true,
  dependsOnFile: true,
  mayBeComplex: true,
  write: writeImpedance,
  forms: withSizeChecked([
    {
      name: say('form.impedance', 'impedance'),
      parse: (text, context) =>
        namesSlottedLine(text, context.spelling)
          ? readSlottedLine(text, context)
          : parseLoad(text, context.z0, context.spelling),
      format: (z) => formatImpedance(z, 6),
      unitIn: siUnitIn(OHM),
    },
    {
      name: say('form.admittance', 'admittance'),
      parse: (text, { spelling }) => invert(parseAdmittance(text, spelling)),
      format: (z) => (abs(z) ? `${formatComplex(scale(invert(z), 1e3))} mS` : '∞'),
      unitIn: siUnitIn(SIEMENS),
    },
    {
      name: say('form.reflection', 'reflection Γ'),
      parse: (text, { z0, spelling }) => impedanceOf(parseReflection(text, spelling), z0()),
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
  ]),
});

export const MODEL_CHOICES: Choices<LoadModel> = {
  constant: say('loadModel.constant', 'constant'),
  series: say('loadModel.series', 'R with a series L or C'),
  parallel: say('loadModel.parallel', 'R with a parallel L or C'),
};

export const LOAD_MODEL: Field<LoadModel> = {
  ...menuField(say('field.loadModel', 'Off frequency, the load is'), MODEL_CHOICES),
  unused: {
    by: 'load',
    when: ({ valueOf, hasPageMeasurement }) => hasPageMeasurement && valueOf('loadModel') !== 'constant',
    why: say('unused.measured', 'the load is measured'),
  },
};

const isReactive = (text: string, spelling: Spelling): boolean =>
  Boolean(unlessRefused(() => readImpedance(text, spelling).im));

const REAL_OHMS = ohmsField(say('field.z0', 'Line Z₀'));

export const Z0: Field<number> = {
  ...REAL_OHMS,
  mayBeComplex: true,
  // A script's complex value is written out, so that the message can say why it is refused.
  write: (value: number | Complex) => (typeof value === 'object' ? writeImpedance(value) : String(value)),
  forms: REAL_OHMS.forms.map((form) => ({
    ...form,
    parse: (text, context) =>
      /[ij∠]/i.test(text) && isReactive(text, context.spelling)
        ? refuse(context.name, COMPLEX_Z0)
        : form.parse(text, context),
  })),
  belongsIn: (text, spelling) =>
    isReactive(text, spelling) ? { field: 'source', wording: say('remedy.source', 'Make it the source') } : undefined,
};

export const FEEDLINE: Field<number | undefined> = {
  label: say('field.feedline', 'Feedline'),
  more: { group: 'ends' },
  mainRowOrder: 2,
  placeholder: say('field.none', 'none'),
  initial: undefined,
  forms: [
    {
      parse(text, { name, impedanceIn, wavelength, spelling }) {
        const metres = parseMetres(name, text, wavelength(impedanceIn('feedlineZ0')), spelling);
        return checkFeedline(name, round(metres, 15));
      },
      format: (metres, { units }) => formatSize(metres, units(), 4),
      unitIn: (text) => (/ft \d/.test(text) ? 'ft' : physicalUnitIn('m')(text)),
      defaultUnit({ units, scale }) {
        const [onBoard, inCable] = units() === 'imperial' ? ['in', 'ft'] : ['mm', 'm'];
        return scale().variesWithZ0 ? onBoard : inCable;
      },
    },
  ],
};

export const FEEDLINE_Z0: Field<number | undefined> = {
  ...optional(ohmsField(say('field.feedlineZ0', 'Feedline Z₀')), say('field.asLine', 'as line')),
  more: { group: 'ends', isOffered: ({ valueOf }) => valueOf('feedline') !== undefined },
  unused: {
    by: 'feedline',
    when: ({ valueOf }) => !valueOf('feedline'),
    why: say('unused.noFeedline', 'there is no feedline'),
  },
};
