// The search's inner loop: a ladder's cost at each sample, and its gradient with respect to the logarithms of its
// values.
//
// The cost is the transducer loss less 1: available power over delivered power, less 1. V and I are carried from the
// load to the source with their derivatives (forward-mode differentiation). They are scaled so that the load takes a
// fixed power. The incident wave a = V + Zs·I and the reflected wave b = V − Zs*·I are then linear in each part's
// impedance or admittance, and the cost is |a|² − 1. Without loss, that equals |b|².
//
// This is a third copy of the physics of L, C and line, after parts/kinds/ and network/lossless-chain.ts. It is kept
// because the search needs analytic derivatives and speed. `searchModelOf` refuses any part that it does not fully
// model.
import { TAU } from '../../math/complex.js';
import { cosine, exponential, sine } from '../../math/portable.js';
import { hasOnly, isShunt } from '../../parts/parts.js';
import type { Part } from '../../types.js';
import type { Candidate, Ladder, SearchModel, Slot } from './ladders.js';
import { omegaOf, type FrequencySample, type LineSample } from './samples.js';

/** A ladder has at most six parts, and a line has two variables. */
export const MAX_VARIABLES = 12;
export const MAX_SAMPLES = 96;

/**
 * The result of `evaluateLadder`. The caller owns it and reuses it, so that the inner loop allocates nothing.
 * Derivatives are stored in one row of MAX_VARIABLES for each sample.
 */
export class LadderResponse {
  readonly costs = new Float64Array(MAX_SAMPLES);
  readonly gradients = new Float64Array(MAX_SAMPLES * MAX_VARIABLES);
  /**
   * The derivatives of the complex residual, for Gauss–Newton: the wave b, or the weighted Γ at a reflection sample.
   */
  readonly jacobianRe = new Float64Array(MAX_SAMPLES * MAX_VARIABLES);
  readonly jacobianIm = new Float64Array(MAX_SAMPLES * MAX_VARIABLES);
}

/**
 * Scratch rows of a complex V and I. The first holds V and I, and each later one their derivatives for one variable.
 */
const state = new Float64Array(4 * (MAX_VARIABLES + 1));
const VOLTAGE = 0;
const CURRENT = 2;
const ROW = 4;

/** Keeps costs and divisors above 0. */
const TINY = 1e-30;

/**
 * Throws if the part has a kind or a field that this file does not model. To add one, extend the functions below and
 * test/core/band/response.test.js.
 */
export function searchModelOf(part: Part, frequency: number): SearchModel {
  if ((part.kind === 'inductor' || part.kind === 'capacitor') && hasOnly(part, ['connection', 'value', 'q'])) {
    const isSeries = part.connection === 'series';
    const loss = (TAU * frequency) / (part.q ?? Infinity);
    return { part, form: 'lumped', isSeries, isLowPass: (part.kind === 'inductor') === isSeries, loss };
  }
  if (part.kind === 'line' && hasOnly(part, ['z0', 'length']))
    return { part, form: 'line', isSeries: false, isLowPass: true, loss: 0 };
  if (part.kind === 'stub' && isShunt(part) && hasOnly(part, ['connection', 'termination', 'z0', 'length']))
    return { part, form: 'stub', isSeries: false, isLowPass: part.termination === 'open', loss: 0 };
  throw new TypeError(`The band search does not model ${JSON.stringify(part)}`);
}

function clearRow(row: number): void {
  state[row] = state[row + 1] = state[row + 2] = state[row + 3] = 0;
}

/** Adds the phasor at `from`, times an impedance or an admittance, to the one at `to`. */
function addProduct(to: number, from: number, re: number, im: number): void {
  const fromRe = state[from];
  const fromIm = state[from + 1];
  state[to] += re * fromRe - im * fromIm;
  state[to + 1] += re * fromIm + im * fromRe;
}

/**
 * Carries `state` through an L or a C. Here and below, `row` is the offset of the row for the part's first variable.
 */
function applyLumped({ isSeries, isLowPass, loss }: Slot, value: number, omega: number, row: number): void {
  const size = isLowPass ? value : 1 / (value * (loss * loss + omega * omega));
  const sign = isLowPass ? 1 : -1;
  const re = size * loss;
  const im = sign * size * omega;
  const changed = isSeries ? VOLTAGE : CURRENT;
  const kept = isSeries ? CURRENT : VOLTAGE;
  clearRow(row);
  addProduct(row + changed, kept, sign * re, sign * im);
  for (let earlier = 0; earlier < row; earlier += ROW) addProduct(earlier + changed, earlier + kept, re, im);
}

