// A design is parts in a setting.
import { positive } from '../input-error.js';
import { idealMedium } from '../media/kinds/ideal.js';
import { modelOf, realMedium, type LineMedium } from '../media/media.js';
import type { MediumModel } from '../media/medium.js';
import type { PartContext } from '../parts/kind.js';
import { isLumped, lengthOf } from '../parts/parts.js';
import type { Design, Part } from '../types.js';

/** All that a network's response depends on but its parts and its load. */
export interface Setting extends Omit<Design, 'parts' | 'medium'> {
  /** The medium of the feed line, and of the parts. Ask `mediumOfPart` for the medium of a part. */
  medium?: LineMedium;
  /** For the parts that have no Q of their own. */
  inductorQ?: number;
  capacitorQ?: number;
}

function withQ(part: Part, { inductorQ, capacitorQ }: Setting): Part {
  if (!isLumped(part) || part.q) return part;
  const q = { inductor: inductorQ, capacitor: capacitorQ, resistor: undefined }[part.kind];
  return q ? { ...part, q } : part;
}

export function designWith(setting: Setting, parts: Part[]): Design {
  const { z0, frequency, source, sourceModel } = setting;
  const medium = realMedium(setting.medium);
  return {
    z0,
    frequency,
    parts: parts.map((part) => withQ(part, setting)),
    ...(source && { source }),
    ...(sourceModel && { sourceModel }),
    ...(medium && { medium }),
  };
}

/** The same network fed from its own line, whose Γ is then a point of the Smith chart. */
export const onChart = (design: Design): Design => ({ ...design, source: undefined });

/** The one place that decides a part's medium. A part without a line has none. */
export const mediumOfPart = (part: Part, { medium }: Setting): LineMedium | undefined =>
  isLumped(part) ? undefined : medium;

export const modelOfPart = (part: Part, setting: Setting): MediumModel => modelOf(mediumOfPart(part, setting));

export const contextOf = (part: Part, setting: Setting): PartContext => ({
  frequency: setting.frequency,
  medium: modelOfPart(part, setting),
});

export const losesPower = (part: Part, setting: Setting): boolean =>
  isLumped(part)
    ? part.kind === 'resistor' || part.q !== undefined
    : lengthOf(part) !== 0 && modelOfPart(part, setting).isLossy;

export const hasLoss = (design: Design): boolean => design.parts.some((part) => losesPower(part, design));

/** The same on ideal lines, with no Q. */
export const idealOf = <T extends Setting>(setting: T): T => ({
  ...setting,
  medium: undefined,
  inductorQ: undefined,
  capacitorQ: undefined,
});

export const isIdeal = ({ medium, inductorQ, capacitorQ }: Setting): boolean =>
  !(realMedium(medium) ?? inductorQ ?? capacitorQ);

/** A stored design in its setting. `velocityFactor` is that of its lines if it has no medium. */
export function withVelocityFactor(design: Design, velocityFactor?: number): Setting {
  const ideal = idealMedium(positive('velocityFactor', velocityFactor ?? 1));
  return { ...design, medium: design.medium ?? ideal };
}
