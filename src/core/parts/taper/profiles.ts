import type { Taper } from '../../types.js';

/** Γ₀ = ½ ln(Z_load/Z_source) */
export const halfLogRatio = ({ zLoad, zSource }: Taper): number => Math.log(zLoad / zSource) / 2;

/** cosh A = |Γ₀|/ripple. With a ripple above |Γ₀|, only the two end steps remain. */
export const klopfensteinA = (taper: Taper): number =>
  Math.acosh(Math.max(1, Math.abs(halfLogRatio(taper)) / (taper.ripple ?? Infinity)));

/** φ(x, A) = ∫₀ˣ I₁(A√(1 − y²))/(A√(1 − y²)) dy, integrating the power series of I₁ term by term. */
function phi(x: number, a: number): number {
  let coefficient = 1;
  let power = x / 2;
  let integral = power;
  let total = integral;
  for (let k = 1; coefficient > 1e-16; k++) {
    coefficient *= (a * a) / (4 * k * (k + 1));
    power *= 1 - x * x;
    integral = (power + 2 * k * integral) / (2 * k + 1);
    total += coefficient * integral;
  }
  return total;
}

/** Z(u), with u from 0 at the source to 1 at the load. Klopfenstein's stops one step short of each end's impedance. */
export function profileOf(taper: Taper): (u: number) => number {
  const { zLoad, zSource } = taper;
  const arithmetic = (share: number): number => zSource * (1 - share) + zLoad * share;
  const geometric = (share: number): number => zSource * (zLoad / zSource) ** share;
  const a = klopfensteinA(taper);
  const swing = (a * a) / (2 * Math.cosh(a));
  return {
    linear: arithmetic,
    exponential: geometric,
    triangular: (u: number) => geometric(u < 0.5 ? 2 * u * u : 4 * u - 2 * u * u - 1),
    'raised-cosine': (u: number) => arithmetic(Math.sin((Math.PI * u) / 2) ** 2),
    klopfenstein: (u: number) => geometric(0.5 + swing * phi(2 * u - 1, a)),
  }[taper.profile];
}
