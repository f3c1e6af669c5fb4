import { complex } from '../complex.js';
import type { MediumModel } from '../media/medium.js';
import type { Complex, Design, Load } from '../types.js';
import { valueAt } from './load.js';

/** What an analysis needs to know beyond a design and its load. */
export interface Conditions {
  /** What the lines, stubs and tapers are made of. By default the ideal medium. */
  medium?: MediumModel;
  /** The source's impedance, with a positive resistance. By default the design's `z0`. */
  source?: Load;
}

/** The source's impedance over frequency. */
export function sourceOf({ z0 }: Design, { source = complex(z0) }: Conditions): (hertz: number) => Complex {
  if (typeof source === 'function') return (hertz) => valueAt(source, hertz, 'source');
  const fixed = valueAt(source, 0, 'source');
  return () => fixed;
}
