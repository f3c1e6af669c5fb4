// A design is a list of parts in a setting: a feed line, a frequency, a source and a medium.
import { positive } from '../input-error.js';
import { AIR, idealMedium } from '../media/ideal.js';
import { modelOf, realMedium, type LineMedium } from '../media/media.js';
import type { MediumModel } from '../media/medium.js';
import type { PartContext, PartDefaults } from '../parts/kind.js';
import { kindOf } from '../parts/kinds.js';
import { PART_DEFAULT_CHECKS } from '../parts/lumped.js';
import { hasLine, lengthOf } from '../parts/parts.js';
import type { Design, Part } from '../types.js';

/** All that a network's response depends on, except for its parts and its load. */
export interface Setting extends Omit<Design, 'parts' | 'medium'>, PartDefaults {
  /** The medium of the feed line, and of the parts. Ask `mediumOfPart` for the medium of a part. */
  medium?: LineMedium;
}

export function designWith(setting: Setting, parts: Part[]): Design {
  const { z0, frequency, source, sourceModel } = setting;
  const medium = realMedium(setting.medium);
  return {
    z0,
    frequency,
    parts: parts.map((part) => kindOf(part).parasitics?.withDefaults(part, setting) ?? part),
    ...(source && { source }),
    ...(sourceModel && { sourceModel }),
    ...(medium && { medium }),
  };
}

/** The design with a source of Z₀ in place of its own, so that its Γ is a point on the Smith chart. */
export const onChart = (design: Design): Design => ({ ...design, source: undefined });

/** The one place that decides a part's medium. A part without a line has none. */
export const mediumOfPart = (part: Part, { medium }: Setting): LineMedium | undefined =>
  hasLine(part) ? medium : undefined;

export const modelOfPart = (part: Part, setting: Setting): MediumModel => modelOf(mediumOfPart(part, setting));

/** Gives each part's context. Looking up a model is slow, so neighbours that share a medium share the result. */
export function contextsIn(setting: Setting): (part: Part) => PartContext {
  let medium: LineMedium | undefined;
  let context = { frequency: setting.frequency, medium: AIR };
  return (part) => {
    const own = mediumOfPart(part, setting);
    if (own !== medium) [medium, context] = [own, { ...context, medium: modelOf(own) }];
    return context;
  };
}

const hasLossyLine = (part: Part, setting: Setting): boolean =>
  lengthOf(part) !== 0 && modelOfPart(part, setting).isLossy;

export const losesPower = (part: Part, setting: Setting): boolean =>
  kindOf(part).dissipates?.(part) || hasLossyLine(part, setting);

export const hasLoss = (design: Design): boolean => design.parts.some((part) => losesPower(part, design));

/**
 * Whether, at the design frequency, a design differs from the ideal one that a solver assumes. This is not `hasLoss`:
 * a resistor has loss but is ideal, and a parasitic reactance has no loss but is not ideal.
 */
export const differsFromIdeal = (design: Design): boolean =>
  design.parts.some((part) => kindOf(part).parasitics?.arePresent(part) || hasLossyLine(part, design));

const DEFAULT_OPTIONS = Object.keys(PART_DEFAULT_CHECKS) as (keyof PartDefaults)[];
const NO_DEFAULTS = Object.fromEntries(DEFAULT_OPTIONS.map((option) => [option, undefined]));

/** The defaults for parts that are among a solver's options, checked. */
export function partDefaultsIn(options: PartDefaults): PartDefaults {
  const defaults: PartDefaults = {};
  for (const option of DEFAULT_OPTIONS) {
    const value = options[option];
    if (value !== undefined) defaults[option] = PART_DEFAULT_CHECKS[option](option, value);
  }
  return defaults;
}

/** The setting with ideal lines and ideal parts. */
export const idealOf = <T extends Setting>(setting: T): T => ({ ...setting, ...NO_DEFAULTS, medium: undefined });

/** Whether a setting names no real medium, and gives the parts no parasitics. */
export const isIdeal = (setting: Setting): boolean =>
  !realMedium(setting.medium) && DEFAULT_OPTIONS.every((option) => setting[option] === undefined);

/** A stored design in its setting. `velocityFactor` is that of its lines if it has no medium. */
export function withVelocityFactor(design: Design, velocityFactor?: number): Setting {
  const ideal = idealMedium(positive('velocityFactor', velocityFactor ?? 1));
  return { ...design, medium: design.medium ?? ideal };
}
