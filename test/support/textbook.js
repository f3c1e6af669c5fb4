// Broadband designs as a student works them out by small-reflection theory. It shares no code with the library.
import { plainProfile, spread } from './plain-analysis.js';

/** Γ₀ … Γ_N of e^(−jNθ)·shape(θ) = Σ Γₙ·e^(−2jnθ), by sampling θ. */
function reflectionsOf(count, shape) {
  const angles = spread(0, Math.PI, count + 1).slice(0, -1);
  return spread(0, count, count).map(
    (n) => angles.reduce((sum, angle) => sum + shape(angle) * Math.cos((count - 2 * n) * angle), 0) / (count + 1),
  );
}

const chebyshev = (n, x) => (n < 2 ? x ** n : 2 * x * chebyshev(n - 1, x) - chebyshev(n - 2, x));

/** From the source on. */
export function textbookSections({ response, count, resistance, z0, ripple }) {
  const total = Math.log(resistance / z0) / 2;
  const secant = Math.cosh(Math.acosh(Math.abs(total) / ripple) / count);
  const shape =
    response === 'binomial'
      ? (angle) => total * Math.cos(angle) ** count
      : (angle) => Math.sign(total) * ripple * chebyshev(count, secant * Math.cos(angle));
  let impedance = z0;
  return reflectionsOf(count, shape)
    .slice(0, -1)
    .map((gamma) => (impedance *= Math.exp(2 * gamma)));
}

/** In wavelengths: βL = A for Klopfenstein's, and otherwise the last βL at which ½∫ e^(−2jβz) d(ln Z) is above the ripple. */
export function textbookTaperLength({ profile, resistance, z0, ripple }) {
  if (profile === 'klopfenstein') return Math.acosh(Math.abs(Math.log(resistance / z0)) / 2 / ripple) / (2 * Math.PI);
  const levels = spread(0, 1, 120)
    .map(plainProfile({ profile, zLoad: resistance, zSource: z0 }))
    .map(Math.log);
  const gammaAt = (length) => {
    const sum = (part) =>
      levels
        .slice(1)
        .reduce((all, level, k) => all + (level - levels[k]) * part((4 * Math.PI * length * (k + 0.5)) / 120), 0);
    return Math.hypot(sum(Math.cos), sum(Math.sin)) / 2;
  };
  return spread(5, 0, 1000).find((length) => gammaAt(length) > ripple) + 0.005;
}
