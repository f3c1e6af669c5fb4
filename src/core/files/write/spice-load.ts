// The load as SPICE elements, from the node `load` to ground.
import { checkImpedance, LOAD_MODELS, modelLoad } from '../../analysis/load.js';
import { oneOf } from '../../input-error.js';
import { invert, isOpen, TAU } from '../../math/complex.js';
import { onChart } from '../../network/design.js';
import type { Complex, Design, Load, LoadModel } from '../../types.js';
import { gammaRows, joinLines } from './shared.js';

/** A resistor, with one L or C if the load has a reactance. */
function plainLoad(load: Complex, isSeries: boolean, frequency: number): string[] {
  if (!load.im) return [`Rload load 0 ${load.re}`];
  const admittance = invert(load);
  const [resistance, reactance, node] = isSeries
    ? [load.re, load.im, 'inner']
    : [1 / admittance.re, -1 / admittance.im, 'load'];
  const omega = TAU * frequency;
  return [
    `Rload load ${isSeries ? node : 0} ${resistance}`,
    reactance > 0 ? `Lload ${node} 0 ${reactance / omega}` : `Cload ${node} 0 ${-1 / (omega * reactance)}`,
  ];
}

/**
 * Any load, as z0 in series with a source of Γ·(V + z0·I). Unlike Z, Γ is finite for an open circuit. The current
 * into a capacitor supplies the factor j.
 */
function reflectingLoad(design: Design, load: Load, frequencies: number[]): string[] {
  const column = (key: keyof Complex): string => {
    const bare = { ...onChart(design), parts: [] };
    if (typeof load !== 'function') return gammaRows(bare, load, [0], (_, gamma) => `(${gamma[key]})`)[0];
    // The point at 0 Hz gives `pwl` the two that it needs, even in a sweep of one frequency.
    const rows = gammaRows(bare, load, frequencies, (hertz, gamma) => `+ ,${hertz},${gamma[key]}`);
    return `${joinLines('pwl(hertz,0,0', rows)}+ )`;
  };
  return [
    '* The load reflects wave = V + z0*I by its own Gamma; Cwave supplies j',
    `Rload load back ${design.z0}`,
    'Bwave wave 0 V=2*v(load)-v(back)',
    'Cwave wave 0 1',
    `Bload back 0 V=v(wave)*${column('re')}-i(Bwave)/(2*pi*hertz)*${column('im')}`,
  ];
}

export function loadElements(design: Design, load: Load, frequencies: number[], loadModel?: LoadModel): string[] {
  const model = oneOf('loadModel', loadModel, LOAD_MODELS);
  if (typeof load === 'function') return reflectingLoad(design, load, frequencies);
  const { re, im } = checkImpedance(load);
  return re > 0 && !isOpen(load) && (!im || model !== 'constant')
    ? plainLoad(load, model === 'series', design.frequency)
    : reflectingLoad(design, modelLoad(load, model, design.frequency), frequencies);
}
