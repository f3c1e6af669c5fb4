// Local optimisation of one ladder, by the Levenberg–Marquardt method within bounds.
//
// The variables are the logarithms of the ladder's values. The highest cost among the samples is not smooth, so the
// objective is the p-norm of the costs, which tends to the highest as p grows (least-pth approximation). A variable
// that the gradient pushes against its bound is held there for that step (an active set).
import { clamp } from '../../math/lists.js';
import type { Bounds, Candidate, Ladder } from './ladders.js';
import { evaluateLadder, LadderResponse, MAX_SAMPLES, MAX_VARIABLES } from './response.js';
import type { FrequencySample } from './samples.js';

export interface DescentOptions {
  /** The norm's p is 2 to this power. */
  log2P: number;
  /** A step that is tried and rejected does not count. */
  maxSteps: number;
  /** The descent stops when a step is predicted to lower the norm by less than this fraction. */
  minDecrease: number;
  /** The Gauss–Newton approximation is cheaper. The full Hessian, by finite differences, gives a damped Newton step. */
  hessian: 'gauss-newton' | 'full';
}

/** The cost of a |Γ| of 1e-6. */
const NEGLIGIBLE_COST = 1e-12;
const NEGLIGIBLE_WEIGHT = 1e-6;
const DIFFERENCE_STEP = 1e-7;
const MAX_DAMPING = 1e12;

// Scratch space. A descent never pauses and keeps nothing here when it returns, so all descents can share it.
const response = new LadderResponse();
const { costs, gradients, jacobianRe, jacobianIm } = response;
const values = new Float64Array(MAX_VARIABLES);
const trial = new Float64Array(MAX_VARIABLES);
/** The derivative of the norm with respect to each sample's cost. */
const weights = new Float64Array(MAX_SAMPLES);
/** The norm's gradient, the lower triangle of its Hessian, and the Cholesky factor of the damped Hessian. */
const gradient = new Float64Array(MAX_VARIABLES);
const hessian = new Float64Array(MAX_VARIABLES * MAX_VARIABLES);
const cholesky = new Float64Array(MAX_VARIABLES * MAX_VARIABLES);
/** The gradient at the base point of the finite differences. */
const baseGradient = new Float64Array(MAX_VARIABLES);
const step = new Float64Array(MAX_VARIABLES);
const isAtBound = new Uint8Array(MAX_VARIABLES);

/** Returns the p-norm of the costs in `response`, and fills `weights`. Dividing by the highest cost avoids overflow. */
function computeNorm(maxCost: number, count: number, log2P: number): number {
  let total = 0;
  for (let index = 0; index < count; index++) {
    let power = costs[index] / maxCost;
    for (let squaring = 0; squaring < log2P; squaring++) power = power > 1e-20 ? power * power : 0;
    weights[index] = power;
    total += power;
  }
  let root = total;
  for (let halving = 0; halving < log2P; halving++) root = Math.sqrt(root);
  for (let index = 0; index < count; index++) weights[index] *= (maxCost * root) / (total * costs[index]);
  return maxCost * root;
}

/**
 * Fills `gradient` and `hessian` from `response`. With weights wₖ, costs cₖ and their gradients gₖ, the norm N has the
 * gradient g = Σ wₖ·gₖ and the Hessian Σ wₖ·Hₖ + (p − 1)(Σ wₖ·gₖgₖᵀ/cₖ − ggᵀ/N). Gauss–Newton takes Hₖ = 2·Re(JₖᴴJₖ).
 * For the full Hessian, Σ wₖ·Hₖ is left to `addCostHessians`.
 */
function computeDerivatives(size: number, count: number, norm: number, options: DescentOptions): void {
  for (let row = 0; row < size; row++) {
    let total = 0;
    for (let index = 0; index < count; index++) total += weights[index] * gradients[index * MAX_VARIABLES + row];
    gradient[row] = total;
  }
  const pMinusOne = (1 << options.log2P) - 1;
  const isGaussNewton = options.hessian === 'gauss-newton';
  for (let row = 0; row < size; row++)
    for (let column = 0; column <= row; column++) {
      let jacobianTerm = 0;
      let gradientTerm = 0;
      for (let index = 0, at = 0; index < count; index++, at += MAX_VARIABLES) {
        const weight = weights[index];
        if (isGaussNewton)
          jacobianTerm +=
            weight * (jacobianRe[at + row] * jacobianRe[at + column] + jacobianIm[at + row] * jacobianIm[at + column]);
        if (pMinusOne > 0) gradientTerm += (weight * gradients[at + row] * gradients[at + column]) / costs[index];
      }
      hessian[row * MAX_VARIABLES + column] =
        2 * jacobianTerm + pMinusOne * (gradientTerm - (gradient[row] * gradient[column]) / norm);
    }
}

