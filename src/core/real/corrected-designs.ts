// Corrects each of a method's ideal designs for the medium and the parts' parasitics, and says why any is left out.
import { vswrOf } from '../analysis/mismatch.js';
import { realMedium } from '../media/media.js';
import { characterOfParts } from '../network/character.js';
import { differsFromIdeal, isIdeal } from '../network/design.js';
import { whyPartsUnavailable } from '../network/medium-notes.js';
import { isLeftOut } from '../network/pieces.js';
import { amountOf, isSameNetwork, measureOf } from '../parts/parts.js';
import { describePart } from '../parts/wording.js';
import { listOf, say, sentencesOf, type Phrase } from '../phrase.js';
import { changesOf } from '../problem/changes.js';
import {
  designOf,
  gammaOfPieces,
  partsOf,
  type Equation,
  type MethodFindings,
  type Piece,
  type Problem,
  type Solution,
  type Step,
} from '../problem/outcome.js';
import { formatVswr, plainLabel } from '../text/format.js';
import { solveAgain } from './solve-again.js';

/** A |Γ| up to this is not worth another half wavelength of line. */
const NEGLIGIBLE_GAMMA = 0.05;

/** Why an ideal design has no real counterpart. */
interface Rejection {
  why: Phrase;
  /** The pieces that the reason is about, if they are not the ideal ones. */
  pieces?: Piece[];
  /** Whether the design exists but is not worth building, so that the numerical search must not bring it back. */
  isSetAside?: boolean;
}

type Status = { solution: Solution } | Rejection;

const NO_EXACT_MATCH = say('loss.noMatch', 'no values near these match with this much loss');

const IDEAL_SYNTHESIS = say(
  'note.idealSynthesis',
  'The design and its claims are for ideal lines. The bandwidth and the sweep are the true ones.',
);

function equationsOf(before: Piece, after: Piece): Equation[] {
  return changesOf(before, after).flatMap(({ quantity, change }) => {
    const isOwnSymbol = after.found.includes(quantity) && (quantity !== 'length' || after.found.length === 1);
    const symbol = isOwnSymbol ? after.label : 'ℓ';
    // This prime (U+02B9) counts as a letter, so it stays part of the symbol.
    const primed = symbol.replace(/^./, '$&ʹ');
    const [value, { unit }] = [amountOf(after.part, quantity), measureOf(after.part, quantity)];
    if (change === undefined) return [{ symbol: primed, value, unit }];
    const idealSymbol = after.found.includes(quantity) ? symbol : 'λ/4';
    return [
      { symbol: `Δ${symbol}`, value: change, unit },
      { symbol: primed, formula: `${idealSymbol} + Δ${symbol}`, value, unit },
    ];
  });
}

/** The worked step that shows how the loss has changed a design's values. It comes after the design's other steps. */
const correctionStep = (problem: Problem, before: Piece[], after: Piece[]): Step => ({
  sentence: say(
    'step.withLoss',
    'With the loss, those values leave a VSWR of {vswr}. A computer moves them, by Newton’s method, until the match is exact again. The primed values are the ones to build.',
    { vswr: formatVswr(vswrOf(gammaOfPieces(problem, before))) },
  ),
  equations: after.flatMap((piece, index) => equationsOf(before[index], piece)),
});

/** A name such as "low-pass" no longer holds if an L has become a C, or if an added part changes the filter type. */
function keepsName(before: Piece[], after: Piece[]): boolean {
  const [was, is] = [before, after].map((pieces) => characterOfParts(partsOf(pieces)));
  return (
    was === is && after.every(({ part }, index) => isLeftOut(before[index]) || part.kind === before[index].part.kind)
  );
}

function corrected(problem: Problem, solution: Solution, negligibleGamma: number): Status {
  if (!differsFromIdeal(designOf(problem, solution.pieces))) return { solution };
  const { from, pieces, negativeLength } = solveAgain(problem, solution.pieces, negligibleGamma);
  if (pieces) {
    const steps = (): Step[] => [...solution.steps(), correctionStep(problem, from, pieces)];
    const name = keepsName(from, pieces) ? solution.name : undefined;
    return { solution: { ...solution, name, pieces, lossless: from, steps } };
  }
  if (!negativeLength) return { why: NO_EXACT_MATCH };
  const why = say(
    'loss.belowZero',
    'with the loss, {symbol} would have to be less than zero. With none, it leaves a VSWR of {vswr}',
    { symbol: plainLabel(negativeLength.label), vswr: formatVswr(vswrOf(negativeLength.gamma)) },
  );
  return { why, isSetAside: true };
}

/**
 * Rejects a design with a part that cannot be made. If the loss has removed the design, its ideal parts are checked,
 * because a line that cannot be made is the more basic reason.
 */
function checkAvailable(problem: Problem, ideal: Solution, status: Status): Status {
  const { pieces } = 'solution' in status ? status.solution : ideal;
  const [why] = whyPartsUnavailable(problem, partsOf(pieces));
  return why ? { why, pieces } : status;
}

function statusesOf(problem: Problem, solutions: Solution[], keepsValues: boolean, negligibleGamma: number): Status[] {
  const kept: Solution[] = [];
  return solutions.map((ideal) => {
    const status = checkAvailable(
      problem,
      ideal,
      keepsValues ? { solution: ideal } : corrected(problem, ideal, negligibleGamma),
    );
    if (!('solution' in status)) return status;
    if (kept.some(({ pieces }) => isSameNetwork(partsOf(pieces), partsOf(status.solution.pieces))))
      return { why: say('loss.merges', 'with the loss, it becomes the same as another') };
    kept.push(status.solution);
    return status;
  });
}

const acceptedOf = (statuses: Status[]): Solution[] =>
  statuses.flatMap((status) => ('solution' in status ? [status.solution] : []));

/** With `keepsValues`, the designs keep their ideal values, and are only checked for parts that cannot be made. */
export function withCorrectedDesigns(problem: Problem, findings: MethodFindings, keepsValues = false): MethodFindings {
  const { solutions: ideal, notes = [], preferred, topology } = findings;
  if (ideal.length === 0 || isIdeal(problem)) return findings;
  const firstTry = statusesOf(problem, ideal, keepsValues, NEGLIGIBLE_GAMMA);
  // If no design is left, allow the extra half wavelength: a longer design is better than none.
  const statuses = acceptedOf(firstTry).length > 0 ? firstTry : statusesOf(problem, ideal, keepsValues, 0);
  const solutions = acceptedOf(statuses);
  const rejections = statuses.flatMap((status, index) => {
    if ('solution' in status) return [];
    const parts = listOf(
      partsOf(status.pieces ?? ideal[index].pieces)
        .slice(0, 3)
        .map((part) => describePart(part)),
    );
    return [say('loss.removed', 'The design with {parts} is left out: {why}.', { parts, why: status.why })];
  });
  if (solutions.length === 0 && findings.fallback)
    return withCorrectedDesigns(problem, findings.fallback(), keepsValues);
  if (solutions.length === 0) return { ...findings, solutions, notes: [], reason: sentencesOf(rejections) };
  const keptBefore = acceptedOf(statuses.slice(0, preferred ?? 0)).length;
  const setAside = statuses.filter((status) => 'why' in status && status.isSetAside).length;
  return {
    ...findings,
    solutions,
    topology: topology && { ...topology, count: topology.count - setAside },
    notes: [...notes, ...(keepsValues && realMedium(problem.medium) ? [IDEAL_SYNTHESIS] : []), ...rejections],
    ...(preferred !== undefined && { preferred: Math.min(keptBefore, solutions.length - 1) }),
  };
}
