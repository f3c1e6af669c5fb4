// The source over frequency.
import { oneOf } from '../input-error.js';
import { complex } from '../math/complex.js';
import { ALMOST_DC } from '../media/medium.js';
import type { Setting } from '../network/design.js';
import type { Complex } from '../types.js';
import { LOAD_MODELS, modelLoad } from './load.js';

/** The source's impedance at any frequency. A series capacitor's is kept finite at 0 Hz. */
export function sourceOf({ z0, frequency, source = complex(z0), sourceModel }: Setting): (hertz: number) => Complex {
  const model = sourceModel ? modelLoad(source, oneOf('sourceModel', sourceModel, LOAD_MODELS), frequency) : source;
  return typeof model === 'function' ? (hertz) => model(Math.max(hertz, ALMOST_DC * frequency)) : () => model;
}
