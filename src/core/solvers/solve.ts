// What every solver shares: the answers for loads that need no match or can have none, and the step from ideal designs
// to real ones.
import { isOpen } from '../math/complex.js';
import { compact } from '../math/lists.js';
import { idealOf } from '../network/design.js';
import { mediumNotes } from '../network/medium-notes.js';
import { presentIn } from '../network/pieces.js';
import { unsoldNotes } from '../parts/stock.js';
import { inEnglish, say, sentencesOf, type Phrase } from '../phrase.js';
import { measurementNotes } from '../problem/measurement-notes.js';
import { nearestNote } from '../problem/nearest-note.js';
import {
  designOf,
  partsOf,
  type Construction,
  type Findings,
  type MethodFindings,
  type Outcome,
  type Problem,
} from '../problem/outcome.js';
import { problemOf, ROUNDING, type MatchOptions, type NearestOptions } from '../problem/problem.js';
import { realise } from '../real/realise.js';
import { formatApart, withDigits } from '../text/apart.js';
import { formatImpedance, formatOhms } from '../text/format.js';
import type { Complex, Result } from '../types.js';

/** Rounding a length to a double leaves a |Γ| of about 1e-15 times the load's VSWR. */
const MAX_VSWR = 1e13;

function whyUnmatchable({ load, vswr, feedline }: Problem): Phrase | undefined {
  if (load.re < 0 && feedline && feedline.load.re >= 0)
    return say(
      'reason.tooMuchTakenOff',
      'With the feedline taken off, the load has a negative resistance, {resistance}: more loss was taken off than the measurement holds. Check the line’s length and its loss.',
      { resistance: formatOhms(load.re) },
    );
  if (load.re < 0)
    return say(
      'reason.negativeResistance',
      'The load has a negative resistance, {resistance}: it gives out power, so no passive network can match it. Check the sign, or the calibration.',
      { resistance: formatOhms(load.re) },
    );
  if (vswr <= MAX_VSWR) return undefined;
  return sentencesOf([
    whyLossless(load),
    say(
      'reason.needsResistance',
      'All the power must come back, so no lossless network can match it. The load needs some resistance.',
    ),
  ]);
}

function whyLossless(load: Complex): Phrase {
  if (isOpen(load)) return say('reason.open', 'An open circuit absorbs no power.');
  if (load.re > 0) return say('reason.extremeVswr', 'With a VSWR above 1e13, this load absorbs no power.');
  return load.im
    ? say('reason.reactance', 'A pure reactance absorbs no power.')
    : say('reason.short', 'A short circuit absorbs no power.');
}

export const isWithinTolerance = ({ mismatch, maxGamma }: Problem): boolean => mismatch <= maxGamma * (1 + 1e-9);

export function toleranceNotes(problem: Problem): Phrase[] {
  const { mismatch, maxGamma } = problem;
  const [gamma, tolerance] = formatApart(mismatch, maxGamma, withDigits(3));
  const note = say(
    'note.withinTolerance',
    'The load already meets the tolerance: its own |Γ| is {gamma}, within {tolerance}. It needs a network only for a tighter one.',
    { gamma, tolerance },
  );
  return isWithinTolerance(problem) ? [note] : [];
}

/** The one solution for a load that needs no parts. */
export const noNetwork = (): Findings => ({ solutions: [{ pieces: [], steps: () => [] }] });

function sourceNotSupported({ re, im }: Complex): Findings {
  const reason = say(
    'reason.takesNoSource',
    'This method matches to the line’s own Z₀, not to a source of {source}. The L, Pi and T networks, the generalized transformer, the single stub, the band matcher and the builder can.',
    { source: formatImpedance({ re, im }) },
  );
  const wording = say('remedy.lineAsSource', 'Use a line of {impedance}', { impedance: formatOhms(re) });
  return { solutions: [], reason, ...(im === 0 && { remedy: { wording, option: 'z0', value: re } }) };
}

/** How a method differs from the default behaviour of `solve`. */
export interface MethodTraits {
  /** What the method draws on the Smith chart, even for a load that has no solution. */
  construction?(problem: Problem): Construction;
  /** Whether the method can match to a source whose impedance is not Z₀. */
  takesSource?: boolean;
  /** Whether the network is also a filter, and so is useful even on a load that is already matched. */
  isFilter?: boolean;
  /** Whether the designs keep their ideal values in spite of the loss, because they are made for a whole band. */
  keepsValues?: boolean;
  /** A last change to the real designs, such as rounding their values. */
  finish?(problem: Problem, findings: Findings): Findings;
}

/** The answer for a load that no method can match, or that needs none. */
export function findingsWithoutMethod(problem: Problem, isFilter = false): Findings | undefined {
  const reason = whyUnmatchable(problem);
  if (reason) return { solutions: [], reason };
  if (isFilter || problem.mismatch >= ROUNDING) return undefined;
  const note = problem.source
    ? say('note.matchedToSource', 'The load is already the source’s conjugate: no network is needed.')
    : say('note.matched', 'The load already matches the line: no network is needed.');
  return { ...noNetwork(), notes: [note] };
}

function findingsOf(
  problem: Problem,
  method: (problem: Problem) => MethodFindings,
  traits: MethodTraits,
  options: NearestOptions,
): Omit<Outcome, 'problem'> {
  const { takesSource, isFilter, keepsValues, finish } = traits;
  const withoutMethod = findingsWithoutMethod(problem, isFilter);
  if (withoutMethod) return withoutMethod;
  if (problem.source && !takesSource) return sourceNotSupported(problem.source);
  const ideal = method(idealOf(problem));
  const real = realise(problem, ideal, { ...options, keepsValues });
  const findings = finish && real.solutions.length > 0 ? { ...real, ...finish(problem, real) } : real;
  const notes = [
    ...toleranceNotes(problem),
    ...(findings.notes ?? []),
    ...unsoldNotes(findings.solutions.flatMap(({ pieces }) => partsOf(pieces))),
  ];
  return { ...findings, notes };
}

/** Runs a method, which knows only ideal lines and parts, and makes its designs real. */
export function solve(
  options: MatchOptions & NearestOptions,
  method: (problem: Problem) => MethodFindings,
  traits: MethodTraits = {},
): Outcome {
  const problem = problemOf(options);
  return { problem, construction: traits.construction?.(problem), ...findingsOf(problem, method, traits, options) };
}

/** Reduces an outcome to the public `Result`, with its messages in English. */
export function resultOf(outcome: Outcome): Result {
  const { problem, solutions, reason, notes = [] } = outcome;
  const designs = solutions.map(({ pieces }) => designOf(problem, pieces));
  const remarks = compact([
    designs.length > 0 && reason,
    nearestNote(outcome),
    ...notes,
    ...measurementNotes(problem, outcome.specification?.bands),
    ...mediumNotes(
      problem,
      solutions.flatMap(({ pieces }) => presentIn(pieces)),
    ),
  ]);
  return {
    designs,
    ...(reason && designs.length === 0 && { reason: inEnglish(reason) }),
    ...(remarks.length > 0 && { note: inEnglish(sentencesOf(remarks)) }),
  };
}
