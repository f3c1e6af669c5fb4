// Transducer gain: the fraction of the source's available power that reaches the load.
import { within } from '../input-error.js';
import { abs, isOpen } from '../math/complex.js';
import { chainOf, MAX_HERTZ } from '../network/chain.js';
import { checkDesign } from '../network/check.js';
import { drivingVoltage, phasorsOf, throughUndivided } from '../parts/matrix.js';
import type { Design, Load } from '../types.js';
import { valueAt } from './load.js';
import { sourceOf } from './source.js';
import { countOf } from './sweep.js';

/** 4·Rs·R·|I|²/|Vs|² as a function of frequency, where I is the load's current and Vs the source's voltage. */
export function transducerGain(design: Design, load: Load): (hertz: number) => number {
  const chain = chainOf(design);
  const sourceAt = sourceOf(design);
  return (hertz) => {
    const [impedance, source] = [valueAt(load, hertz), sourceAt(hertz)];
    if (isOpen(impedance) || impedance.re === 0) return 0;
    const matrix = chain.setFrequency(hertz).matrix();
    const drive = drivingVoltage(throughUndivided(matrix, phasorsOf(impedance)), source);
    return 4 * source.re * impedance.re * (abs(matrix.divisor) / abs(drive)) ** 2;
  };
}

/** The power in the load over the power available from the source, at each of the frequencies. */
export function efficiency(design: Design, load: Load, frequencies: ArrayLike<number>): Float64Array {
  const gainAt = transducerGain(checkDesign(design), load);
  return Float64Array.from({ length: countOf(frequencies) }, (_, index) =>
    gainAt(within('frequencies', frequencies[index], 0, MAX_HERTZ)),
  );
}
