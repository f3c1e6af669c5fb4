// From a solver's options to a checked problem.
import { DEFAULT_MAX_GAMMA } from '../analysis/bandwidth.js';
import { checkFeedline, throughLine } from '../analysis/feedline.js';
import { LOAD_MODELS, modelLoad, valueAt } from '../analysis/load.js';
import { checkTolerance, gammaOfVswr, loadVswr } from '../analysis/mismatch.js';
import { oneOf, positive, refuse } from '../input-error.js';
import { abs, complex, conjugate, mismatchOf, reflectionOf } from '../math/complex.js';
import { checkVelocityFactor } from '../media/check.js';
import { idealMedium } from '../media/ideal.js';
import { checkAvailable, copyOfMedium, mediumFrom, modelOf, type LineMedium } from '../media/media.js';
import { checkSource } from '../network/check.js';
import { partDefaultsIn, type Setting } from '../network/design.js';
import type { PartDefaults } from '../parts/kind.js';
import { say } from '../phrase.js';
import { withoutNoise } from '../text/point-text.js';
import type { Complex, Load, LoadModel, Medium } from '../types.js';
import type { Feedline, Problem } from './outcome.js';

/** The options that every solver takes. */
export interface MatchOptions extends PartDefaults {
  /** In ohms: one impedance, or a function of frequency. */
  load: Load;
  /** The feed line's impedance in ohms. Default: a named cable's own, or 50. */
  z0?: number;
  /** The design frequency in hertz. Default 1 GHz. */
  frequency?: number;
  /** The tolerance: the ripple of a broadband design, and the threshold of every bandwidth. Default 0.1. */
  maxGamma?: number;
  /** The tolerance as a VSWR, used where `maxGamma` is not given. */
  maxVswr?: number;
  /** How one impedance extends over frequency. Default `constant`. */
  loadModel?: LoadModel;
  /** The source's own impedance in ohms, to be matched by its conjugate. Default `z0`. */
  source?: Complex;
  /** The load that the source wants, which is that conjugate. It is used where `source` is not given. */
  sourceWants?: Complex;
  /** How the source extends over frequency. Default `constant`. */
  sourceModel?: LoadModel;
  /** What the lines are made of: a medium, or a cable's name. Default: ideal lines. */
  medium?: Medium | string;

  /** Metres of line between the load and the network. A negative length takes a line off a measurement. */
  feedline?: number;
  /** That line's impedance. Default: a named cable's own, or `z0`. */
  feedlineZ0?: number;
  /** The velocity factor of that line, where there is no `medium`. Default 1. */
  velocityFactor?: number;
}

/** Closer than this, two normalised values differ only by rounding. */
export const ROUNDING = 1e-12;

/** `one` − `other`, but exactly 0 where they differ only by rounding. */
export const difference = (one: number, other: number): number =>
  Math.abs(one - other) <= ROUNDING * Math.abs(one) ? 0 : one - other;

export const COMPLEX_Z0 = say(
  'input.complexZ0',
  'a line’s Z₀ is real. An impedance with a reactance belongs to the source',
);

export function checkVswr(vswr: number): number {
  if (Number.isFinite(vswr) && vswr > 1) return vswr;
  refuse('maxVswr', say('input.vswrTooLow', 'a VSWR must be above 1, not {value}', { value: String(vswr) }));
}

/** A source equal to the feed line's impedance is left out, as if none were given. */
function sourceIn({ source, sourceWants, sourceModel }: MatchOptions, z0: number): Partial<Setting> {
  const model = oneOf('sourceModel', sourceModel, LOAD_MODELS);
  const wanted = sourceWants === undefined ? complex(z0) : checkSource('sourceWants', sourceWants);
  const { re, im } = source === undefined ? conjugate(wanted) : checkSource('source', source);
  if (re === z0 && im === 0) return {};
  return { source: complex(re, im || 0), ...(model !== 'constant' && im !== 0 && { sourceModel: model }) };
}

function mediumIn({ medium, velocityFactor = 1, feedline }: MatchOptions): LineMedium {
  if (medium !== undefined) return copyOfMedium(mediumFrom(medium));
  // Only a feedline makes a design depend on the velocity factor, and an option that is not used is not refused.
  return idealMedium(feedline ? checkVelocityFactor('velocityFactor', velocityFactor) : velocityFactor);
}

function settingOf(options: MatchOptions): Setting {
  const { frequency = 1e9 } = options;
  const medium = mediumIn(options);
  const { z0 = modelOf(medium).ownZ0 ?? 50 } = options;
  if (typeof z0 === 'object' && z0) refuse('z0', COMPLEX_Z0);
  return {
    z0: positive('z0', z0),
    frequency: positive('frequency', frequency),
    ...sourceIn(options, z0),
    medium,
    ...partDefaultsIn(options),
  };
}

/** The load that the network sees. */
function loadIn(options: MatchOptions, setting: Setting): Pick<Problem, 'load' | 'loadAt' | 'feedline'> {
  const { load: given, loadModel = 'constant', feedline: metres = 0 } = options;
  const { frequency, medium } = setting;
  const load = valueAt(given, frequency);
  const loadAt = typeof given === 'function' ? given : modelLoad(load, loadModel, frequency);
  if (checkFeedline('feedline', metres) === 0) return { load, loadAt };
  const model = modelOf(medium);
  const z0 = checkAvailable('feedlineZ0', medium, options.feedlineZ0 ?? model.ownZ0 ?? setting.z0, frequency);
  const length = metres / model.wavelength(z0, frequency);
  const seenAt = throughLine(loadAt, model.line(z0, frequency), length);
  const feedline: Feedline = { part: { kind: 'line', z0, length }, metres, load, loadAt };
  return { load: withoutNoise(seenAt(frequency), z0), loadAt: seenAt, feedline };
}

export function problemOf(given: MatchOptions): Problem {
  const options = { ...given };
  const setting = settingOf(options);
  const { z0, source } = setting;
  const { maxVswr } = options;
  if (maxVswr !== undefined) checkVswr(maxVswr);
  const maxGamma = checkTolerance(options.maxGamma ?? (maxVswr ? gammaOfVswr(maxVswr) : DEFAULT_MAX_GAMMA));
  const seen = loadIn(options, setting);
  const gamma = reflectionOf(seen.load, z0);
  const mismatch = abs(source ? mismatchOf(seen.load, source) : gamma);
  return { ...setting, ...seen, maxGamma, gamma, vswr: loadVswr(seen.load, z0), mismatch };
}

export interface NearestOptions {
  /** Where no design is exact, gives the nearest one, if that meets the tolerance. Default false. */
  nearest?: boolean;
  /**
   * An exercise is solved by hand, so it gets no design that only a search can find.
   * @internal
   */
  exercise?: boolean;
}
