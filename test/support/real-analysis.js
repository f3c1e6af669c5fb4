// The plain analysis with loss and a source, by the tanh formula. It shares no code with the library that it checks.
import { connected, inverse, minus, over, plainProfile, plus, size, times, z } from './plain-analysis.js';

export const LIGHT = 299792458;
export const NEPERS_PER_DB = Math.LN10 / 20;

function root({ re, im }) {
  const [length, angle] = [Math.sqrt(Math.hypot(re, im)), Math.atan2(im, re) / 2];
  return z(length * Math.cos(angle), length * Math.sin(angle));
}

function coshAndSinh({ re, im }) {
  const [cos, sin] = [Math.cos(im), Math.sin(im)];
  return [z(Math.cosh(re) * cos, Math.sinh(re) * sin), z(Math.sinh(re) * cos, Math.cosh(re) * sin)];
}

/** A cable whose loss is given at one frequency, and grows as its root. Losses are in nepers a metre. */
export const plainCable =
  ({ velocityFactor, loss: [point] = [] } = { velocityFactor: 1 }) =>
  (ohms, hertz) => ({
    ohms,
    speed: velocityFactor * LIGHT,
    conductor: point ? point.dbPerMetre * NEPERS_PER_DB * Math.sqrt(hertz / point.frequency) : 0,
    dielectric: 0,
  });

/** From R, L, G and C for each metre. */
function lineOf({ z0, length }, hertz, { frequency }, figuresOf) {
  const { ohms, speed, conductor, dielectric } = figuresOf(z0, hertz);
  const metres = (length * figuresOf(z0, frequency).speed) / frequency;
  const omega = 2 * Math.PI * hertz;
  const [series, shunt] = [
    z(2 * ohms * conductor, (omega * ohms) / speed),
    z((2 * dielectric) / ohms, omega / (ohms * speed)),
  ];
  const own = root(over(series, shunt));
  const [cosh, sinh] = coshAndSinh(times(times(own, shunt), z(metres)));
  return { own, cosh, sinh };
}

const along = ({ v, i }, { own, cosh, sinh }) => ({
  v: plus(times(v, cosh), times(times(i, own), sinh)),
  i: plus(times(i, cosh), over(times(v, sinh), own)),
});

/** Two staircases, with their second-order error extrapolated away. */
function alongTaper(start, taper, lineFor) {
  const [coarse, fine] = [500, 1000].map((count) => {
    const profile = plainProfile(taper);
    let state = start;
    for (let step = 0.5; step < count; step++)
      state = along(state, lineFor({ z0: profile(1 - step / count), length: taper.length / count }));
    return state;
  });
  const better = (key) => plus(fine[key], over(minus(fine[key], coarse[key]), z(3)));
  return { v: better('v'), i: better('i') };
}

function impedanceOfBranch(part, hertz, { frequency }, lineFor) {
  const [now, designed] = [hertz, frequency].map((at) => 2 * Math.PI * at * part.value);
  if (part.kind === 'resistor') return z(part.value);
  if (part.kind === 'inductor') return z(designed / (part.q ?? Infinity), now);
  if (part.kind === 'capacitor') return inverse(z(designed / (part.q ?? Infinity), now));
  const { own, cosh, sinh } = lineFor(part);
  return times(own, part.termination === 'short' ? over(sinh, cosh) : over(cosh, sinh));
}

/** The voltage and the current at the load, which takes 1 A, and after each part. */
export function realPhasors(design, load, hertz = design.frequency, figuresOf = plainCable(design.medium)) {
  const lineFor = (part) => lineOf(part, hertz, design, figuresOf);
  const states = [{ v: typeof load === 'function' ? load(hertz) : load, i: z(1) }];
  for (const part of design.parts) {
    const { v, i } = states.at(-1);
    if (part.kind === 'line') states.push(along({ v, i }, lineFor(part)));
    else if (part.kind === 'taper') states.push(alongTaper({ v, i }, part, lineFor));
    else {
      const after = connected(over(v, i), part, impedanceOfBranch(part, hertz, design, lineFor));
      states.push(part.connection === 'series' ? { v: times(after, i), i } : { v, i: over(v, after) });
    }
  }
  return states;
}

/** A resistor with one L or C, in series or in parallel. */
export function sourceAt({ z0, frequency, source = z(z0), sourceModel }, hertz) {
  const scaled = ({ re, im }) => z(re, im * (hertz / frequency) ** Math.sign(im));
  if (sourceModel === 'series') return scaled(source);
  return sourceModel === 'parallel' ? inverse(scaled(inverse(source))) : source;
}

/** The input impedance, the power-wave Γ, and the share of the available power that ends in the load. */
export function realResponse(design, load, hertz = design.frequency, figuresOf = undefined) {
  const states = realPhasors(design, load, hertz, figuresOf);
  const [{ v, i }, source] = [states.at(-1), sourceAt(design, hertz)];
  const input = over(v, i);
  const available = size(plus(v, times(source, i))) ** 2 / (4 * source.re);
  const gamma = over(minus(input, z(source.re, -source.im)), plus(input, source));
  return { input, gamma, mismatch: size(gamma), delivered: states[0].v.re / available, available };
}
