import { abs, subtract } from '../complex.js';
import { isLumped } from '../parts.js';
import type { Complex, Design, Part } from '../types.js';
import { response } from './sweep.js';

/** How far printing may move Γ. */
const PRINTING_ERROR = 0.02;
const MOST_EXTRA_DIGITS = 10;

function asPrinted(part: Part, z0: number, extra: number): Part {
  if (isLumped(part)) return { ...part, value: Number(part.value.toPrecision(3 + extra)) };
  const length = Number(part.length.toFixed(3 + extra));
  return part.kind === 'taper' || part.z0 === z0
    ? { ...part, length }
    : { ...part, length, z0: Number(part.z0.toPrecision(4 + extra)) };
}

/** The digits beyond the usual that a design needs, if it is still to match when built as printed. */
export function extraDigitsFor(design: Design, load: Complex): number {
  const gammaOf = (parts: Part[]): Complex => response({ ...design, parts }, load)(design.frequency);
  const exact = gammaOf(design.parts);
  const error = (extra: number): number =>
    abs(subtract(gammaOf(design.parts.map((part) => asPrinted(part, design.z0, extra))), exact));
  let extra = 0;
  while (extra < MOST_EXTRA_DIGITS && error(extra) > PRINTING_ERROR) extra++;
  return extra;
}

/** @deprecated Import it from figures/precision.js. */
export { rulerFor } from '../figures/precision.js';
