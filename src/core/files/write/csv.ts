import { delivery } from '../../analysis/efficiency.js';
import { returnLossOf, vswrOf } from '../../analysis/mismatch.js';
import { response } from '../../analysis/sweep.js';
import { abs, impedanceOf } from '../../math/complex.js';
import { checkDesign } from '../../network/check.js';
import { hasLoss, onChart } from '../../network/design.js';
import type { Design, Load } from '../../types.js';
import { gammaRows, joinLines } from './shared.js';

const COLUMNS = 'Frequency (Hz),Gamma re,Gamma im,Gamma magnitude,VSWR,Return loss (dB),R (ohm),X (ohm)';
const LOSS_COLUMNS = ',Power in load (share of available),Power in load (dB)';

/** `whole` is the network with all that lies between it and the load, and that load. */
export function sweepCsv(design: Design, load: Load, frequencies: ArrayLike<number>, whole: [Design, Load]): string {
  const shareAt = hasLoss(checkDesign(design)) || hasLoss(whole[0]) ? delivery(...whole) : undefined;
  const onLineAt = response(onChart(design), load);
  const rows = gammaRows(design, load, frequencies, (hertz, gamma) => {
    const magnitude = abs(gamma);
    const input = impedanceOf(design.source ? onLineAt(hertz) : gamma, design.z0);
    const share = shareAt?.(hertz);
    const power = share === undefined ? [] : [share, 10 * Math.log10(share)];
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
  return joinLines(COLUMNS + (shareAt ? LOSS_COLUMNS : ''), rows);
}

/** The sweep as a table. An infinite value is an empty cell, since a spreadsheet has no number for it. */
export const toCsv = (design: Design, load: Load, frequencies: ArrayLike<number>): string =>
  sweepCsv(design, load, frequencies, [design, load]);
