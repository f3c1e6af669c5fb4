// The attributes that say what the lines are made of.
import { complain, complaintOf, InputError, refuse } from '../../core/input-error.js';
import { checkLossTangent, checkPermittivity, checkSize } from '../../core/media/check.js';
import { BOARD_NAMES } from '../../core/media/kinds/board.js';
import { lineProperties } from '../../core/media/line-properties.js';
import { CABLES, SUBSTRATES, type Named } from '../../core/media/materials.js';
import { checkMedium } from '../../core/media/media.js';
import { cableWording, named, substrateNamed } from '../../core/media/names.js';
import { parseBoardSize, parseLoss } from '../../core/media/parse.js';
import { say, verbatim, type Phrase } from '../../core/phrase.js';
import { physicalUnitIn } from '../../core/text/bare-number.js';
import { formatHertz } from '../../core/text/format.js';
import { formatBoardSize, formatLoss } from '../../core/text/ruler.js';
import type { Cable, Medium } from '../../core/types.js';
import { asWritten, numberField, withTraits } from './field-kinds.js';
import type { Choices, Field, FieldTraits, FigureFacts, ValuesOf } from './field.js';

const IDEAL = 'ideal';
const TYPICAL = say('field.typical', 'typical');

export const isOnBoard = ({ mediumKind = 'cable' }: FigureFacts): boolean => mediumKind !== 'cable';

/** The traits of a field that only some media have. */
const onlyIf = (applies: (figure: FigureFacts) => boolean, why: Phrase): FieldTraits => ({
  more: { group: 'materials', isOffered: applies },
  unused: { by: 'medium', when: (figure) => !applies(figure), why },
});

const CABLE_ONLY = onlyIf(
  ({ mediumKind }) => mediumKind === 'cable',
  say('unused.notCable', 'the medium is not a cable'),
);
const BOARD_ONLY = onlyIf(isOnBoard, say('unused.notBoard', 'the medium is not a board'));
const COPLANAR_ONLY = onlyIf(
  ({ mediumKind }) => mediumKind === 'coplanar',
  say('unused.notCoplanar', 'the medium is not a coplanar line'),
);

/** A number that the substrate's name gives too. A button goes back to the name's value. */
const substrateNumber = (...settings: Parameters<typeof numberField>): Field<number> => ({
  ...numberField(...settings),
  ...BOARD_ONLY,
  reset: TYPICAL,
});

const KINDS: Named[] = [
  { name: IDEAL, aliases: ['none', 'lossless'] },
  { name: 'cable', aliases: ['coax', 'coaxial'] },
  { name: 'microstrip', aliases: ['microstrip line'] },
  {
    name: 'coplanar',
    aliases: ['cpwg', 'gcpw', 'cpw', 'coplanar waveguide', 'grounded coplanar', 'grounded coplanar waveguide'],
  },
  { name: 'stripline' },
];

const MEDIA: Choices = {
  [IDEAL]: say('medium.ideal', 'ideal'),
  ...Object.fromEntries(CABLES.map(({ name }) => [name, cableWording(name)])),
  cable: say('medium.otherCable', 'other cable'),
  ...BOARD_NAMES,
};

/** A script may give a design's own medium, which a tag then holds as JSON. */
function parseMedium(field: string, text: string): string | Medium {
  if (!text.trim().startsWith('{')) return named(field, text, [...CABLES, ...KINDS]).name;
  try {
    return checkMedium(JSON.parse(text));
  } catch (error) {
    if (error instanceof SyntaxError) refuse(field, say('medium.notJson', 'is neither a name nor valid JSON'));
    const complaint = complaintOf(error);
    complain(field, () => complaint(verbatim(`medium.${(error as InputError).field}`)));
  }
}

const MEDIUM: Field<string | Medium> = {
  label: say('field.medium', 'Medium'),
  initial: IDEAL,
  choices: MEDIA,
  more: { group: 'materials', order: -1 },
  mainRowOrder: 2,
  write: (medium) => JSON.stringify(medium),
  forms: [{ parse: (text, { name }) => parseMedium(name, text) }],
  outdates: (medium) => (medium === IDEAL || medium === 'cable' ? [] : ['velocityFactor', 'cableLoss']),
};

