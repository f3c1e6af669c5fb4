// What each part must stand at a given power.
import { highestValue } from '../analysis/search.js';
import { trace, type Passage } from '../analysis/trace.js';
import { abs, conjugate, multiply, OPEN, scale, subtract, ZERO } from '../complex.js';
import { designWith, losesPower } from '../network/design.js';
import type { Phasors } from '../network/matrix.js';
import { isBranch, isLumped, isTapered, lengthOf, line } from '../parts.js';
import type { Design, Load, Part, Stub } from '../types.js';

export interface Stress {
  /** Across an L, C or R, or the highest along a line. */
  peakVolts: number;
  /** Through it, or the highest along a line. */
  rmsAmps: number;
  heatWatts: number;
}

/** A standing wave repeats in each half wave and only swells or shrinks, so its highest point is this near to an end. */
const NEAR_AN_END = 1;
const SAMPLES_A_WAVELENGTH = 32;

const powerOf = ({ voltage, current }: Phasors): number => multiply(voltage, conjugate(current)).re;

/** From its far end to the main line, at the size that the main line gives it. */
function insideStub(design: Design, stub: Stub, atMouth: Phasors): Passage {
  const end = stub.termination === 'open' ? OPEN : ZERO;
  const [inside] = trace(designWith(design, [line(stub.z0, stub.length)]), end).passages;
  const given = stub.connection === 'shunt' ? 'voltage' : 'current';
  const size = abs(atMouth[given]) / abs(inside(1)[given]) || 0;
  return (share) => {
    const { voltage, current } = inside(share);
    return { voltage: scale(voltage, size), current: scale(current, size) };
  };
}

function highestAlong(part: Part, passage: Passage, key: keyof Phasors): number {
  const length = lengthOf(part);
  const curve = (share: number): number => abs(passage(share)[key]);
  const reach = isTapered(part) ? 0.5 : Math.min(0.5, NEAR_AN_END / length);
  const step = 1 / (SAMPLES_A_WAVELENGTH * Math.max(1, length));
  return Math.max(highestValue(curve, 0, reach, step), highestValue(curve, 1 - reach, 1, step));
}

/** |V| and |I| in the trace's own scale. */
function sizesIn(design: Design, part: Part, passage: Passage): number[] {
  const keys = ['voltage', 'current'] as const;
  if (!isBranch(part)) return keys.map((key) => highestAlong(part, passage, key));
  const [before, after] = [passage(0), passage(1)];
  const shared = part.connection === 'shunt' ? 'voltage' : 'current';
  if (isLumped(part)) return keys.map((key) => abs(key === shared ? before[key] : subtract(after[key], before[key])));
  const inside = insideStub(design, part, before);
  return keys.map((key) => highestAlong(part, inside, key));
}

/** One for each part, at the design frequency. `watts` is the power available from the source. */
export function stressesOf(design: Design, load: Load, watts: number): Stress[] {
  const { passages, incident } = trace(design, load);
  const toRms = Math.sqrt(watts * design.z0) / incident;
  return design.parts.map((part, index) => {
    const passage = passages[index];
    const [volts, amps] = sizesIn(design, part, passage);
    const heat = losesPower(part, design) ? powerOf(passage(1)) - powerOf(passage(0)) : 0;
    return { peakVolts: Math.SQRT2 * toRms * volts, rmsAmps: toRms * amps, heatWatts: Math.max(0, toRms ** 2 * heat) };
  });
}
