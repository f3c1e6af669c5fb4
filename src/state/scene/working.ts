// Worked steps, and how much of a network they have found so far.
import type { Piece, Solution, Step } from '../../core/problem/outcome.js';
import { perObject } from '../memo.js';

export interface Working {
  steps: Step[];
  pieces: Piece[];
}

export const workingOf = perObject((solution: Solution): Working => ({
  pieces: solution.pieces,
  steps: solution.steps(),
}));

/** The labels of the pieces that the first `count` steps have not yet found. */
export function unrevealedAfter({ steps, pieces }: Working, count: number): string[] {
  if (count >= steps.length) return [];
  const finishedAt = (label: string): number => {
    const solvedAt = steps.findIndex(
      (step) => step.label === label && step.equations.some(({ symbol }) => symbol === label),
    );
    return solvedAt >= 0 ? solvedAt : steps.findLastIndex((step) => step.label === label);
  };
  return pieces.map(({ label }) => label).filter((label) => finishedAt(label) < 0 || finishedAt(label) >= count);
}
