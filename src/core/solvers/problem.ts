// What every solver shares: checking the problem, and the loads that need no method or defeat all of them.
import { DEFAULT_MAX_GAMMA } from '../analysis/bandwidth.js';
import { modelLoad, valueAt } from '../analysis/load.js';
import { checkTolerance, gammaOfVswr, loadVswr } from '../analysis/mismatch.js';
import { abs, isOpen, reflectionOf } from '../complex.js';
import { positive, refuse } from '../input-error.js';
import { designOf, partsOf, type Findings, type Outcome, type Problem, type Solution } from '../outcome.js';
import { totalLength } from '../parts.js';
import { formatOhms } from '../text/format.js';
import type { Load, LoadModel, Result } from '../types.js';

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

export function problemOf(options: MatchOptions): Problem {
  const { load: given, z0 = 50, frequency = 1e9, maxVswr, loadModel = 'constant' } = options ?? {};
  positive('z0', z0);
  positive('frequency', frequency);
  if (maxVswr !== undefined && !(Number.isFinite(maxVswr) && maxVswr > 1))
    refuse('maxVswr', `must be above 1, not ${maxVswr}`);
  const maxGamma = checkTolerance(options?.maxGamma ?? (maxVswr ? gammaOfVswr(maxVswr) : DEFAULT_MAX_GAMMA));
  const load = valueAt(given, frequency);
  const loadAt = typeof given === 'function' ? given : modelLoad(load, loadModel, frequency);
  return { load, loadAt, z0, frequency, maxGamma, gamma: reflectionOf(load, z0), vswr: loadVswr(load, z0) };
}

function whyHopeless({ load, vswr }: Problem): string | undefined {
  if (load.re < 0)
    return `The load has a negative resistance, ${formatOhms(load.re)}: it gives out power, so no passive network can match it. Check the sign, or the calibration.`;
  if (vswr <= MAX_VSWR) return undefined;
  const what = isOpen(load)
    ? 'An open circuit'
    : load.re > 0
      ? 'With a VSWR above 1e13, this load'
      : load.im
        ? 'A pure reactance'
        : 'A short circuit';
  return `${what} absorbs no power, so no lossless network can match it: all the power must come back. The load needs some resistance.`;
}

export const noNetwork = (note: string): Findings => ({ solutions: [{ pieces: [], steps: () => [] }], note });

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
  const findings = reason
    ? { solutions: [], reason }
    : abs(problem.gamma) < ROUNDING
      ? noNetwork('The load already matches the line: no network is needed.')
      : method(problem);
  return { problem, ...always, ...findings };
}

export const resultOf = ({ problem, solutions, reason, note }: Outcome): Result => ({
  designs: solutions.map(({ pieces }) => designOf(problem, pieces)),
  ...(reason && { reason }),
  ...(note && { note }),
});
