// Damped Newton steps on the logarithms of a ladder's numbers, down a p-norm of its misses.
import { clamp } from '../../math/lists.js';
import type { Candidate, Ladder, Range } from './ladders.js';
import { LadderResponse, MOST_SAMPLES, MOST_VALUES, respond } from './response.js';
import type { FrequencySample } from './samples.js';

export interface Effort {
  /** The norm's p is 2 to this power. The higher it is, the nearer the norm is to the worst miss. */
  sharpness: number;
  /** The most that it takes. One that is tried and refused does not count. */
  steps: number;
  /** It stops at a step that gains less than this share. */
  settled: number;
  /** Whether to find the true curvature, by differences. Otherwise it is Gauss and Newton's, which is cheaper. */
  isExact: boolean;
}

/** A |Γ| of 1e-6. */
const PERFECT = 1e-12;
const NUDGE = 1e-7;
const NEGLIGIBLE_WEIGHT = 1e-6;
const MOST_DAMPING = 1e12;

// Room for one descent, which never pauses.
const response = new LadderResponse();
const { misses, slopes, waveSlopesRe, waveSlopesIm } = response;
const values = new Float64Array(MOST_VALUES);
const trial = new Float64Array(MOST_VALUES);
/** The norm's slope by each sample's miss. */
const weights = new Float64Array(MOST_SAMPLES);
const gradient = new Float64Array(MOST_VALUES);
/** The lower triangles of the curvature and of its factors. */
const curvature = new Float64Array(MOST_VALUES * MOST_VALUES);
const factors = new Float64Array(MOST_VALUES * MOST_VALUES);
const move = new Float64Array(MOST_VALUES);
const isHeld = new Uint8Array(MOST_VALUES);

/** The norm of the last response, whose weights it leaves behind. */
function normOf(worst: number, count: number, sharpness: number): number {
  let total = 0;
  for (let index = 0; index < count; index++) {
    let power = misses[index] / worst;
    for (let squaring = 0; squaring < sharpness; squaring++) power = power > 1e-20 ? power * power : 0;
    weights[index] = power;
    total += power;
  }
  let root = total;
  for (let halving = 0; halving < sharpness; halving++) root = Math.sqrt(root);
  for (let index = 0; index < count; index++) weights[index] *= (worst * root) / (total * misses[index]);
  return worst * root;
}

/** The norm's gradient and curvature at the last response. */
function takeShape(size: number, count: number, norm: number, { sharpness, isExact }: Effort): void {
  for (let row = 0; row < size; row++) {
    let total = 0;
    for (let index = 0; index < count; index++) total += weights[index] * slopes[index * MOST_VALUES + row];
    gradient[row] = total;
  }
  const excess = (1 << sharpness) - 1;
  for (let row = 0; row < size; row++)
    for (let column = 0; column <= row; column++) {
      let ofWaves = 0;
      let ofNorm = 0;
      for (let index = 0, at = 0; index < count; index++, at += MOST_VALUES) {
        const weight = weights[index];
        if (!isExact)
          ofWaves +=
            weight *
            (waveSlopesRe[at + row] * waveSlopesRe[at + column] + waveSlopesIm[at + row] * waveSlopesIm[at + column]);
        if (excess > 0) ofNorm += (weight * slopes[at + row] * slopes[at + column]) / misses[index];
      }
      curvature[row * MOST_VALUES + column] =
        2 * ofWaves + excess * (ofNorm - (gradient[row] * gradient[column]) / norm);
    }
}