function applyLineOrStub(slot: Slot, length: number, ohms: number, line: LineSample, row: number): void {
  const nepers = line.alpha * length;
  const radians = line.beta * length;
  const growth = nepers > 0 ? exponential(nepers) : 1;
  const coshNepers = (growth + 1 / growth) / 2;
  const cos = cosine(radians);
  const sin = sine(radians);
  const coshRe = coshNepers * cos;
  const coshIm = (growth - coshNepers) * sin;
  const sinhRe = (growth - coshNepers) * cos;
  const sinhIm = coshNepers * sin;
  const zRe = ohms * line.ratioRe;
  const zIm = ohms * line.ratioIm;
  const yRe = zRe / (zRe * zRe + zIm * zIm);
  const yIm = (-zIm * yRe) / zRe;
  // γℓ·Y₀
  const shuntRe = nepers * yRe - radians * yIm;
  const shuntIm = nepers * yIm + radians * yRe;
  clearRow(row);
  clearRow(row + ROW);

  if (slot.form === 'stub') {
    // Y = Y₀·T, where T is tanh γℓ or coth γℓ. The derivative of either is 1 − T².
    const size = slot.isLowPass ? coshRe * coshRe + coshIm * coshIm : sinhRe * sinhRe + sinhIm * sinhIm;
    const tRe = (coshNepers * (growth - coshNepers)) / (size + TINY);
    const tIm = ((slot.isLowPass ? 1 : -1) * sin * cos) / (size + TINY);
    const derivativeRe = 1 - tRe * tRe + tIm * tIm;
    const derivativeIm = -2 * tRe * tIm;
    const re = yRe * tRe - yIm * tIm;
    const im = yRe * tIm + yIm * tRe;
    addProduct(
      row + CURRENT,
      VOLTAGE,
      shuntRe * derivativeRe - shuntIm * derivativeIm,
      shuntRe * derivativeIm + shuntIm * derivativeRe,
    );
    addProduct(row + ROW + CURRENT, VOLTAGE, -re, -im);
    for (let earlier = 0; earlier < row; earlier += ROW) addProduct(earlier + CURRENT, earlier + VOLTAGE, re, im);
    return;
  }

  // The ABCD matrix has A = D = cosh γℓ, B = Z₀·sinh γℓ and C = Y₀·sinh γℓ.
  const bRe = sinhRe * zRe - sinhIm * zIm;
  const bIm = sinhRe * zIm + sinhIm * zRe;
  const cRe = sinhRe * yRe - sinhIm * yIm;
  const cIm = sinhRe * yIm + sinhIm * yRe;
  addProduct(row + ROW + VOLTAGE, CURRENT, bRe, bIm);
  addProduct(row + ROW + CURRENT, VOLTAGE, -cRe, -cIm);
  for (let earlier = 0; earlier < row; earlier += ROW) {
    const vRe = state[earlier];
    const vIm = state[earlier + 1];
    const iRe = state[earlier + CURRENT];
    const iIm = state[earlier + CURRENT + 1];
    state[earlier] = coshRe * vRe - coshIm * vIm + bRe * iRe - bIm * iIm;
    state[earlier + 1] = coshRe * vIm + coshIm * vRe + bRe * iIm + bIm * iRe;
    state[earlier + CURRENT] = coshRe * iRe - coshIm * iIm + cRe * vRe - cIm * vIm;
    state[earlier + CURRENT + 1] = coshRe * iIm + coshIm * iRe + cRe * vIm + cIm * vRe;
  }
  // The derivative for the length: more line adds series impedance and shunt admittance at the source end.
  addProduct(row + VOLTAGE, CURRENT, nepers * zRe - radians * zIm, nepers * zIm + radians * zRe);
  addProduct(row + CURRENT, VOLTAGE, shuntRe, shuntIm);
}

