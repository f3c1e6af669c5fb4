// The medium of a textbook: no loss and no dispersion, and the same velocity at every impedance.
import { complex, TAU } from '../math/complex.js';
import { wavelengthOf, type MediumModel } from './medium.js';

/** It is used where no other medium is given. A stored design leaves it out, since its lengths are in wavelengths. */
export interface IdealMedium {
  kind: 'ideal';
  velocityFactor: number;
}

export const idealMedium = (velocityFactor = 1): IdealMedium => ({ kind: 'ideal', velocityFactor });

export const idealModel = (velocityFactor: number): MediumModel => ({
  isIdeal: true,
  isLossy: false,
  line(ohms, frequency) {
    const z0 = complex(ohms);
    return (hertz) => ({ gamma: complex(0, (TAU * hertz) / frequency), z0 });
  },
  parameters: (z0) => ({ z0, effectivePermittivity: velocityFactor ** -2, conductorLoss: 0, dielectricLoss: 0 }),
  wavelength: (_, frequency) => wavelengthOf(frequency, velocityFactor),
});

export const AIR = idealModel(1);
