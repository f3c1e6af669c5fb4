// The kinds of part that the search may use, with the bounds on their values.
import { TAU } from '../math/complex.js';
import { designWith } from '../network/design.js';
import { preferredValues, type ESeries } from '../parts/e-series.js';
import { CONNECTIONS, lumped } from '../parts/parts.js';
import { isSold } from '../parts/stock.js';
import type { Problem } from '../problem/outcome.js';
import type { Bands, Part } from '../types.js';
import { impedancesInMedium, type ImpedanceLimits } from './line-limits.js';
import type { Bounds, Slot } from './search/ladders.js';
import { searchModelOf } from './search/response.js';

/** In wavelengths. */
const MIN_LENGTH = 1e-4;
/** A reactance may be this many times larger or smaller than any impedance in the problem. */
const REACTANCE_RATIO = 1e4;

/** The slot models the part as the design will have it, with the problem's defaults such as Q. */
function slotFor(problem: Problem, template: Part, bounds: Bounds[], stock?: number[]): Omit<Slot, 'rank'> {
  const [part] = designWith(problem, [template]).parts;
  return { bounds, stock, ...searchModelOf(part, problem.frequency) };
}

export function lumpedSlots(problem: Problem, bands: Bands, eSeries: ESeries): Omit<Slot, 'rank'>[] {
  const { load, z0, source } = problem;
  const sizes = [z0, source?.re ?? z0, Math.fround(Math.abs(load.re) + Math.abs(load.im))].filter(
    (ohms) => ohms > 0 && ohms < Infinity,
  );
  const [minOhms, maxOhms] = [Math.min(...sizes) / REACTANCE_RATIO, Math.max(...sizes) * REACTANCE_RATIO];
  const [minOmega, maxOmega] = [TAU * bands[0][0], TAU * bands[bands.length - 1][1]];
  const preferred = eSeries === 'exact' ? undefined : preferredValues(eSeries, -14, 15);
  return (['inductor', 'capacitor'] as const).flatMap((kind) => {
    const stock = preferred?.filter((value) => isSold(lumped(kind, 'series', value)));
    const continuous: Bounds =
      kind === 'inductor'
        ? [minOhms / maxOmega, maxOhms / minOmega]
        : [1 / (maxOhms * maxOmega), 1 / (minOhms * minOmega)];
    const bounds: Bounds = stock ? [stock[0], stock[stock.length - 1]] : continuous;
    return CONNECTIONS.map((connection) => slotFor(problem, lumped(kind, connection, bounds[0]), [bounds], stock));
  });
}

export function lineSlots(problem: Problem, limits: ImpedanceLimits, maxLength: number): Omit<Slot, 'rank'>[] {
  const size = { z0: problem.z0, length: maxLength };
  const templates: Part[] = [
    { kind: 'line', ...size },
    { kind: 'stub', connection: 'shunt', termination: 'open', ...size },
    { kind: 'stub', connection: 'shunt', termination: 'short', ...size },
  ];
  return templates.map((part) =>
    slotFor(problem, part, [[MIN_LENGTH, maxLength], impedancesInMedium(problem, part, limits)]),
  );
}
