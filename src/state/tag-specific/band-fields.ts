// The band matcher's attributes, and the band that it takes when it is given none.
import { centreOfBands, DEFAULT_HALF_WIDTH, proposedBands } from '../../core/analysis/bands.js';
import { rangeOf } from '../../core/analysis/load.js';
import type { Footprint } from '../../core/band/footprint.js';
import { MAX_LADDER_PARTS, type PartChoice } from '../../core/band/task.js';
import { ZERO } from '../../core/math/complex.js';
import { clamp, times } from '../../core/math/lists.js';
import { say, verbatim } from '../../core/phrase.js';
import { areBareBands, bandsWithUnit, formatBands, parseBands } from '../../core/text/bands.js';
import { siUnitIn } from '../../core/text/bare-number.js';
import { round } from '../../core/text/format.js';
import { HERTZ } from '../../core/text/number.js';
import type { Bands } from '../../core/types.js';
import {
  asWritten,
  countField,
  E_SERIES_FIELD,
  lengthField,
  menuField,
  ohmsField,
  optional,
} from '../fields/field-kinds.js';
import type { Field, ParseContext, ValuesOf } from '../fields/field.js';
import type { MatchValues } from '../fields/match-fields.js';
import type { Implied } from '../inputs/input.js';
import type { Measured } from '../measurement/load-source.js';
import { Memo, perObject } from '../memo.js';
import type { Model } from '../model/model.js';
import { Scene } from '../scene/scene.js';

/** A resistor with a capacitor, chosen so that each part up to the third visibly improves the match. */
export const EXAMPLE_LOAD = '65-j130';
const EXAMPLE_BANDS: Bands = [[820e6, 960e6]];

const BANDS: Field<Bands> = {
  label: say('field.bands', 'Bands'),
  initial: formatBands(EXAMPLE_BANDS),
  size: 13,
  isAlwaysCopied: true,
  isCopiedToBuilder: true,
  // A script may give one band as a plain pair of edges.
  write: (bands) => (Array.isArray(bands[0]) ? bands : [bands]).map((edges) => [edges].flat().join(' to ')).join('; '),
  forms: [
    {
      parse: (text, { spelling }) => parseBands(text, spelling),
      format: formatBands,
      // The last band may have left its unit out.
      unitIn: (text) => siUnitIn(HERTZ)(/^.*hz/i.exec(text)?.[0] ?? text),
      bare: { test: areBareBands, withUnit: bandsWithUnit, hasUnit: (text) => /hz/i.test(text) },
    },
  ],
};

const MAX_PARTS_FIELD: Field<number> = {
  ...countField(say('field.maxParts', 'Most parts'), MAX_LADDER_PARTS, '3'),
  choices: asWritten(times(MAX_LADDER_PARTS, (index) => String(index + 1))),
};

/** On a board, the line of highest impedance has the longest wavelength, so a length in millimetres is read on that line. */
const highestImpedance = ({ z0, impedanceIn }: ParseContext): number =>
  impedanceIn('maxLineZ0') ?? Math.max(2.4 * z0(), impedanceIn('minLineZ0') ?? 0);

export const BAND_FIELDS = {
  /**
   * One to four bands: `430-440 MHz`, or several with `;`, which may share one unit. Without it, a band around a measurement's lowest |Γ|, or else ±5 % around `frequency`.
   * @default an example
   */
  bands: BANDS,
  /** The most parts that a network may have, from 1 to 6. */
  maxParts: MAX_PARTS_FIELD,
  /** `lumped` for Ls and Cs, `lines` for lines and shunt stubs, or `both`. */
  use: menuField<PartChoice>(say('field.use', 'Use'), {
    lumped: say('use.lumped', 'Ls and Cs'),
    lines: say('use.lines', 'lines and stubs'),
    both: say('use.both', 'both kinds'),
  }),
  /** Searches among the values of `E12`, `E24` or `E96`. */
  eSeries: E_SERIES_FIELD,
  /** A board's places for Ls and Cs: `pi`, `t` or `l`. */
  footprint: menuField<Footprint>(say('field.footprint', 'Footprint'), {
    any: say('footprint.any', 'any'),
    pi: 'Pi',
    t: verbatim('T'),
    l: verbatim('L'),
  }),
  /** The lowest impedance of a line or stub. Without it, 0.4 times `z0`. */
  minLineZ0: optional(ohmsField(say('field.minLineZ0', 'Lowest Z₀')), say('field.auto', 'auto')),
  /** The highest impedance of a line or stub. Without it, 2.4 times `z0`. */
  maxLineZ0: optional(ohmsField(say('field.maxLineZ0', 'Highest Z₀')), say('field.auto', 'auto')),
  /** The longest that each line or stub may be, up to 2 wavelengths. */
  maxLength: lengthField(say('field.maxLength', 'Longest line'), '0.5', highestImpedance),
};

export type BandValues = MatchValues & ValuesOf<typeof BAND_FIELDS>;

const proposals = perObject<Measured, Memo<Bands | undefined>>(() => new Memo());

export function impliedByBands(
  model: Model<Scene, BandValues>,
): Implied<Pick<BandValues, 'loadModel' | 'bands' | 'frequency'>> {
  const isExample = (): boolean => !model.input.load.isSetByPage && !model.source.measured;
  const withinRange = (hertz: number): number => clamp(round(hertz, 9), ...rangeOf(model.source.measured?.at ?? ZERO));
  return {
    loadModel: () => (isExample() ? 'series' : undefined),
    bands() {
      const { frequency, z0 } = model.input;
      const file = model.source.measured;
      if (file && !frequency.isSet) return proposals(file).get([z0.value], () => proposedBands(file.at, z0.value));
      if (isExample() && !frequency.isSet) return undefined;
      const centre = frequency.isSet ? frequency.value : 1e9;
      return [[withinRange((1 - DEFAULT_HALF_WIDTH) * centre), withinRange((1 + DEFAULT_HALF_WIDTH) * centre)]];
    },
    frequency: () => withinRange(centreOfBands(model.values.bands)),
  };
}
