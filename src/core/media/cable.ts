// A cable from its datasheet: the loss is k₀ + k₁√f + k₂f, of which the last term is the dielectric's.
import { best, sum } from '../math/lists.js';
import type { Cable } from '../types.js';
import { DB_PER_NEPER, type LineFigures } from './medium.js';

/** The powers of f that a fit may use. Of two that are as good, the first is taken: one point alone is all √f. */
const TERMS = [[0.5], [0.5, 1], [0, 0.5], [0, 0.5, 1], [0, 1], [1], [0]];
const AS_GOOD = 1e-12;

const dot = (one: number[], other: number[]): number => sum(one.map((value, index) => value * other[index]));

/** The weights of the columns whose sum is nearest to `target`, by Gram–Schmidt. */
function leastSquares([first, ...others]: number[][], target: number[]): number[] {
  if (!first) return [];
  const shareIn = (column: number[]): number => dot(first, column) / dot(first, first);
  const without = (column: number[]): number[] => column.map((value, row) => value - shareIn(column) * first[row]);
  const weights = leastSquares(others.map(without), without(target));
  return [shareIn(target) - dot(weights, others.map(shareIn)), ...weights];
}

/** k₀, k₁ and k₂ in nepers a metre, none of them negative, with the least relative error. */
function fitOf(loss: NonNullable<Cable['loss']>): number[] {
  const points = loss.filter(({ dbPerMetre }) => dbPerMetre > 0);
  if (points.length === 0) return [0, 0, 0];
  const ones = points.map(() => 1);
  const count = new Set(points.map(({ frequency }) => frequency)).size;
  const fits = TERMS.filter((powers) => powers.length <= count).flatMap((powers, rank) => {
    const columns = powers.map((power) => points.map(({ frequency, dbPerMetre }) => frequency ** power / dbPerMetre));
    const weights = leastSquares(columns, ones);
    const misses = points.map((_, row) => sum(columns.map((column, term) => weights[term] * column[row])) - 1);
    const terms = [0, 0.5, 1].map((power) => (weights[powers.indexOf(power)] ?? 0) / DB_PER_NEPER);
    return weights.every((weight) => weight >= 0) ? [{ terms, error: dot(misses, misses) + rank * AS_GOOD }] : [];
  });
  return best(fits, ({ error }) => -error).terms;
}

/** Every impedance is taken to have the same speed and loss. */
export function cableFigures({ velocityFactor, loss = [] }: Cable): (z0: number, hertz: number) => LineFigures {
  const [direct, skin, dielectric] = fitOf(loss);
  const effectivePermittivity = velocityFactor ** -2;
  return (z0, hertz) => ({
    z0,
    effectivePermittivity,
    conductorLoss: direct + skin * Math.sqrt(hertz),
    dielectricLoss: dielectric * hertz,
  });
}
