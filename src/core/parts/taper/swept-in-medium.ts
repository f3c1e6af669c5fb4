// A taper in a medium over many frequencies, by interpolation.
import { complex, divide, ONE, TAU } from '../../math/complex.js';
import type { Taper } from '../../types.js';
import type { PartContext } from '../kind.js';
import type { LosslessMatrix, Matrix } from '../matrix.js';
import { taperMatrixIn } from './in-medium.js';
import { interpolated, WINDOW } from './interpolated.js';

/** Below this fraction of the first window, the loss changes too sharply toward 0 Hz to be interpolated. */
const LOWEST_FRACTION = 1 / 40;
/** The widest window, as a multiple of the design frequency: dispersion must stay gentle across it. */
const WIDEST = 3;
/** Beyond this many nepers the exact matrix is used, since dividing it for interpolation could overflow. */
const MAX_LOSS = 5;

/** The real and the imaginary parts of the matrix are each interpolated against √f, in which skin loss is smooth. */
function windowOf(exact: (hertz: number) => Matrix, low: number, high: number): (hertz: number) => Matrix {
  const known = new Map<number, Matrix>();
  const partOf =
    (key: 're' | 'im') =>
    (root: number): LosslessMatrix => {
      const matrix = known.get(root) ?? exact(root * root);
      known.set(root, matrix);
      const [a, b, c, d] = [matrix.a, matrix.b, matrix.c, matrix.d].map((entry) => divide(entry, matrix.divisor)[key]);
      return { a, b, c, d };
    };
  const [realAt, imaginaryAt] = (['re', 'im'] as const).map((key) =>
    interpolated(partOf(key), Math.sqrt(low), Math.sqrt(high)),
  );
  return (hertz) => {
    const [re, im] = [realAt(Math.sqrt(hertz)), imaginaryAt(Math.sqrt(hertz))];
    return {
      a: complex(re.a, im.a),
      b: complex(re.b, im.b),
      c: complex(re.c, im.c),
      d: complex(re.d, im.d),
      divisor: ONE,
    };
  };
}

/** The whole taper's matrix. At the design frequency it is always exact. */
export function sweptTaperMatrix(context: PartContext, taper: Taper): (hertz: number) => Matrix {
  const { frequency, medium } = context;
  const exact = taperMatrixIn(context, taper, 1, 0);
  const width = frequency * Math.min(WIDEST, (0.75 * WINDOW) / (TAU * taper.length));
  const windowAt = (index: number): typeof exact => {
    const high = (index + 1) * width;
    const loss = medium.line(taper.zSource, frequency)(high).gamma.re * taper.length;
    return loss > MAX_LOSS ? exact : windowOf(exact, Math.max(index, LOWEST_FRACTION) * width, high);
  };
  const windows: (typeof exact)[] = [];
  return (hertz) => {
    if (hertz === frequency || hertz < LOWEST_FRACTION * width) return exact(hertz);
    const index = Math.floor(hertz / width);
    return (windows[index] ??= windowAt(index))(hertz);
  };
}