/** Adds the misses' own curvature, from the change in their slopes. */
function addTrueCurvature(ladder: Ladder, size: number, samples: FrequencySample[]): void {
  const active: FrequencySample[] = [];
  const shares: number[] = [];
  move.fill(0);
  samples.forEach((sample, index) => {
    if (weights[index] < NEGLIGIBLE_WEIGHT) return;
    active.push(sample);
    shares.push(weights[index]);
    for (let row = 0; row < size; row++) move[row] += weights[index] * slopes[index * MOST_VALUES + row];
  });
  for (let column = 0; column < size; column++) {
    if (isHeld[column]) continue;
    const value = values[column];
    values[column] *= 1 + NUDGE;
    respond(ladder, values, active, response);
    values[column] = value;
    for (let row = column; row < size; row++) {
      let total = 0;
      for (let index = 0; index < active.length; index++) total += shares[index] * slopes[index * MOST_VALUES + row];
      curvature[row * MOST_VALUES + column] += (total - move[row]) / NUDGE;
    }
  }
}

/** Finds the move by Cholesky's method. It fails where the damped curvature is not that of a bowl. */
function findMove(size: number, damping: number): boolean {
  for (let row = 0; row < size; row++) {
    const start = row * MOST_VALUES;
    let rest = isHeld[row] ? 0 : -gradient[row];
    let pivot = isHeld[row] ? 1 : curvature[start + row] + damping;
    for (let column = 0; column < row; column++) {
      let entry = isHeld[row] || isHeld[column] ? 0 : curvature[start + column];
      for (let inner = 0; inner < column; inner++)
        entry -= factors[start + inner] * factors[column * MOST_VALUES + inner];
      entry *= factors[column * MOST_VALUES + column];
      factors[start + column] = entry;
      pivot -= entry * entry;
      rest -= entry * move[column];
    }
    if (!(pivot > 0)) return false;
    // The diagonal is kept inverted.
    factors[start + row] = 1 / Math.sqrt(pivot);
    move[row] = rest * factors[start + row];
  }
  for (let row = size - 1; row >= 0; row--) {
    for (let later = row + 1; later < size; later++) move[row] -= factors[later * MOST_VALUES + row] * move[later];
    move[row] *= factors[row * MOST_VALUES + row];
  }
  return true;
}

/** e^x to the second order, but only 2x for a long stride, which keeps a wild one in bounds. */
const stretchBy = (x: number): number => (x < 0 ? 1 / (Math.sqrt(1 + x * x) - x) : Math.sqrt(1 + x * x) + x);

/** A better candidate near `start`, with each number within its range. */
export function descend(
  start: Omit<Candidate, 'miss'>,
  ranges: Range[],
  samples: FrequencySample[],
  effort: Effort,
): Candidate {
  const { ladder } = start;
  const size = ranges.length;
  for (let row = 0; row < size; row++) values[row] = start.values[row];
  let miss = respond(ladder, values, samples, response);
  let norm = normOf(miss, samples.length, effort.sharpness);
  let damping = effort.isExact ? 0.01 : 0.3;
  let hasMoved = true;
  for (let step = 0; step < effort.steps && norm > PERFECT; step += Number(hasMoved)) {
    if (hasMoved) {
      takeShape(size, samples.length, norm, effort);
      for (let row = 0; row < size; row++)
        isHeld[row] = (gradient[row] > 0 ? values[row] <= ranges[row][0] : values[row] >= ranges[row][1]) ? 1 : 0;
      if (effort.isExact) addTrueCurvature(ladder, size, samples);
    }
    while (damping < MOST_DAMPING && !findMove(size, damping * norm)) damping *= 4;
    if (damping >= MOST_DAMPING) break;
    let promise = 0;
    for (let row = 0; row < size; row++) {
      trial[row] = clamp(values[row] * stretchBy(move[row]), ranges[row][0], ranges[row][1]);
      promise -= gradient[row] * move[row];
    }
    if (promise < effort.settled * norm) break;
    const nextMiss = respond(ladder, trial, samples, response);
    const next = normOf(nextMiss, samples.length, effort.sharpness);
    hasMoved = next < norm;
    damping *= hasMoved ? (norm - next > 0.25 * promise ? 0.25 : 1) : 8;
    if (!hasMoved) continue;
    for (let row = 0; row < size; row++) values[row] = trial[row];
    miss = nextMiss;
    norm = next;
  }
  return { ladder, values: start.values.map((_, row) => values[row]), miss };
}
