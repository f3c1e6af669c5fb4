// Which lines of constant r and x a chart has room for. As on a paper chart, the step grows from zone to zone toward
// the open circuit.
import { times } from '../../math/lists.js';
import { round } from '../../text/format.js';

/** A segment of a grid line. One of r and x equals `level`, and the other runs from `from` to `to`. */
export interface GridLine {
  level: number;
  from: number;
  to: number;
}

/** The main lines cross the whole chart, and are the only lines of a small chart. */
export const MAIN_LEVELS = [1, 0.5, 2, 0.2, 5];
const ZONE_ENDS = [0.2, 0.5, 1, 2, 5, 10, 20, 50];
const STEPS = [0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10];
/** A chart with a smaller radius than this, in pixels, has only the main lines. */
const MIN_RADIUS_FOR_FINE_LINES = 165;

/** The lines other than the main ones. They are about `spacing` pixels apart or more where they cross the real axis. */
export function fineGridLines(radius: number, spacing: number): GridLine[] {
  if (radius < MIN_RADIUS_FOR_FINE_LINES) return [];
  return ZONE_ENDS.flatMap((end, index) => {
    const start = ZONE_ENDS[index - 1] ?? 0;
    const divides = (step: number): boolean => [start, end].every((level) => Number.isInteger(round(level / step, 9)));
    const step = STEPS.find((size) => divides(size) && (2 * radius * size) / (1 + (start + end) / 2) ** 2 >= spacing);
    if (!step) return [];
    return times(Math.round(end / step), (count) => round((count + 1) * step, 9))
      .filter((level) => !MAIN_LEVELS.includes(level))
      .map((level) => ({ level, from: level > start ? 0 : start, to: end }));
  });
}
