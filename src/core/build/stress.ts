// Each part's voltage, current and heat at one frequency.
import { valueAt } from '../analysis/load.js';
import { sourceOf } from '../analysis/source.js';
import { scalePhasors, trace } from '../analysis/trace.js';
import { abs, conjugate, divide, multiply, OPEN, ZERO } from '../math/complex.js';
import { highestValue } from '../math/curve-search.js';
import { contextsIn, losesPower } from '../network/design.js';
import type { PartContext } from '../parts/kind.js';
import { kindOf } from '../parts/kinds.js';
import { drivingVoltage, phasorsOf, throughUndivided, type Matrix, type Phasors } from '../parts/matrix.js';
import { hasLine, isBranch, isTapered } from '../parts/parts.js';
import type { UniformLine } from '../parts/spice-line.js';
import type { Design, Load, Part, Taper } from '../types.js';
import { maximaAlong, type Maxima } from './line-stress.js';

export interface Stress {
  /** The voltage across an L, C or R, or the highest along a line. */
  peakVolts: number;
  /** The current through an L, C or R, or the highest along a line. */
  rmsAmps: number;
  heatWatts: number;
  /** The heat at the hottest point of a line or stub, in watts per wavelength. */
  heatDensity: number;
}

/** The voltages and currents on the two sides of one part. */
interface Stage {
  /** The phasors on the load side, in any scale. */
  end: Phasors;
  matrix: Matrix;
  /** The phasors on the source side: the matrix times `end`, without dividing by the matrix's divisor. */
  start: Phasors;
  /** The factor that scales `start` to true rms values. */
  factor: number;
}

/** A value below this fraction of the source's own voltage, current or power is only rounding error. */
const NEGLIGIBLE = 1e-10;
const SAMPLES_PER_WAVELENGTH = 32;

export const zeroIfNegligible = (value: number, reference: number): number =>
  value < NEGLIGIBLE * reference ? 0 : value;

const powerOf = ({ voltage, current }: Phasors): number => multiply(voltage, conjugate(current)).re;
const magnitudeOf = ({ voltage, current }: Phasors, z0: number): number => Math.hypot(abs(voltage), z0 * abs(current));

/**
 * Finds the ratio of voltage to current from the load to the source, and then their magnitudes from the source to the
 * load. Nothing is divided by an open, a short or a long line's loss, so all results stay finite.
 */
function stagesOf(matrices: Matrix[], load: Phasors, z0: number, inputMagnitude: (input: Phasors) => number): Stage[] {
  let plane = load;
  const stages = matrices.map((matrix): Stage => {
    const [end, start] = [plane, throughUndivided(matrix, plane)];
    const factor = 1 / magnitudeOf(start, z0);
    plane = scalePhasors(start, factor);
    return { end, matrix, start, factor };
  });
  let magnitude = inputMagnitude(plane);
  for (const stage of stages.toReversed()) {
    stage.factor *= magnitude;
    magnitude = stage.factor * abs(stage.matrix.divisor);
  }
  return stages;
}

function alongTaper(design: Design, taper: Taper, hertz: number, input: Phasors, end: Phasors): Maxima {
  const [passage] = trace({ ...design, parts: [taper] }, divide(end.voltage, end.current), hertz).passages;
  const factor = magnitudeOf(input, design.z0) / magnitudeOf(passage(1), design.z0);
  const step = 1 / (SAMPLES_PER_WAVELENGTH * Math.max(1, (taper.length * hertz) / design.frequency));
  const highest = (key: keyof Phasors): number =>
    factor * highestValue((fraction) => abs(passage(fraction)[key]), 0, 1, step);
  return { volts: highest('voltage'), amps: highest('current'), heatDensity: 0 };
}

function stressIn(
  design: Design,
  context: PartContext,
  part: Part,
  hertz: number,
  stage: Stage,
): Maxima & { watts: number } {
  const { end, matrix, start, factor } = stage;

  const along = ({ z0, length }: UniformLine, near: Phasors, far: Phasors): Maxima =>
    maximaAlong(context.medium.line(z0, context.frequency)(hertz), length, near, far);
  const atTerminals = (...ports: Phasors[]): Maxima => ({
    volts: Math.max(...ports.map(({ voltage }) => abs(voltage))),
    amps: Math.max(...ports.map(({ current }) => abs(current))),
    heatDensity: 0,
  });
  if (isBranch(part)) {
    // A shunt part shares the main line's voltage, and a series part its current.
    const shared = part.connection === 'shunt' ? end.voltage : end.current;
    const branchPhasors = scalePhasors(kindOf(part).impedance(part, context)(hertz), factor * abs(shared));
    const highest = hasLine(part)
      ? along(part, branchPhasors, phasorsOf(part.termination === 'open' ? OPEN : ZERO))
      : atTerminals(branchPhasors);
    return { ...highest, watts: powerOf(branchPhasors) };
  }
  const [input, output] = [scalePhasors(start, factor), scalePhasors(end, factor * abs(matrix.divisor))];
  const watts = powerOf(input) - powerOf(output);
  if (isTapered(part)) return { ...alongTaper(design, part, hertz, input, end), watts };
  return { ...(hasLine(part) ? along(part, input, end) : atTerminals(input, output)), watts };
}

/** At any frequency, the stress of the part with a given index. `watts` is the power available from the source. */
export function stressCurve(design: Design, load: Load, watts: number): (hertz: number) => (index: number) => Stress {
  const { parts, z0 } = design;
  const contextOf = contextsIn(design);
  const matrices = parts.map((part) => kindOf(part).matrix(part, contextOf(part)));
  const sourceAt = sourceOf(design);
  return (hertz) => {
    const source = sourceAt(hertz);
    const stages = stagesOf(
      matrices.map((matrixAt) => matrixAt(hertz)),
      phasorsOf(valueAt(load, hertz)),
      z0,
      (input) => Math.sqrt(4 * watts * source.re) / abs(drivingVoltage(input, source)),
    );
    return (index) => {
      const stress = stressIn(design, contextOf(parts[index]), parts[index], hertz, stages[index]);
      return {
        peakVolts: Math.SQRT2 * zeroIfNegligible(stress.volts, Math.sqrt(watts * z0)),
        rmsAmps: zeroIfNegligible(stress.amps, Math.sqrt(watts / z0)),
        heatWatts: losesPower(parts[index], design) ? zeroIfNegligible(stress.watts, watts) : 0,
        heatDensity: stress.heatDensity,
      };
    };
  };
}
