// The note on the nearest design, where no design is exact.
import { vswrOf } from '../analysis/mismatch.js';
import { say, sentencesOf, type Phrase } from '../phrase.js';
import { formatVswr } from '../text/format.js';
import { gammaOfPieces, type Outcome } from './outcome.js';

export function nearestNote({ problem, nearest }: Outcome): Phrase | undefined {
  const solution = nearest?.();
  if (!solution) return undefined;
  return say('note.nearest', 'The nearest design is not an exact match, but its VSWR of {vswr} meets the tolerance.', {
    vswr: formatVswr(vswrOf(gammaOfPieces(problem, solution.pieces))),
  });
}

/** Why there is no exact design, and then what the nearest one gives, if there is one. */
export function reasonIn(outcome: Outcome): Phrase | undefined {
  const [reason, note] = [outcome.reason, nearestNote(outcome)];
  return reason && note ? sentencesOf([reason, note]) : reason;
}
