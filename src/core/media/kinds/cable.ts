// A cable from its datasheet: the loss is k₀ + k₁√f + k₂f, of which the last term is the dielectric's.
import { positive } from '../../input-error.js';
import { best, sum } from '../../math/lists.js';
import { say } from '../../phrase.js';
import { formatHertz, formatNumber } from '../../text/format.js';
import { formatLoss } from '../../text/ruler.js';
import type { Cable } from '../../types.js';
import { checkLoss, checkVelocityFactor } from '../check.js';
import { idealModel } from '../ideal.js';
import {
  DB_PER_NEPER,
  dbPerMetreOf,
  perLine,
  propagationOf,
  type LineParameters,
  type MediumKind,
  type MediumModel,
} from '../medium.js';
import { cableWording } from '../names.js';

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

/** Lines of every impedance are taken to have the cable's velocity and loss. */
function model({ velocityFactor, loss = [], z0: ownZ0 }: Cable): MediumModel {
  const lossless = { ...idealModel(velocityFactor), ownZ0 };
  if (!loss.some(({ dbPerMetre }) => dbPerMetre > 0)) return lossless;
  const [direct, skin, dielectric] = fitOf(loss);
  const effectivePermittivity = velocityFactor ** -2;
  const parameters = (z0: number, hertz: number): LineParameters => ({
    z0,
    effectivePermittivity,
    conductorLoss: direct + skin * Math.sqrt(hertz),
    dielectricLoss: dielectric * hertz,
  });
  const line = perLine((z0, frequency) => propagationOf((hertz) => parameters(z0, hertz), frequency));
  return { ...lossless, isIdeal: false, isLossy: true, parameters, line };
}

export const CABLE: MediumKind<Cable> = {
  check({ velocityFactor, loss, z0 }) {
    checkVelocityFactor('velocityFactor', velocityFactor);
    checkLoss('loss', loss ?? []);
    if (z0 !== undefined) positive('z0', z0);
  },
  model,
  describe: ({ name, velocityFactor }, line, frequency, units) =>
    say('medium.cableFigures', '{name}: velocity factor {factor}, {loss} at {frequency}.', {
      name: name ? cableWording(name) : say('medium.cable', 'Cable'),
      factor: formatNumber(velocityFactor),
      loss: formatLoss(dbPerMetreOf(line), units),
      frequency: formatHertz(frequency, 6),
    }),
};
