// The interface of the real-media feature, and the medium that a tag's attributes add up to.
import type { Phrase } from '../../core/phrase.js';
import type { Piece, Problem } from '../../core/problem/outcome.js';
import { round } from '../../core/text/format.js';
import type { Medium } from '../../core/types.js';
import type { FigureValues } from '../fields/figure-fields.js';
import { IDEAL_MEDIUM, type MediumValues } from '../fields/medium-fields.js';
import type { MediumText } from '../fields/medium-text.js';
import type { Implied, InputsOf } from './input.js';

export type TypicalValues = Partial<MediumValues & { z0: number }>;

/** A figure with ideal lines uses this only to list the media under "More". */
export interface RealMedia extends MediumText {
  /** The values that a cable's or a substrate's name gives, or a medium that a script has set. */
  typicalValuesOf(medium: MediumValues['medium'], substrate: string): TypicalValues;
  mediumOf(values: MediumValues): Medium | undefined;
  /** The medium's numbers in words, and where they come from. */
  describe(problem: Problem, medium: Medium, values: FigureValues, input: InputsOf<MediumValues>): Phrase[];
  /** Names the lines that the medium cannot give. */
  warningsOn(problem: Problem, pieces: Piece[]): Phrase[];
}

/** The defaults that follow from a cable's or a substrate's name, and the medium that the other attributes imply. */
export function impliedByMedium(
  inputs: () => InputsOf<MediumValues>,
  features: { media: RealMedia },
): Implied<TypicalValues> {
  const typical = (): TypicalValues => {
    const { medium, substrate } = inputs();
    return medium.value === IDEAL_MEDIUM && !substrate.isSet
      ? {}
      : features.media.typicalValuesOf(medium.value, substrate.value);
  };
  return {
    medium() {
      const { cableLoss, coplanarGap, substrate, dielectricConstant, substrateHeight } = inputs();
      if (coplanarGap.isSet) return 'coplanar';
      if ([substrate, dielectricConstant, substrateHeight].some(({ isSet }) => isSet)) return 'microstrip';
      return cableLoss.isSet ? 'cable' : undefined;
    },
    z0: () => typical().z0,
    velocityFactor: () => typical().velocityFactor,
    cableLoss: () => typical().cableLoss,
    dielectricConstant() {
      const factor = inputs().velocityFactor;
      // The second form of that field is `permittivity`, which on a board can only mean the substrate's.
      return factor.isSet && factor.written.form > 0 ? round(factor.value ** -2, 12) : typical().dielectricConstant;
    },
    lossTangent: () => typical().lossTangent,
    substrateHeight: () => typical().substrateHeight,
    copperThickness: () => typical().copperThickness,
    coplanarGap: () => typical().coplanarGap,
  };
}
