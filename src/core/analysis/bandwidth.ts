import { TAU } from '../math/complex.js';
import { exceeds, firstCrossing } from '../math/curve-search.js';
import { checkDesign } from '../network/check.js';
import { totalLength } from '../parts/parts.js';
import type { Design, Load } from '../types.js';
import { rangeOf } from './load.js';
import { checkTolerance } from './mismatch.js';
import { magnitudeResponse } from './sweep.js';

/** The unbroken band around the design frequency in which |Γ| stays within a tolerance. */
export interface Band {
  /** In hertz. */
  low: number;
  high: number;
  /** (high − low)/f₀ */
  fraction: number;
  /** False where `low` or `high` is only the end of the measurement or of the search, and the band may go on. */
  hasLowEdge: boolean;
  hasHighEdge: boolean;
}

export const DEFAULT_MAX_GAMMA = 0.1;
/** The step of a search, in radians of electrical length. It gives several samples in the narrowest ripple. */
export const SEARCH_ANGLE = 0.25;
/** Enough to reach 0 Hz from the longest taper. A third as many are taken upward, where a taper has no edge to find. */
const MAX_SAMPLES = 1500;
/** The search ends at this multiple of the design frequency. */
const SEARCH_UP_TO = 4;

/** A step in hertz that misses no ripple of this design. */
export const searchStep = ({ parts, frequency }: Design): number =>
  frequency * Math.min(0.02, SEARCH_ANGLE / (TAU * totalLength(parts)));

/** `bandwidth`, without the checks on its arguments. */
export function bandOf(design: Design, load: Load, maxGamma: number): Band | undefined {
  const { frequency } = design;
  const curve = magnitudeResponse(design, load);
  if (exceeds(curve(frequency), maxGamma)) return undefined;
  const [min, max] = rangeOf(load);
  const step = Math.min(searchStep(design), (max - min) / 400) || 1;
  const lowest = Math.max(min, frequency - MAX_SAMPLES * step);
  const highest = Math.min(max, frequency + (MAX_SAMPLES * step) / 3, SEARCH_UP_TO * frequency);
  const [lowEdge, highEdge] = [lowest, highest].map((end) => firstCrossing(curve, maxGamma, frequency, end, step));
  const [low, high] = [lowEdge ?? lowest, highEdge ?? highest];
  return {
    low,
    high,
    fraction: (high - low) / frequency,
    hasLowEdge: lowEdge !== undefined,
    hasHighEdge: highEdge !== undefined,
  };
}

/** The band in which |Γ| ≤ maxGamma, or undefined if the design misses that at its own frequency. */
export function bandwidth(design: Design, load: Load, maxGamma = DEFAULT_MAX_GAMMA): Band | undefined {
  return bandOf(checkDesign(design), load, checkTolerance(maxGamma));
}
