// Real media: the attributes, names and wording of cables and boards. This feature has no views.
import { CABLES, type Named, type NamedCable } from '../../core/media/materials.js';
import { describeMedium, isBoard, isBoardKind, MEDIUM_KINDS } from '../../core/media/media.js';
import { mediumOfCable, substrateNamed } from '../../core/media/names.js';
import { mediumNotes } from '../../core/network/medium-notes.js';
import { presentIn } from '../../core/network/pieces.js';
import { say, verbatim } from '../../core/phrase.js';
import type { Medium } from '../../core/types.js';
import type { MediumValues } from '../../state/fields/medium-fields.js';
import type { InputsOf } from '../../state/inputs/input.js';
import type { RealMedia, TypicalValues } from '../../state/inputs/medium.js';
import { MEDIUM_FORMS } from './forms.js';

const namedCableOf = (medium: MediumValues['medium']): NamedCable | undefined =>
  CABLES.find(({ name }) => name === medium);

/** The medium that the `medium` attribute gives by itself. The other attributes change its values. */
function baseOf(medium: MediumValues['medium']): Medium | undefined {
  const cable = namedCableOf(medium);
  return typeof medium === 'object' ? medium : cable && mediumOfCable(cable);
}

function typicalValuesOf(medium: MediumValues['medium'], substrate: string): TypicalValues {
  const base = baseOf(medium);
  const { permittivity, lossTangent = 0 } = isBoard(base) ? base : substrateNamed(substrate);
  const material = { dielectricConstant: permittivity, lossTangent };
  const cable = base?.kind === 'cable' ? base : undefined;
  return isBoard(base)
    ? { ...material, substrateHeight: base.height, copperThickness: base.thickness ?? 0, coplanarGap: base.gap }
    : { ...material, z0: cable?.z0, velocityFactor: cable?.velocityFactor, cableLoss: cable?.loss };
}

function mediumOf(values: MediumValues): Medium | undefined {
  const base = baseOf(values.medium);
  const kind = base?.kind ?? MEDIUM_KINDS.find((one) => one === values.medium);
  if (kind === 'cable') return { ...base, kind, velocityFactor: values.velocityFactor, loss: values.cableLoss };
  // Only cables and boards have attributes of their own.
  if (!isBoardKind(kind)) return base;
  return {
    kind,
    permittivity: values.dielectricConstant,
    height: values.substrateHeight,
    thickness: values.copperThickness,
    lossTangent: values.lossTangent,
    ...(kind === 'coplanar' && { gap: values.coplanarGap }),
  };
}

/** The named cable or substrate whose typical values are still in use, if any are. */
function typicalSourceOf(medium: Medium, values: MediumValues, input: InputsOf<MediumValues>): Named | undefined {
  if (typeof values.medium === 'object') return undefined;
  if (!isBoard(medium))
    return input.velocityFactor.isSet && input.cableLoss.isSet ? undefined : namedCableOf(values.medium);
  const substrate = substrateNamed(values.substrate);
  return medium.permittivity === substrate.permittivity ? substrate : undefined;
}

export const REAL_MEDIA: RealMedia = {
  forms: MEDIUM_FORMS,
  typicalValuesOf,
  mediumOf,
  describe(problem, medium, values, input) {
    const source = typicalSourceOf(medium, values, input);
    const typical =
      source &&
      (isBoard(medium)
        ? say('condition.typicalBoard', 'The figures for {name} are typical and second-hand.', {
            name: verbatim(source.name),
          })
        : say('condition.typicalCable', 'Its figures are typical and second-hand.'));
    return [describeMedium(problem, medium, values.units), typical, source?.remark].filter(
      (phrase) => phrase !== undefined,
    );
  },
  warningsOn: (problem, pieces) => mediumNotes(problem, presentIn(pieces)),
};
