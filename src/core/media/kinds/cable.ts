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

/** The sets of powers of f that a fit may use. The earlier wins a tie, so a single point gives a loss that is all √f. */
const TERMS = [[0.5], [0.5, 1], [0, 0.5], [0, 0.5, 1], [0, 1], [1], [0]];
const TIE_BREAK = 1e-12;

const dot = (one: number[], other: number[]): number => sum(one.map((value, index) => value * other[index]));

/** Linear least squares by modified Gram–Schmidt: the weights of the columns whose sum is nearest to `target`. */
function leastSquares([first, ...others]: number[][], target: number[]): number[] {
  if (!first) return [];
  const projectionOf = (column: number[]): number => dot(first, column) / dot(first, first);
  const without = (column: number[]): number[] => column.map((value, row) => value - projectionOf(column) * first[row]);
  const weights = leastSquares(others.map(without), without(target));
  return [projectionOf(target) - dot(weights, others.map(projectionOf)), ...weights];
}

/** k₀, k₁ and k₂ in nepers per metre: non-negative least squares on the relative error, by trying each set of terms. */
function fitOf(loss: NonNullable<Cable['loss']>): number[] {
  const points = loss.filter(({ dbPerMetre }) => dbPerMetre > 0);

  const ones = points.map(() => 1);
  const count = new Set(points.map(({ frequency }) => frequency)).size;
  const fits = TERMS.filter((powers) => powers.length <= count).flatMap((powers, rank) => {
    const columns = powers.map((power) => points.map(({ frequency, dbPerMetre }) => frequency ** power / dbPerMetre));
    const weights = leastSquares(columns, ones);
    const residuals = points.map((_, row) => sum(columns.map((column, term) => weights[term] * column[row])) - 1);
    const terms = [0, 0.5, 1].map((power) => (weights[powers.indexOf(power)] ?? 0) / DB_PER_NEPER);
    return weights.every((weight) => weight >= 0)
      ? [{ terms, error: dot(residuals, residuals) + rank * TIE_BREAK }]
      : [];
  });
  return best(fits, ({ error }) => -error).terms;
}

/** Lines of every impedance are taken to have the cable's velocity and loss. */
function model({ velocityFactor, loss = [], z0: ownZ0 }: Cable): MediumModel {
  const lossless = { ...idealModel(velocityFactor), ownZ0 };
  if (!loss.some(({ dbPerMetre }) => dbPerMetre > 0)) return lossless;
  const [constant, skin, dielectric] = fitOf(loss);
  const effectivePermittivity = velocityFactor ** -2;
  const parameters = (z0: number, hertz: number): LineParameters => ({
    z0,
    effectivePermittivity,
    conductorLoss: constant + skin * Math.sqrt(hertz),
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
