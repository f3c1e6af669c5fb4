// Voltage and current at every point of a network.
import { within } from '../input-error.js';
import { abs, add, divide, multiply, scale, subtract } from '../math/complex.js';
import { MAX_HERTZ } from '../network/chain.js';
import { checkDesign } from '../network/check.js';
import { contextsIn } from '../network/design.js';
import type { PartContext } from '../parts/kind.js';
import { kindOf } from '../parts/kinds.js';
import { drivingVoltage, phasorsOf, through, type Phasors } from '../parts/matrix.js';
import { isSection } from '../parts/parts.js';
import type { Complex, Component, Design, Load, Section } from '../types.js';
import { valueAt } from './load.js';
import { sourceOf } from './source.js';

/** The voltage and current at a fraction of the way through one part, from 0 on its load side to 1 on its source side. */
export type Passage = (fraction: number) => Phasors;

/** A taper is integrated once, to this many evenly spaced points. Any other point is integrated from the one before it. */
export const TAPER_STOPS = 32;

function sectionPassage(part: Section, context: PartContext, hertz: number, start: Phasors): Passage {
  const kind = kindOf(part);
  const matrixAt = kind.matrix(part, context);
  if (kind.isUniform) return (fraction) => through(matrixAt(hertz, 0, fraction), start);
  const stops = [start];
  const onward = (stop: number, fraction: number): Phasors =>
    through(matrixAt(hertz, stop / TAPER_STOPS, fraction), stops[stop]);
  for (let stop = 0; stop < TAPER_STOPS; stop++) stops.push(onward(stop, (stop + 1) / TAPER_STOPS));
  return (fraction) => {
    const stop = Math.floor(fraction * TAPER_STOPS);
    return fraction === stop / TAPER_STOPS ? stops[stop] : onward(stop, fraction);
  };
}

/** A component has no length on the main line. For drawing, its voltage and current are interpolated linearly across it. */
function componentPassage(
  part: Component,
  context: PartContext,
  hertz: number,
  { voltage, current }: Phasors,
): Passage {
  const { a, b, c, d, divisor } = kindOf(part).matrix(part, context)(hertz);
  const term = (entry: Complex, phasor: Complex): Complex => multiply(divide(entry, divisor), phasor);
  const voltageChange = add(term(subtract(a, divisor), voltage), term(b, current));
  const currentChange = add(term(c, voltage), term(subtract(d, divisor), current));
  return (fraction) => ({
    voltage: add(voltage, scale(voltageChange, fraction)),
    current: add(current, scale(currentChange, fraction)),
  });
}

export interface Trace {
  /** One for each part, from the load to the source. */
  passages: Passage[];
  atLoad: Phasors;
  /** The amplitude of the wave on a line of `z0` that carries the power available from the source. */
  incident: number;
}

export function trace(design: Design, load: Load, hertz = design.frequency): Trace {
  const atLoad = phasorsOf(valueAt(load, hertz));
  const contextOf = contextsIn(design);
  let phasors = atLoad;
  const passages = design.parts.map((part) => {
    const context = contextOf(part);
    const inside = isSection(part)
      ? sectionPassage(part, context, hertz, phasors)
      : componentPassage(part, context, hertz, phasors);
    phasors = inside(1);
    return inside;
  });
  const source = sourceOf(design)(hertz);
  const incident = (abs(drivingVoltage(phasors, source)) / 2) * Math.sqrt(design.z0 / source.re);
  return { passages, atLoad, incident };
}

export const scalePhasors = ({ voltage, current }: Phasors, factor: number): Phasors => ({
  voltage: scale(voltage, factor),
  current: scale(current, factor),
});

export const forwardWave = ({ voltage, current }: Phasors, z0: number): Complex =>
  scale(add(voltage, scale(current, z0)), 0.5);

export function reflectionAt(phasors: Phasors, z0: number): Complex {
  const forward = forwardWave(phasors, z0);
  return divide(subtract(phasors.voltage, forward), forward);
}

/** The impedance looking toward the load: first the load's own, then after each part. */
export function impedances(design: Design, load: Load, hertz?: number): Complex[] {
  const { frequency } = checkDesign(design);
  return impedancesIn(trace(design, load, within('frequency', hertz ?? frequency, 0, MAX_HERTZ)));
}

export function impedancesIn({ atLoad, passages }: Trace): Complex[] {
  const planes = [atLoad, ...passages.map((inside) => inside(1))];
  // A copy, since an open circuit is one shared object.
  return planes.map(({ voltage, current }) => ({ ...divide(voltage, current) }));
}
