// Voltage and current at every point of a network.
import { abs, add, complex, divide, isOpen, ONE, scale, subtract, TAU } from '../complex.js';
import { within } from '../input-error.js';
import { checkDesign } from '../parts.js';
import type { Complex, Design, Load, Part, Taper } from '../types.js';
import { Chain, MAX_HERTZ } from './chain.js';
import { valueAt } from './load.js';
import type { Matrix } from './matrix.js';
import { taperMatrix } from './taper.js';

export interface Phasors {
  voltage: Complex;
  current: Complex;
}

/** The phasors at a share of the way through one part, from 0 on its load side to 1 on its source side. */
export type Passage = (share: number) => Phasors;

const TAPER_STOPS = 32;

const timesJ = ({ re, im }: Complex, factor: number): Complex => complex(-im * factor, re * factor);

const through = ({ a, b, c, d }: Matrix, { voltage, current }: Phasors): Phasors => ({
  voltage: add(scale(voltage, a), timesJ(current, b)),
  current: add(timesJ(voltage, c), scale(current, d)),
});

function taperPassage(taper: Taper, ratio: number, start: Phasors): Passage {
  const onward = (from: number, to: number, phasors: Phasors): Phasors =>
    through(taperMatrix(taper, 1 - from, 1 - to)(TAU * taper.length * ratio), phasors);
  const stops = [start];
  for (let stop = 0; stop < TAPER_STOPS; stop++)
    stops.push(onward(stop / TAPER_STOPS, (stop + 1) / TAPER_STOPS, stops[stop]));
  return (share) => {
    const stop = Math.floor(share * TAPER_STOPS);
    return share === stop / TAPER_STOPS ? stops[stop] : onward(stop / TAPER_STOPS, share, stops[stop]);
  };
}

function passage(design: Design, part: Part, ratio: number, start: Phasors): Passage {
  if (part.kind === 'taper') return taperPassage(part, ratio, start);
  const chain = new Chain({ ...design, parts: [part] });
  if (part.kind === 'line') return (share) => through(chain.tune(ratio * share), start);
  // A branch has no inside on the main line: its passage adds the reactance or susceptance little by little.
  const { b, c, divisor } = chain.tune(ratio);
  return (share) => through({ a: 1, b: (share * b) / divisor, c: (share * c) / divisor, d: 1 }, start);
}

export interface Trace {
  /** One for each part, from the load to the source. */
  passages: Passage[];
  atLoad: Phasors;
  /** The amplitude of the wave that arrives from the source. */
  incident: number;
}

export function trace(design: Design, load: Load, hertz = design.frequency): Trace {
  const z = valueAt(load, hertz);
  const atLoad = isOpen(z) ? { voltage: ONE, current: complex(0) } : { voltage: z, current: ONE };
  let phasors = atLoad;
  const passages = design.parts.map((part) => {
    const inside = passage(design, part, hertz / design.frequency, phasors);
    phasors = inside(1);
    return inside;
  });
  return { passages, atLoad, incident: abs(forwardWave(phasors, design.z0)) };
}

export const forwardWave = ({ voltage, current }: Phasors, z0: number): Complex =>
  scale(add(voltage, scale(current, z0)), 0.5);

export function reflectionAt(phasors: Phasors, z0: number): Complex {
  const forward = forwardWave(phasors, z0);
  return divide(subtract(phasors.voltage, forward), forward);
}

/** The impedance looking toward the load: first the load's own, then after each part. */
export function impedances(design: Design, load: Load, hertz?: number): Complex[] {
  const { frequency } = checkDesign(design);
  const { atLoad, passages } = trace(design, load, within('frequency', hertz ?? frequency, 0, MAX_HERTZ));
  return [atLoad, ...passages.map((inside) => inside(1))].map(({ voltage, current }) => ({
    ...divide(voltage, current),
  }));
}
