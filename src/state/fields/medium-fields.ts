// The attributes that say what the lines are made of. The real-media feature reads their text, but not their defaults.
import { isBoardKind } from '../../core/media/media.js';
import { say, type Phrase } from '../../core/phrase.js';
import { physicalUnitIn, type UnitFinder } from '../../core/text/bare-number.js';
import type { Medium } from '../../core/types.js';
import { withTraits } from './field-kinds.js';
import type { Field, FieldTraits, FigureFacts } from './field.js';
import type { MediumSettings } from './medium-text.js';

export const IDEAL_MEDIUM = 'ideal';
const TYPICAL = say('field.typical', 'typical');

export const isOnBoard = ({ mediumKind }: FigureFacts): boolean => isBoardKind(mediumKind);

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

type Name = keyof MediumSettings;

/** What every field here has: a default that needs no parsing, and a form that the feature supplies. */
const fromFeature = <N extends Name>(
  name: N,
  initial: string,
  value: MediumSettings[N],
  unitIn?: UnitFinder,
): Field<MediumSettings[N]> => ({
  initial,
  defaultValue: () => structuredClone(value),
  choicesFrom: ({ media }) => media.forms[name].choices,
  forms: [
    {
      parse: (text, context) => context.features.media.forms[name].parse(text, context),
      format: (given, context) => context.features.media.forms[name].format?.(given, context),
      unitIn,
    },
  ],
});

const MEDIUM: Field<string | Medium> = {
  ...fromFeature('medium', IDEAL_MEDIUM, IDEAL_MEDIUM),
  label: say('field.medium', 'Medium'),
  more: { group: 'materials', order: -1 },
  mainRowOrder: 2,
  write: (medium) => JSON.stringify(medium),
  outdates: (medium) => (medium === IDEAL_MEDIUM || medium === 'cable' ? [] : ['velocityFactor', 'cableLoss']),
};

const CABLE_LOSS: Field<MediumSettings['cableLoss']> = {
  ...fromFeature('cableLoss', '0', [], (text) => /db[^;]*/i.exec(text)?.[0] ?? 'dB/100 m'),
  ...CABLE_ONLY,
  label: say('field.cableLoss', 'Loss'),
  size: 24,
  reset: TYPICAL,
  write: (loss) =>
    (Array.isArray(loss) && loss.map((point) => `${point?.dbPerMetre} dB/m at ${point?.frequency} Hz`).join('; ')) ||
    '0',
};

const SUBSTRATE: Field<string> = {
  ...fromFeature('substrate', 'FR-4', 'FR-4'),
  ...BOARD_ONLY,
  label: say('field.substrate', 'Substrate'),
  outdates: () => ['dielectricConstant', 'lossTangent', 'velocityFactor'],
};

/** A number that the substrate's name gives too. A button goes back to the name's value. `value` is that of FR-4. */
const substrateNumber = (name: 'dielectricConstant' | 'lossTangent', label: Phrase, value: number): Field<number> => ({
  ...fromFeature(name, String(value), value),
  ...BOARD_ONLY,
  label,
  size: 6,
  reset: TYPICAL,
});

const sizeField = (
  name: 'substrateHeight' | 'copperThickness' | 'coplanarGap',
  label: Phrase,
  initial: string,
  metres: number,
): Field<number> => ({
  ...fromFeature(name, initial, metres, physicalUnitIn('mm')),
  ...BOARD_ONLY,
  label,
  size: 7,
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
  dielectricConstant: substrateNumber('dielectricConstant', say('field.dielectricConstant', 'εr'), 4.4),
  /**
   * The substrate's tan δ.
   * @default the substrate's
   */
  lossTangent: substrateNumber('lossTangent', say('field.lossTangent', 'tan δ'), 0.02),
  /** From the strip to the ground plane, or between a stripline's two planes: `0.8 mm`, `20 mil`, or metres. */
  substrateHeight: sizeField('substrateHeight', say('field.substrateHeight', 'Height'), '1.6 mm', 1.6e-3),
  /** `35 µm`, `1 oz`, or metres. With 0, the copper has no loss. */
  copperThickness: withTraits(sizeField('copperThickness', say('field.copperThickness', 'Copper'), '35 µm', 35e-6), {
    nameInCore: 'thickness',
  }),
  /** From a coplanar strip to the ground on either side. */
  coplanarGap: withTraits(sizeField('coplanarGap', say('field.coplanarGap', 'Gap'), '0.3 mm', 0.3e-3), COPLANAR_ONLY),
};

export type MediumValues = MediumSettings & { velocityFactor: number };
