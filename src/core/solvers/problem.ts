// What every solver shares: checking the problem, and the loads that need no method or defeat all of them.
import { DEFAULT_MAX_GAMMA } from '../analysis/bandwidth.js';
import { modelLoad, valueAt } from '../analysis/load.js';
import { checkTolerance, gammaOfVswr, loadVswr } from '../analysis/mismatch.js';
import { abs, isOpen, reflectionOf } from '../complex.js';
import { positive, refuse } from '../input-error.js';
import { designOf, partsOf, type Findings, type Outcome, type Problem, type Solution } from '../outcome.js';
import { totalLength } from '../parts.js';
import { inEnglish, say, sentencesOf, type Phrase } from '../phrase.js';
import { unsoldNotes } from '../stock.js';
import { formatNumber, formatOhms } from '../text/format.js';
import type { Complex, Load, LoadModel, Result } from '../types.js';

/** The options that every solver takes. */
export interface MatchOptions {
  /** In ohms: one impedance, or a function of frequency. */
  load: Load;
  /** The feed line's impedance in ohms. Default 50. */
  z0?: number;
  /** The design frequency in hertz. Default 1 GHz. */
  frequency?: number;
  /** The tolerance: the ripple of a broadband design, and the threshold of every bandwidth. Default 0.1. */
  maxGamma?: number;
  /** The tolerance as a VSWR, used where `maxGamma` is not given. */
  maxVswr?: number;
  /** How one impedance extends over frequency. Default `constant`. */
  loadModel?: LoadModel;
}

/** Closer than this, two normalised values differ only by rounding. */
export const ROUNDING = 1e-12;
/** Rounding a length to a double leaves a |Γ| of about 1e-15 times the load's VSWR. */
const MAX_VSWR = 1e13;

export function checkVswr(vswr: number): number {
  if (Number.isFinite(vswr) && vswr > 1) return vswr;
  refuse('maxVswr', say('input.vswrTooLow', 'a VSWR must be above 1, not {value}', { value: String(vswr) }));
}

export function problemOf(options: MatchOptions): Problem {
  const { load: given, z0 = 50, frequency = 1e9, maxVswr, loadModel = 'constant' } = options ?? {};
  positive('z0', z0);
  positive('frequency', frequency);
  if (maxVswr !== undefined) checkVswr(maxVswr);
  const maxGamma = checkTolerance(options?.maxGamma ?? (maxVswr ? gammaOfVswr(maxVswr) : DEFAULT_MAX_GAMMA));
  const load = valueAt(given, frequency);
  const loadAt = typeof given === 'function' ? given : modelLoad(load, loadModel, frequency);
  return { load, loadAt, z0, frequency, maxGamma, gamma: reflectionOf(load, z0), vswr: loadVswr(load, z0) };
}

function whyHopeless({ load, vswr }: Problem): Phrase | undefined {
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

export const isWithinTolerance = ({ gamma, maxGamma }: Problem): boolean => abs(gamma) <= maxGamma * (1 + 1e-9);

const withinToleranceNote = ({ gamma, maxGamma }: Problem): Phrase =>
  say(
    'note.withinTolerance',
    'The load already meets the tolerance: its own |Γ| is {gamma}, within {tolerance}. It needs a network only for a tighter one.',
    { gamma: formatNumber(abs(gamma), 3), tolerance: formatNumber(maxGamma, 3) },
  );

export const noNetwork = (): Findings => ({ solutions: [{ pieces: [], steps: () => [] }] });

export function shortestFirst(solutions: Solution[]): Solution[] {
  const length = ({ pieces }: Solution): number => totalLength(partsOf(pieces));
  return solutions.sort((one, other) => length(one) - length(other));
}

/** Runs a method on a load that both needs matching and can be matched. `always` is added whatever the load. */
export function solve(
  options: MatchOptions,
  method: (problem: Problem) => Findings,
  always?: Partial<Findings>,
): Outcome {
  const problem = problemOf(options);
  const reason = whyHopeless(problem);
  if (reason) return { problem, ...always, solutions: [], reason };
  if (abs(problem.gamma) < ROUNDING) {
    const note = say('note.matched', 'The load already matches the line: no network is needed.');
    return { problem, ...always, ...noNetwork(), notes: [note] };
  }
  const findings = method(problem);
  const notes = [
    ...(isWithinTolerance(problem) ? [withinToleranceNote(problem)] : []),
    ...(findings.notes ?? []),
    ...unsoldNotes(findings.solutions.flatMap(({ pieces }) => partsOf(pieces))),
  ];
  return { problem, ...always, ...findings, notes };
}

export const resultOf = ({ problem, solutions, reason, notes = [] }: Outcome): Result => ({
  designs: solutions.map(({ pieces }) => designOf(problem, pieces)),
  ...(reason && { reason: inEnglish(reason) }),
  ...(notes.length > 0 && { note: inEnglish(sentencesOf(notes)) }),
});
