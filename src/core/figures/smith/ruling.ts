// Which lines of constant r and x a chart has room for. As on paper, the step grows from zone to zone toward the open circuit.
import { times } from '../../math/lists.js';
import { round } from '../../text/format.js';

/** A stretch of one line: r or x is `level`, and the other runs from `from` to `to`. */
export interface Rule {
  level: number;
  from: number;
  to: number;
}

/** These run the whole way, and are all that a small chart has. */
export const MAIN_LEVELS = [1, 0.5, 2, 0.2, 5];
const ZONE_ENDS = [0.2, 0.5, 1, 2, 5, 10, 20, 50];
const STEPS = [0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10];
/** A chart of a smaller radius has only the main lines. */
const LEAST_FINE_RADIUS = 165;

/** The lines beyond the main ones, none closer to the next than `spacing` where they cross the real axis. */
export function fineRules(radius: number, spacing: number): Rule[] {
  if (radius < LEAST_FINE_RADIUS) return [];
  return ZONE_ENDS.flatMap((end, index) => {
    const start = ZONE_ENDS[index - 1] ?? 0;
    const divides = (step: number): boolean => [start, end].every((level) => Number.isInteger(round(level / step, 9)));
    const step = STEPS.find((one) => divides(one) && (2 * radius * one) / (1 + (start + end) / 2) ** 2 >= spacing);
    if (!step) return [];
    return times(Math.round(end / step), (count) => round((count + 1) * step, 9))
      .filter((level) => !MAIN_LEVELS.includes(level))
      .map((level) => ({ level, from: level > start ? 0 : start, to: end }));
  });
}
