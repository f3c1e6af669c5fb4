// The source as SPICE elements, from ground to the node `in`, with Γ on the node `gamma`.
import { complex, invert, TAU } from '../../math/complex.js';
import type { Design } from '../../types.js';
import { reactiveElement } from './spice-network.js';

const VOLTAGE_SOURCE = 'Vsource source 0 DC 0 AC 2';

/** From a source of 2 V with a resistance Rs, the power-wave reflection is 1 − Rs·I. */
export function sourceElements({ z0, frequency, source = complex(z0), sourceModel = 'constant' }: Design): string[] {
  const { re, im } = source;
  const omega = TAU * frequency;
  const resistiveSourceTo = (node: string): string[] => [
    `* Gamma is v(${node}) less the incident 1 V`,
    VOLTAGE_SOURCE,
    `Rsource source ${node} ${re}`,
    `Vincident ${node} gamma DC 0 AC 1`,
  ];
  if (!im) return resistiveSourceTo('in');
  if (sourceModel === 'series')
    return [...resistiveSourceTo('inside'), reactiveElement('source', 'inside in', im, omega)];
  if (sourceModel === 'constant')
    return [
      ...resistiveSourceTo('inside'),
      "* The source's reactance is the same at every frequency; Lturn supplies j",
      'Fturn 0 turn Vsource -1',
      `Lturn turn 0 ${1 / omega}`,
      `Bsource inside in V=v(turn)*(${im})*${frequency}/hertz`,
    ];
  const admittance = invert(source);
  const q = `${Math.abs(im) / re}*${im < 0 ? `hertz/${frequency}` : `${frequency}/(hertz+1e-9)`}`;
  return [
    "* Gamma is 1 V less the current times the source's series resistance",
    VOLTAGE_SOURCE,
    `Rsource source in ${1 / admittance.re}`,
    reactiveElement('source', 'source in', -1 / admittance.im, omega),
    'Vincident one 0 DC 0 AC 1',
    `Bgamma gamma 0 V=v(one)+i(Vsource)*${1 / admittance.re}/(1+(${q})^2)`,
  ];
}