/** The cost is |a|² − 1, where a = b + 2·Rs·I. Without loss it is |b|², which avoids the cancellation. */
function storePowerCost(
  { sourceRe, sourceIm, isLossy }: FrequencySample,
  index: number,
  end: number,
  response: LadderResponse,
): void {
  const { costs, gradients, jacobianRe, jacobianIm } = response;
  const extra = isLossy ? 2 * sourceRe : 0;
  let waveRe = 0;
  let waveIm = 0;
  for (let row = 0, at = index * MAX_VARIABLES - 1; row < end; row += ROW, at++) {
    const currentRe = state[row + CURRENT];
    const currentIm = state[row + CURRENT + 1];
    const re = state[row] - sourceRe * currentRe - sourceIm * currentIm;
    const im = state[row + 1] - sourceRe * currentIm + sourceIm * currentRe;
    if (row === 0) {
      waveRe = re + extra * currentRe;
      waveIm = im + extra * currentIm;
    } else {
      jacobianRe[at] = re;
      jacobianIm[at] = im;
      gradients[at] = 2 * (waveRe * (re + extra * currentRe) + waveIm * (im + extra * currentIm));
    }
  }
  costs[index] = Math.max(TINY, waveRe * waveRe + waveIm * waveIm - (isLossy ? 1 : 0));
}

/** The cost is the weighted |Γ|², where Γ = b/a. The derivative of Γ is (b′ − Γ·a′)/a. */
function storeReflectionCost(
  { sourceRe, sourceIm, reflectionWeight }: FrequencySample,
  index: number,
  end: number,
  response: LadderResponse,
): void {
  const { costs, gradients, jacobianRe, jacobianIm } = response;
  const size = Math.sqrt(reflectionWeight);
  let inverseRe = 0;
  let inverseIm = 0;
  let gammaRe = 0;
  let gammaIm = 0;
  for (let row = 0, at = index * MAX_VARIABLES - 1; row < end; row += ROW, at++) {
    const currentRe = state[row + CURRENT];
    const currentIm = state[row + CURRENT + 1];
    const bRe = state[row] - sourceRe * currentRe - sourceIm * currentIm;
    const bIm = state[row + 1] - sourceRe * currentIm + sourceIm * currentRe;
    const aRe = bRe + 2 * sourceRe * currentRe;
    const aIm = bIm + 2 * sourceRe * currentIm;
    if (row === 0) {
      inverseRe = aRe / (aRe * aRe + aIm * aIm);
      inverseIm = -aIm / (aRe * aRe + aIm * aIm);
      gammaRe = bRe * inverseRe - bIm * inverseIm;
      gammaIm = bRe * inverseIm + bIm * inverseRe;
    } else {
      const re = size * (bRe - gammaRe * aRe + gammaIm * aIm);
      const im = size * (bIm - gammaRe * aIm - gammaIm * aRe);
      jacobianRe[at] = re * inverseRe - im * inverseIm;
      jacobianIm[at] = re * inverseIm + im * inverseRe;
      gradients[at] = 2 * size * (gammaRe * jacobianRe[at] + gammaIm * jacobianIm[at]);
    }
  }
  costs[index] = Math.max(TINY, reflectionWeight * (gammaRe * gammaRe + gammaIm * gammaIm));
}

/** Fills `response`, and returns the highest cost. That is Infinity if any cost is not a number. */
export function evaluateLadder(
  ladder: Ladder,
  values: Float64Array,
  samples: FrequencySample[],
  response: LadderResponse,
): number {
  let worst = 0;
  for (let index = 0; index < samples.length; index++) {
    const sample = samples[index];
    state[VOLTAGE] = sample.loadRe * sample.current;
    state[VOLTAGE + 1] = sample.loadIm * sample.current;
    state[CURRENT] = sample.current;
    state[CURRENT + 1] = 0;
    let variables = 0;
    for (let at = 0; at < ladder.length; at++) {
      const slot = ladder[at];
      if (slot.form === 'lumped') applyLumped(slot, values[variables], omegaOf(sample), ROW * ++variables);
      else {
        const line = sample.lines[at % sample.lines.length];
        applyLineOrStub(slot, values[variables], values[variables + 1], line, ROW * (variables + 1));
        variables += 2;
      }
    }
    if (sample.reflectionWeight > 0) storeReflectionCost(sample, index, ROW * (variables + 1), response);
    else storePowerCost(sample, index, ROW * (variables + 1), response);
    worst = Math.max(worst, response.costs[index]);
  }
  return worst < Infinity ? worst : Infinity;
}

// `worstCostOf` has its own response, so that it never overwrites a caller's.
const scratch = new LadderResponse();

/** The highest cost among the samples, for a caller that needs no derivatives. */
export const worstCostOf = ({ ladder, values }: Omit<Candidate, 'cost'>, samples: FrequencySample[]): number =>
  evaluateLadder(ladder, Float64Array.from(values), samples, scratch);
