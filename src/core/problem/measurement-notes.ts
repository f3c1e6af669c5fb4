// A warning where a measurement's points are too far apart.
import { unresolvedTurn } from '../analysis/between-points.js';
import { DEGREE } from '../math/complex.js';
import { say, type Phrase } from '../phrase.js';
import { formatRange } from '../text/format.js';
import type { Bands } from '../types.js';
import type { Problem } from './outcome.js';

/** An added feedline is applied after interpolation, and a de-embedded one before it. This tests what is interpolated. */
export function measurementNotes(problem: Problem, bands?: Bands): Phrase[] {
  const { feedline, loadAt, frequency } = problem;
  const interpolated = feedline && feedline.metres > 0 ? feedline.loadAt : loadAt;
  const turn = unresolvedTurn(interpolated, bands ?? [[frequency, frequency]]);
  if (!turn) return [];
  return [
    say(
      'warning.coarseSweep',
      'Γ turns by {angle} between two measured points ({range}), so the load between them is only an estimate. Measure again with more points.',
      { angle: `${Math.round(turn.angle / DEGREE)}°`, range: formatRange(turn.low, turn.high) },
    ),
  ];
}
