// Near the rim of the Smith chart, a return loss of 0.1 dB says next to nothing about R. Other columns may say more.
import { areMostly } from './column.js';
import type { Estimate } from './estimate.js';
import type { TestedReading } from './evidence.js';

/** A share of the resistance. */
const NOTICEABLE = 0.1;

/** How far the last digits leave the resistance open, in ohms. */
const roundingOf = ({ impedance, neighbours }: Estimate): number =>
  Math.max(...neighbours().map((near) => Math.abs(near.re - impedance.re)));

/** Whether, in most rows, one reading knows R well and the other's rounding has moved it noticeably. */
export function hasBetterResistance(fine: TestedReading, coarse: TestedReading): boolean {
  return areMostly(fine.estimates, (estimate, row) => {
    const other = coarse.estimates[row];
    if (!estimate || !other) return false;
    const margin = NOTICEABLE * estimate.impedance.re;
    const isMoved = Math.abs(other.impedance.re - estimate.impedance.re) > margin;
    return isMoved && roundingOf(estimate) < margin && roundingOf(other) > margin;
  });
}
