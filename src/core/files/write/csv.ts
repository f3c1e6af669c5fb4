import { returnLossOf, vswrOf } from '../../analysis/mismatch.js';
import { abs, impedanceOf } from '../../complex.js';
import type { Design, Load } from '../../types.js';
import { gammaRows, textOf } from './shared.js';

/** The sweep as a table. An infinite value is an empty cell, since a spreadsheet has no number for it. */
export const toCsv = (design: Design, load: Load, frequencies: ArrayLike<number>): string =>
  textOf(
    'Frequency (Hz),Gamma re,Gamma im,Gamma magnitude,VSWR,Return loss (dB),R (ohm),X (ohm)',
    gammaRows(design, load, frequencies, (hertz, gamma) => {
      const magnitude = abs(gamma);
      const input = impedanceOf(gamma, design.z0);
      return [hertz, gamma.re, gamma.im, magnitude, vswrOf(magnitude), returnLossOf(magnitude), input.re, input.im]
        .map((value) => (Number.isFinite(value) ? value : ''))
        .join();
    }),
  );
