import { complex, TAU } from '../math/complex.js';
import type { MediumModel } from './medium.js';

/** No loss and no dispersion: γ = jβ in proportion to frequency, and a real Z₀ that does not change. */
export const IDEAL: MediumModel = {
  line(ohms, frequency) {
    const z0 = complex(ohms);
    return (hertz) => ({ gamma: complex(0, (TAU * hertz) / frequency), z0 });
  },
};
