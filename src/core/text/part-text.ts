import { PROFILES } from '../parts.js';
import * as wording from '../network/wording.js';
import { inEnglish } from '../phrase.js';
import type { Part } from '../types.js';

/** @deprecated use network/wording.js */
export { formatAmount, parseAmount } from '../network/wording.js';

/** @deprecated use PROFILE_NAMES in network/wording.js */
export function profileName(name: string): string {
  const profile = PROFILES.find((known) => known === name);
  return profile ? inEnglish(wording.PROFILE_NAMES[profile]) : name;
}

/** @deprecated use nounOf in network/wording.js */
export const nounOf = (part: Part): string => inEnglish(wording.nounOf(part));

/** @deprecated use describePart in network/wording.js */
export const describePart = (part: Part, extraDigits = 0): string => inEnglish(wording.describePart(part, extraDigits));
