// The medium that an element's attributes add up to.
import { CABLES, type Named, type NamedCable, type Substrate } from '../../core/media/materials.js';
import { isBoard, MEDIUM_KINDS } from '../../core/media/media.js';
import { mediumOfCable, substrateNamed } from '../../core/media/names.js';
import { round } from '../../core/text/format.js';
import type { Board, Cable, Medium } from '../../core/types.js';
import type { MediumValues } from '../fields/medium-fields.js';
import type { Implied, InputsOf } from './input.js';

const namedCableIn = ({ medium }: Pick<MediumValues, 'medium'>): NamedCable | undefined =>
  CABLES.find(({ name }) => name === medium);

/** The medium whose figures the other attributes start from. */
function baseOf(values: Pick<MediumValues, 'medium'>): Medium | undefined {
  const cable = namedCableIn(values);
  return typeof values.medium === 'object' ? values.medium : cable && mediumOfCable(cable);
}

export const mediumKindOf = (values: Pick<MediumValues, 'medium'>): Medium['kind'] | undefined =>
  baseOf(values)?.kind ?? MEDIUM_KINDS.find((kind) => kind === values.medium);

export function mediumOf(values: MediumValues): Medium | undefined {
  const kind = mediumKindOf(values);
  if (!kind) return undefined;
  if (kind === 'cable')
    return { ...baseOf(values), kind, velocityFactor: values.velocityFactor, loss: values.cableLoss };
  return {
    kind,
    permittivity: values.dielectricConstant,
    height: values.substrateHeight,
    thickness: values.copperThickness,
    lossTangent: values.lossTangent,
    ...(kind === 'coplanar' && { gap: values.coplanarGap }),
  };
}

/** The named cable or substrate that lends the medium any of its figures. */
export function lenderOf(input: InputsOf<MediumValues>, values: MediumValues): Named | undefined {
  if (typeof values.medium === 'object') return undefined;
  if (mediumKindOf(values) === 'cable')
    return input.velocityFactor.isSet && input.cableLoss.isSet ? undefined : namedCableIn(values);
  const substrate = substrateNamed(values.substrate);
  return values.dielectricConstant === substrate.permittivity ? substrate : undefined;
}

/** What a cable's or a substrate's name decides, and the medium that its figures alone imply. */
export function impliedByMedium(inputs: () => InputsOf<MediumValues>): Implied<MediumValues & { z0: number }> {
  const base = (): Medium | undefined => baseOf({ medium: inputs().medium.value });
  const cable = (): Cable | undefined => [base()].find((medium) => medium?.kind === 'cable');
  const board = (): Board | undefined => [base()].find(isBoard);
  const substrate = (): Substrate => substrateNamed(inputs().substrate.value);
  return {
    medium() {
      const { cableLoss, coplanarGap, substrate: name, dielectricConstant, substrateHeight } = inputs();
      if (coplanarGap.isSet) return 'coplanar';
      if ([name, dielectricConstant, substrateHeight].some(({ isSet }) => isSet)) return 'microstrip';
      return cableLoss.isSet ? 'cable' : undefined;
    },
    z0: () => cable()?.z0,
    velocityFactor: () => cable()?.velocityFactor,
    cableLoss: () => cable()?.loss,
    dielectricConstant() {
      const factor = inputs().velocityFactor;
      // The second form of that field is `permittivity`, which on a board can only mean the substrate's.
      return factor.isSet && factor.written.form > 0
        ? round(factor.value ** -2, 12)
        : (board() ?? substrate()).permittivity;
    },
    lossTangent: () => (board() ?? substrate()).lossTangent ?? 0,
    substrateHeight: () => board()?.height,
    copperThickness: () => board() && (board()?.thickness ?? 0),
    coplanarGap: () => board()?.gap,
  };
}