const CABLE_LOSS: Field<NonNullable<Cable['loss']>> = {
  ...CABLE_ONLY,
  label: say('field.cableLoss', 'Loss'),
  initial: '0',
  size: 24,
  reset: TYPICAL,
  write: (loss) =>
    (Array.isArray(loss) && loss.map((point) => `${point?.dbPerMetre} dB/m at ${point?.frequency} Hz`).join('; ')) ||
    '0',
  forms: [
    {
      parse: (text, { name, frequency, spelling }) => parseLoss(name, text, frequency(), spelling),
      format(loss, { frequency, units }) {
        const hertz = loss.length === 1 ? loss[0].frequency : frequency();
        const { dbPerMetre } = lineProperties({ kind: 'cable', velocityFactor: 1, loss }, { z0: 1 }, hertz);
        return `${formatLoss(dbPerMetre, units())} @ ${formatHertz(hertz, 6)}`;
      },
      unitIn: (text) => /db[^;]*/i.exec(text)?.[0] ?? 'dB/100 m',
    },
  ],
};

const SUBSTRATE: Field<string> = {
  ...BOARD_ONLY,
  label: say('field.substrate', 'Substrate'),
  initial: SUBSTRATES[0].name,
  choices: asWritten(SUBSTRATES.map(({ name }) => name)),
  forms: [{ parse: (text) => substrateNamed(text).name }],
  outdates: () => ['dielectricConstant', 'lossTangent', 'velocityFactor'],
};

const sizeField = (label: Phrase, initial: string, mayBeZero = false): Field<number> => ({
  ...BOARD_ONLY,
  label,
  initial,
  size: 7,
  forms: [
    {
      parse(text, { name, spelling }) {
        const metres = parseBoardSize(name, text, spelling);
        return mayBeZero && metres === 0 ? 0 : checkSize(name, metres);
      },
      format: (metres, { units }) => formatBoardSize(metres, units()),
      unitIn: physicalUnitIn('mm'),
    },
  ],
});

export const MEDIUM_FIELDS = {
  /**
   * What the lines are made of: a cable's name (`RG-58`), or `cable`, `microstrip`, `coplanar` or `stripline`.
   * @gives string | Medium
   */
  medium: MEDIUM,
  /**
   * A cable's matched loss: `4.9 dB/100 m at 10 MHz`, `1.5 dB/100 ft`, or several with `;`.
   * @default the cable's
   */
  cableLoss: CABLE_LOSS,
  /** A board's material: `FR-4`, `RO4003C`, `RO4350B` or `RT/duroid 5880`. */
  substrate: SUBSTRATE,
  /**
   * The substrate's relative permittivity. On a board, `permittivity` sets it too.
   * @default the substrate's
   */
  dielectricConstant: substrateNumber(say('field.dielectricConstant', 'εr'), '4.4', checkPermittivity),
  /**
   * The substrate's tan δ.
   * @default the substrate's
   */
  lossTangent: substrateNumber(say('field.lossTangent', 'tan δ'), '0.02', checkLossTangent),
  /** From the strip to the ground plane, or between a stripline's two planes: `0.8 mm`, `20 mil`, or metres. */
  substrateHeight: sizeField(say('field.substrateHeight', 'Height'), '1.6 mm'),
  /** `35 µm`, `1 oz`, or metres. With 0, the copper has no loss. */
  copperThickness: sizeField(say('field.copperThickness', 'Copper'), '35 µm', true),
  /** From a coplanar strip to the ground on either side. */
  coplanarGap: withTraits(sizeField(say('field.coplanarGap', 'Gap'), '0.3 mm'), COPLANAR_ONLY),
};

export type MediumValues = ValuesOf<typeof MEDIUM_FIELDS> & { velocityFactor: number };
