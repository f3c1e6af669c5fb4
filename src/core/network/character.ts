// Whether a ladder of Ls and Cs is low-pass, high-pass or mixed.
import { isLumped } from '../parts/parts.js';
import type { Part } from '../types.js';

/** In the order in which designs are listed. */
export const CHARACTERS = ['low-pass', 'high-pass', 'mixed'] as const;

const passesLow = (part: Part): boolean =>
  isLumped(part) && (part.kind === 'inductor') === (part.connection === 'series');

export function characterOfParts(parts: Part[]): (typeof CHARACTERS)[number] {
  if (parts.every(passesLow)) return 'low-pass';
  return parts.some(passesLow) ? 'mixed' : 'high-pass';
}
