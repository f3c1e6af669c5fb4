// A design is parts in a setting.
import { isLossy } from '../media/media.js';
import { isLumped, lengthOf } from '../parts/parts.js';
import type { Design, Part } from '../types.js';

/** All that a network's response depends on but its parts and its load. */
export interface Setting extends Omit<Design, 'parts'> {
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
  const { z0, frequency, source, sourceModel, medium } = setting;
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

export const losesPower = (part: Part, { medium }: Pick<Design, 'medium'>): boolean =>
  isLumped(part) ? part.kind === 'resistor' || part.q !== undefined : lengthOf(part) !== 0 && isLossy(medium);

export const hasLoss = (design: Design): boolean => design.parts.some((part) => losesPower(part, design));

/** The same on ideal lines, with no Q. */
export const idealOf = <T extends Setting>(setting: T): T => ({
  ...setting,
  medium: undefined,
  inductorQ: undefined,
  capacitorQ: undefined,
});

export const isIdeal = ({ medium, inductorQ, capacitorQ }: Setting): boolean => !(medium ?? inductorQ ?? capacitorQ);
