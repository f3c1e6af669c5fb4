// Touchstone 1, with every digit of each number, so that a file reads back to the same values.
import { add, divide, scale, subtract } from '../../math/complex.js';
import { chainOf } from '../../network/chain.js';
import { checkDesign } from '../../network/check.js';
import { onChart } from '../../network/design.js';
import type { Matrix } from '../../parts/matrix.js';
import type { Complex, Design, Load } from '../../types.js';
import { gammaRows, joinLines, partComments, sortedFrequencies } from './shared.js';

const row = (hertz: number, ...values: Complex[]): string =>
  [hertz, ...values.flatMap(({ re, im }) => [re, im])].join(' ');

const touchstone = (design: Design, reference: number, rows: string[], ...comments: string[]): string =>
  joinLines(partComments(design, '!'), comments, `# Hz S RI R ${reference}`, rows);

/**
 * The load as seen through the network. With no parts, that is the bare load. The format has only a real reference: that
 * is a real source's own impedance, and otherwise z0.
 */
export function toS1p(design: Design, load: Load, frequencies: ArrayLike<number>): string {
  const { source, z0 } = checkDesign(design);
  if (!source?.im) return touchstone(design, source?.re ?? z0, gammaRows(design, load, frequencies, row));
  const comment = `! S11 is against ${z0} ohm, not the source. At a match it reads as the source's conjugate`;
  return touchstone(design, z0, gammaRows(onChart(design), load, frequencies, row), comment);
}

/** Converts an ABCD matrix to S11, S21, S12 and S22. Every part is reciprocal, so S12 equals S21. */
function sParametersOf({ a, b, c, d, divisor }: Matrix, z0: number): Complex[] {
  const [series, shunt] = [scale(b, 1 / z0), scale(c, z0)];
  const total = add(add(a, d), add(series, shunt));
  const imbalance = subtract(series, shunt);
  const asymmetry = subtract(a, d);
  // The divisor cancels in the reflections, and stays in the transmission.
  const transmission = scale(divisor, 2);
  const numerators = [add(imbalance, asymmetry), transmission, transmission, subtract(imbalance, asymmetry)];
  return numerators.map((numerator) => divide(numerator, total));
}

/** The network alone: port 1 at the source and port 2 at the load, both referred to z0. */
export function toS2p(design: Design, frequencies: ArrayLike<number>): string {
  const chain = chainOf(checkDesign(design));
  const rows = sortedFrequencies(frequencies).map((hertz) =>
    row(hertz, ...sParametersOf(chain.setFrequency(hertz).matrix(), design.z0)),
  );
  return touchstone(design, design.z0, rows, '! port 1 is the source, port 2 the load');
}