/** Adds Σ wₖ·Hₖ to `hessian`, by forward differences of the costs' gradients. This overwrites `response`. */
function addCostHessians(ladder: Ladder, size: number, samples: FrequencySample[]): void {
  const active: FrequencySample[] = [];
  const activeWeights: number[] = [];
  baseGradient.fill(0);
  samples.forEach((sample, index) => {
    if (weights[index] < NEGLIGIBLE_WEIGHT) return;
    active.push(sample);
    activeWeights.push(weights[index]);
    for (let row = 0; row < size; row++) baseGradient[row] += weights[index] * gradients[index * MAX_VARIABLES + row];
  });
  for (let column = 0; column < size; column++) {
    if (isAtBound[column]) continue;
    const value = values[column];
    values[column] *= 1 + DIFFERENCE_STEP;
    evaluateLadder(ladder, values, active, response);
    values[column] = value;
    for (let row = column; row < size; row++) {
      let total = 0;
      for (let index = 0; index < active.length; index++)
        total += activeWeights[index] * gradients[index * MAX_VARIABLES + row];
      hessian[row * MAX_VARIABLES + column] += (total - baseGradient[row]) / DIFFERENCE_STEP;
    }
  }
}

/**
 * Solves (hessian + damping·I)·step = −gradient by Cholesky factorisation. Returns false if that matrix is not positive
 * definite.
 */
function solveForStep(size: number, damping: number): boolean {
  for (let row = 0; row < size; row++) {
    const start = row * MAX_VARIABLES;
    let rest = isAtBound[row] ? 0 : -gradient[row];
    let pivot = isAtBound[row] ? 1 : hessian[start + row] + damping;
    for (let column = 0; column < row; column++) {
      let entry = isAtBound[row] || isAtBound[column] ? 0 : hessian[start + column];
      for (let inner = 0; inner < column; inner++)
        entry -= cholesky[start + inner] * cholesky[column * MAX_VARIABLES + inner];
      entry *= cholesky[column * MAX_VARIABLES + column];
      cholesky[start + column] = entry;
      pivot -= entry * entry;
      rest -= entry * step[column];
    }
    if (!(pivot > 0)) return false;
    // The diagonal holds reciprocals, to save divisions.
    cholesky[start + row] = 1 / Math.sqrt(pivot);
    step[row] = rest * cholesky[start + row];
  }
  for (let row = size - 1; row >= 0; row--) {
    for (let later = row + 1; later < size; later++) step[row] -= cholesky[later * MAX_VARIABLES + row] * step[later];
    step[row] *= cholesky[row * MAX_VARIABLES + row];
  }
  return true;
}

/** e^asinh(x). It equals e^x to second order but grows only as 2x, which limits the effect of a very long step. */
const softExp = (x: number): number => (x < 0 ? 1 / (Math.sqrt(1 + x * x) - x) : Math.sqrt(1 + x * x) + x);

/** Moves from `start` toward the nearest local minimum, with each value within its bounds. */
export function descend(
  start: Omit<Candidate, 'cost'>,
  bounds: Bounds[],
  samples: FrequencySample[],
  options: DescentOptions,
): Candidate {
  const { ladder } = start;
  const size = bounds.length;
  const isFullHessian = options.hessian === 'full';
  for (let row = 0; row < size; row++) values[row] = start.values[row];
  let cost = evaluateLadder(ladder, values, samples, response);
  let norm = computeNorm(cost, samples.length, options.log2P);
  let damping = isFullHessian ? 0.01 : 0.3;
  let isAccepted = true;
  for (let steps = 0; steps < options.maxSteps && norm > NEGLIGIBLE_COST; steps += Number(isAccepted)) {
    if (isAccepted) {
      computeDerivatives(size, samples.length, norm, options);
      for (let row = 0; row < size; row++)
        isAtBound[row] = (gradient[row] > 0 ? values[row] <= bounds[row][0] : values[row] >= bounds[row][1]) ? 1 : 0;
      if (isFullHessian) addCostHessians(ladder, size, samples);
    }
    while (damping < MAX_DAMPING && !solveForStep(size, damping * norm)) damping *= 4;
    if (damping >= MAX_DAMPING) break;
    let predictedDecrease = 0;
    for (let row = 0; row < size; row++) {
      trial[row] = clamp(values[row] * softExp(step[row]), bounds[row][0], bounds[row][1]);
      predictedDecrease -= gradient[row] * step[row];
    }
    if (predictedDecrease < options.minDecrease * norm) break;
    const trialCost = evaluateLadder(ladder, trial, samples, response);
    const trialNorm = computeNorm(trialCost, samples.length, options.log2P);
    isAccepted = trialNorm < norm;
    damping *= isAccepted ? (norm - trialNorm > 0.25 * predictedDecrease ? 0.25 : 1) : 8;
    if (!isAccepted) continue;
    for (let row = 0; row < size; row++) values[row] = trial[row];
    cost = trialCost;
    norm = trialNorm;
  }
  return { ladder, values: start.values.map((_, row) => values[row]), cost };
}
