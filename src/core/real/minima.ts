// The best matches that a network can give with any values, by multi-start Levenberg–Marquardt minimisation of |Γ|.
import { abs, complex, scale } from '../math/complex.js';
import { clamp, times } from '../math/lists.js';
import { leastError, type Pair } from '../math/minimise.js';
import { modelOfPart } from '../network/design.js';
import { isLumped } from '../parts/parts.js';
import { withAmount, type Piece, type Problem } from '../problem/outcome.js';
import type { Complex, Part, Quantity } from '../types.js';
import { gammaAtFraction } from './continuation.js';
import { withImmittance } from './variables.js';

export interface Minimum {
  pieces: Piece[];
  /** |Γ| at the design frequency. */
  gamma: number;
}

/** Sets one value of a network, which runs through its whole range as `position` goes from 0 to 1. */
type Setter = (pieces: Piece[], position: number) => Piece[];

/** The starting positions of each of the two variables. */
const STARTS = times(4, (index) => (index + 0.5) / 4);
const NEARLY_ZERO = 1e-4;
/** A section's impedance stays within this factor of the load and source impedances. */
const MAX_IMPEDANCE_RATIO = 10;

function impedanceLimits(problem: Problem, part: Part): number[] {
  const { load, z0, source = complex(z0), frequency } = problem;
  const ends = [abs(load), abs(source)];
  const limits = [Math.min(...ends) / MAX_IMPEDANCE_RATIO, Math.max(...ends) * MAX_IMPEDANCE_RATIO];
  const range = modelOfPart(part, problem).impedanceRange?.(frequency);
  if (!range) return limits;
  // The limits are slightly inside the medium's range, so that a rounded impedance can still be made.
  const [min, max] = range;
  return limits.map((ohms) => clamp(ohms, 1.01 * min, 0.99 * max));
}

function setterFor(problem: Problem, piece: Piece, index: number, quantity: Quantity): Setter {
  const { part } = piece;
  if (isLumped(part)) {
    const unit = part.connection === 'series' ? problem.z0 : 1 / problem.z0;
    return (pieces, position) =>
      pieces.with(index, withImmittance(piece, part.connection, unit * Math.tan(Math.PI * (position - 0.5)), problem));
  }
  const [min, max] = quantity === 'z0' ? impedanceLimits(problem, part) : [];
  const amountAt = (position: number): number => (min ? min * (max / min) ** position : position / 2);
  return (pieces, position) => pieces.with(index, withAmount(pieces[index], quantity, amountAt(position)));
}

/**
 * Returns one minimum for each starting point, so most minima appear several times. The variables are the last two
 * values that the method finds. A length ranges from 0 to λ/2.
 */
export function minimaOf(problem: Problem, network: Piece[]): Minimum[] {
  const setters = network
    .flatMap((piece, index) => piece.found.map((quantity) => setterFor(problem, piece, index, quantity)))
    .slice(-2);
  const piecesAt = (positions: number[]): Piece[] =>
    setters.reduce((pieces, set, index) => set(pieces, positions[index]), network);
  const gammaOf = gammaAtFraction(problem, 1);
  // Γ/√(1 − |Γ|²) keeps a slope far from a match, where |Γ| itself is flat.
  const errorAt = (positions: number[]): Complex => {
    const gamma = gammaOf(piecesAt(positions));
    return scale(gamma, 1 / Math.sqrt(1 - abs(gamma) ** 2));
  };
  const minimumAt = (positions: number[]): Minimum => {
    const pieces = piecesAt(positions);
    return { pieces, gamma: abs(gammaOf(pieces)) };
  };
  const minimumFrom = (start: Pair): Minimum => {
    const positions = leastError(errorAt, start);
    // The search approaches a length of zero but does not reach it, and so short a line is not worth building.
    const [found, trimmed] = [positions, positions.map((at) => (at < NEARLY_ZERO ? 0 : at))].map(minimumAt);
    return trimmed.gamma <= 1.0001 * found.gamma ? trimmed : found;
  };
  return STARTS.flatMap((first) => STARTS.map((second) => minimumFrom([first, second])));
}
