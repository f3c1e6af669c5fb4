// The load as SPICE elements, from the node `load` to ground.
import { checkImpedance, LOAD_MODELS, modelLoad } from '../../analysis/load.js';
import { oneOf } from '../../input-error.js';
import { invert, isOpen, TAU } from '../../math/complex.js';
import { onChart } from '../../network/design.js';
import type { Complex, Design, Load, LoadModel } from '../../types.js';
import { gammaRows, joinLines } from './shared.js';
import { reactiveElement } from './spice-network.js';

/** A resistor, with one L or C if the load has a reactance. */
function lumpedLoad(load: Complex, isSeries: boolean, frequency: number): string[] {
  if (!load.im) return [`Rload load 0 ${load.re}`];
  const admittance = invert(load);
  const [resistance, reactance, node] = isSeries
    ? [load.re, load.im, 'inner']
    : [1 / admittance.re, -1 / admittance.im, 'load'];
  return [
    `Rload load ${isSeries ? node : 0} ${resistance}`,
    reactiveElement('load', `${node} 0`, reactance, TAU * frequency),
  ];
}

/**
 * Models any load as z0 in series with a behavioural source of Γ·(V + z0·I). Unlike Z, Γ is finite for an open circuit.
 * The current into a capacitor supplies the factor j.
 */
function behaviouralLoad(design: Design, load: Load, frequencies: number[]): string[] {
  const gammaExpression = (key: keyof Complex): string => {
    const bare = { ...onChart(design), parts: [] };
    if (typeof load !== 'function') return gammaRows(bare, load, [0], (_, gamma) => `(${gamma[key]})`)[0];
    // `pwl` needs two points, so one is added at 0 Hz in case the sweep has only one frequency.
    const rows = gammaRows(bare, load, frequencies, (hertz, gamma) => `+ ,${hertz},${gamma[key]}`);
    return `${joinLines('pwl(hertz,0,0', rows)}+ )`;
  };
  return [
    '* The load reflects wave = V + z0*I by its own Gamma; Cwave supplies j',
    `Rload load back ${design.z0}`,
    'Bwave wave 0 V=2*v(load)-v(back)',
    'Cwave wave 0 1',
    `Bload back 0 V=v(wave)*${gammaExpression('re')}-i(Bwave)/(2*pi*hertz)*${gammaExpression('im')}`,
  ];
}

export function loadElements(design: Design, load: Load, frequencies: number[], loadModel?: LoadModel): string[] {
  const model = oneOf('loadModel', loadModel, LOAD_MODELS);
  if (typeof load === 'function') return behaviouralLoad(design, load, frequencies);
  const { re, im } = checkImpedance(load);
  return re > 0 && !isOpen(load) && (!im || model !== 'constant')
    ? lumpedLoad(load, model === 'series', design.frequency)
    : behaviouralLoad(design, modelLoad(load, model, design.frequency), frequencies);
}
