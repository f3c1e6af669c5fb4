// Designs that a method's formulas cannot give: exact ones that exist only with the loss, or else the nearest match.
import { transducerGain } from '../analysis/efficiency.js';
import { exceeds } from '../math/curve-search.js';
import { best } from '../math/lists.js';
import { differsFromIdeal } from '../network/design.js';
import { whyPartsUnavailable } from '../network/medium-notes.js';
import { isLeftOut, presentIn } from '../network/pieces.js';
import { totalLength } from '../parts/parts.js';
import { say, sayCounted, type Phrase } from '../phrase.js';
import {
  designOf,
  partsOf,
  shortestFirst,
  withoutRepeats,
  type MethodFindings,
  type Outcome,
  type Piece,
  type Problem,
  type Solution,
} from '../problem/outcome.js';
import type { NearestOptions } from '../problem/problem.js';
import { networkSteps, withPlanes } from '../steps/network-steps.js';
import { step } from '../steps/working.js';
import { MATCHED_GAMMA } from './continuation.js';
import { minimaOf, type Minimum } from './minima.js';

/** Two designs whose values differ by less than this fraction are the same design, reached from two starting points. */
const SAME_DESIGN_TOLERANCE = 1e-4;
/** A longer design is preferred only if it lowers |Γ| by this much for each wavelength that it adds. */
const GAMMA_PER_WAVELENGTH = 0.02;

const deliveredBy = (problem: Problem, pieces: Piece[]): number =>
  transducerGain(designOf(problem, pieces), problem.load)(problem.frequency);

/** A network that wastes over half the power, and delivers less than the bare load takes, is only an attenuator. */
const isAttenuator = (problem: Problem, pieces: Piece[]): boolean =>
  deliveredBy(problem, pieces) < Math.min(0.5, 1 - problem.mismatch ** 2);

const usableMinima = (problem: Problem, network: Piece[]): Minimum[] =>
  minimaOf(problem, network).filter(
    ({ pieces, gamma }) =>
      gamma < problem.mismatch &&
      !isAttenuator(problem, pieces) &&
      whyPartsUnavailable(problem, partsOf(pieces)).length === 0,
  );

/** A searched design has no derivation, so its steps say how it was found, and then check it. */
function searchedSolution(problem: Problem, found: Piece[], how: Phrase): Solution {
  const present = withPlanes(presentIn(found));
  const pieces = found.map((piece) =>
    isLeftOut(piece) ? { ...piece, plane: undefined } : present[presentIn(found).indexOf(piece)],
  );
  return { pieces, isSearched: true, steps: () => [step(how, []), ...networkSteps(problem, present)] };
}

/** Returns up to `count` exact designs that are not `known`: those that deliver the most power, shortest first. */
function exactAmong(problem: Problem, minima: Minimum[], known: Solution[], count: number): Solution[] {
  const how = say(
    'step.foundWithLoss',
    'The formulas for a lossless network do not give this design. A computer searched for values that match with the loss. The next steps check them.',
  );
  const exact = minima.filter(({ gamma }) => gamma < MATCHED_GAMMA);
  const distinct = withoutRepeats([...known, ...exact], SAME_DESIGN_TOLERANCE);
  const strongest = exact
    .filter((minimum) => distinct.includes(minimum))
    .sort((one, other) => deliveredBy(problem, other.pieces) - deliveredBy(problem, one.pieces))
    .slice(0, count);
  return shortestFirst(strongest).map(({ pieces }) => searchedSolution(problem, pieces, how));
}

function nearestAmong(problem: Problem, minima: Minimum[]): Solution | undefined {
  const within = minima.filter(({ gamma }) => !exceeds(gamma, problem.maxGamma));
  if (within.length === 0) return undefined;
  const { pieces } = best(within, (one) => -one.gamma - GAMMA_PER_WAVELENGTH * totalLength(partsOf(one.pieces)));
  const how = say(
    'step.foundNearest',
    'No values give an exact match. A computer searched for those with the lowest |Γ|. The next steps find the mismatch that is left.',
  );
  const name = say('solution.nearest', 'nearest, not exact');
  return { ...searchedSolution(problem, pieces, how), name };
}

function searchNote(count: number, formulaCount: number): Phrase {
  if (formulaCount > 0)
    return sayCounted(
      'note.lastNeedLoss',
      {
        one: 'The last design was found by a search, with the loss included.',
        other: 'The last {count} designs were found by a search, with the loss included.',
      },
      { count },
    );
  return say(
    'note.needsLoss',
    'This load is at the limit of what the method can match, and the loss moves that limit. The values were found by a search, with the loss included.',
  );
}

/** Adds searched designs after the method's own, which keep their places because tags refer to them by number. */
export function withSearchedDesigns(
  problem: Problem,
  findings: MethodFindings,
  options: NearestOptions,
): Omit<Outcome, 'problem'> {
  const { topology, solutions, notes = [] } = findings;
  if (!topology || options.exercise) return findings;
  const sameTopology = solutions.filter(({ pieces }) => pieces.length === topology.pieces.length);
  const missing = topology.count - sameTopology.length;
  const isNonIdeal = differsFromIdeal(designOf(problem, topology.pieces));
  if (solutions.length > 0 && !(isNonIdeal && missing > 0)) return findings;

  let found: Minimum[] | undefined;
  const minima = (): Minimum[] => (found ??= usableMinima(problem, sameTopology[0]?.pieces ?? topology.pieces));
  const exact = isNonIdeal ? exactAmong(problem, minima(), sameTopology, missing) : [];
  if (exact.length > 0)
    return {
      ...findings,
      solutions: [...solutions, ...exact],
      reason: undefined,
      remedy: undefined,
      notes: [...notes, searchNote(exact.length, solutions.length)],
    };
  if (solutions.length > 0) return findings;

  const nearest = (): Solution | undefined => nearestAmong(problem, minima());
  const asked = options.nearest && nearest();
  return { ...findings, nearest, solutions: asked ? [asked] : [] };
}
