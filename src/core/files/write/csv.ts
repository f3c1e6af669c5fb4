// A frequency sweep as CSV.
import { transducerGain } from '../../analysis/efficiency.js';
import { returnLossOf, vswrOf } from '../../analysis/mismatch.js';
import { response } from '../../analysis/sweep.js';
import { abs, impedanceOf } from '../../math/complex.js';
import { checkDesign } from '../../network/check.js';
import { hasLoss, onChart } from '../../network/design.js';
import type { Design, Load } from '../../types.js';
import { gammaRows, joinLines } from './shared.js';

const COLUMNS = 'Frequency (Hz),Gamma re,Gamma im,Gamma magnitude,VSWR,Return loss (dB),R (ohm),X (ohm)';
const LOSS_COLUMNS = ',Power in load (share of available),Power in load (dB)';

/** `whole` gives the power columns. It is the network with any feedline after it, and the load at the far end. */
export function sweepCsv(design: Design, load: Load, frequencies: ArrayLike<number>, whole: [Design, Load]): string {
  const efficiencyAt = hasLoss(checkDesign(design)) || hasLoss(whole[0]) ? transducerGain(...whole) : undefined;
  const gammaOnZ0At = response(onChart(design), load);
  const rows = gammaRows(design, load, frequencies, (hertz, gamma) => {
    const magnitude = abs(gamma);
    const input = impedanceOf(design.source ? gammaOnZ0At(hertz) : gamma, design.z0);
    const efficiency = efficiencyAt?.(hertz);
    const power = efficiency === undefined ? [] : [efficiency, 10 * Math.log10(efficiency)];
    return [
      hertz,
      gamma.re,
      gamma.im,
      magnitude,
      vswrOf(magnitude),
      returnLossOf(magnitude),
      input.re,
      input.im,
      ...power,
    ]
      .map((value) => (Number.isFinite(value) ? value : ''))
      .join();
  });
  return joinLines(COLUMNS + (efficiencyAt ? LOSS_COLUMNS : ''), rows);
}

/** The sweep as a table. An infinite value is an empty cell, since a spreadsheet has no number for it. */
export const toCsv = (design: Design, load: Load, frequencies: ArrayLike<number>): string =>
  sweepCsv(design, load, frequencies, [design, load]);
