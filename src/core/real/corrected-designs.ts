// From a method's ideal designs to those that work in the medium, with parts of finite Q.
import { vswrOf } from '../analysis/mismatch.js';
import { realMedium } from '../media/media.js';
import { characterOfParts } from '../network/character.js';
import { differsFromIdeal, isIdeal } from '../network/design.js';
import { whyPartsUnavailable } from '../network/medium-notes.js';
import { isLeftOut } from '../network/pieces.js';
import { isSameNetwork } from '../parts/parts.js';
import { describePart } from '../parts/wording.js';
import { listOf, say, sentencesOf, type Phrase } from '../phrase.js';
import {
  designOf,
  partsOf,
  type MethodFindings,
  type Piece,
  type Problem,
  type Solution,
  type Step,
} from '../problem/outcome.js';
import { formatVswr, plainLabel } from '../text/format.js';
import { lossStep } from './correction-step.js';
import { refit } from './solve-again.js';

/** The |Γ| that is not worth a further half wave of line. */
const TRIFLE = 0.05;

/**
 * A solution, or why there is none, with the pieces that this is about if they are not the ideal ones. One that
 * `isSetAside` does exist, so no search is to bring it back.
 */
type Fate = { solution: Solution } | { why: Phrase; pieces?: Piece[]; isSetAside?: boolean };

const NO_EXACT_MATCH = say('loss.noMatch', 'no values near these match with this much loss');

const IDEAL_SYNTHESIS = say(
  'note.idealSynthesis',
  'The design and its claims are for ideal lines. The bandwidth and the sweep are the true ones.',
);

/** A name such as low-pass no longer holds where an L has become a C, or a part that passes the other way is added. */
function keepsName(before: Piece[], after: Piece[]): boolean {
  const [was, is] = [before, after].map((pieces) => characterOfParts(partsOf(pieces)));
  return (
    was === is && after.every(({ part }, index) => isLeftOut(before[index]) || part.kind === before[index].part.kind)
  );
}

function solvedAgain(problem: Problem, solution: Solution, trifle: number): Fate {
  if (!differsFromIdeal(designOf(problem, solution.pieces))) return { solution };
  const { from, pieces, shortOf } = refit(problem, solution.pieces, trifle);
  if (pieces) {
    const steps = (): Step[] => [...solution.steps(), lossStep(problem, from, pieces)];
    const name = keepsName(from, pieces) ? solution.name : undefined;
    return { solution: { ...solution, name, pieces, lossless: from, steps } };
  }
  if (!shortOf) return { why: NO_EXACT_MATCH };
  const why = say(
    'loss.belowZero',
    'with the loss, {symbol} would have to be less than zero. With none, it leaves a VSWR of {vswr}',
    { symbol: plainLabel(shortOf.label), vswr: formatVswr(vswrOf(shortOf.gamma)) },
  );
  return { why, isSetAside: true };
}

/** Where the loss leaves nothing, the ideal design is checked: a line that cannot be made is the first cause. */
function ifPrintable(problem: Problem, ideal: Solution, fate: Fate): Fate {
  const { pieces } = 'solution' in fate ? fate.solution : ideal;
  const [why] = whyPartsUnavailable(problem, partsOf(pieces));
  return why ? { why, pieces } : fate;
}

function fatesOf(problem: Problem, solutions: Solution[], solvesAgain: boolean, trifle: number): Fate[] {
  const kept: Solution[] = [];
  return solutions.map((ideal) => {
    const fate = ifPrintable(problem, ideal, solvesAgain ? solvedAgain(problem, ideal, trifle) : { solution: ideal });
    if (!('solution' in fate)) return fate;
    if (kept.some(({ pieces }) => isSameNetwork(partsOf(pieces), partsOf(fate.solution.pieces))))
      return { why: say('loss.merges', 'with the loss, it becomes the same as another') };
    kept.push(fate.solution);
    return fate;
  });
}

const survivorsOf = (fates: Fate[]): Solution[] => fates.flatMap((fate) => ('solution' in fate ? [fate.solution] : []));

export function withLoss(problem: Problem, findings: MethodFindings, solvesAgain: boolean): MethodFindings {
  const { solutions: ideal, notes = [], preferred, topology } = findings;
  if (ideal.length === 0 || isIdeal(problem)) return findings;
  const sparing = fatesOf(problem, ideal, solvesAgain, TRIFLE);
  // A longer design is better than none.
  const fates = survivorsOf(sparing).length > 0 ? sparing : fatesOf(problem, ideal, solvesAgain, 0);
  const solutions = survivorsOf(fates);
  const losses = fates.flatMap((fate, index) => {
    if ('solution' in fate) return [];
    const parts = listOf(
      partsOf(fate.pieces ?? ideal[index].pieces)
        .slice(0, 3)
        .map((part) => describePart(part)),
    );
    return [say('loss.removed', 'The design with {parts} is left out: {why}.', { parts, why: fate.why })];
  });
  if (solutions.length === 0 && findings.fallback) return withLoss(problem, findings.fallback(), solvesAgain);
  if (solutions.length === 0) return { ...findings, solutions, notes: [], reason: sentencesOf(losses) };
  const keptBefore = survivorsOf(fates.slice(0, preferred ?? 0)).length;
  const setAside = fates.filter((fate) => 'why' in fate && fate.isSetAside).length;
  return {
    ...findings,
    solutions,
    topology: topology && { ...topology, count: topology.count - setAside },
    notes: [...notes, ...(solvesAgain || !realMedium(problem.medium) ? [] : [IDEAL_SYNTHESIS]), ...losses],
    ...(preferred !== undefined && { preferred: Math.min(keptBefore, solutions.length - 1) }),
  };
}
