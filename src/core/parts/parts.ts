// Making parts, and asking about them. The answers come from each part's kind, in kinds/.
import { sum } from '../math/lists.js';
import { rulerOn, type Ruler } from '../text/ruler.js';
import type { Branch, Connection, LinePart, Lumped, Part, Quantity, Section, Taper } from '../types.js';
import { kindOf } from './kinds.js';
import type { Measure } from './measures.js';

export { CONNECTIONS } from './kind.js';
export { PROFILES } from './kinds/taper.js';

/** The longest line, stub or taper that can be asked for, in wavelengths. */
export const MAX_LENGTH = 50;

export const line = (z0: number, length: number): Part => ({ kind: 'line', z0, length });

export const lumped = (kind: Lumped['kind'], connection: Connection, value: number): Lumped => ({
  kind,
  connection,
  value,
});

/** Whether a part has two terminals, in series with the main line or across it. */
export const isBranch = (part: Part): part is Branch => kindOf(part).placement === 'branch';

export const isShunt = (part: Part): boolean => isBranch(part) && part.connection === 'shunt';

/** Whether a part is a length of the main line. Any other part is drawn as a symbol. */
export const isSection = (part: Part): part is Section => kindOf(part).placement === 'section';

export const isUniformLine = (part: Part): boolean => isSection(part) && kindOf(part).isUniform;

export const isTapered = (part: Part): part is Taper => isSection(part) && !kindOf(part).isUniform;

/** Whether a part is made of transmission line: a section or a stub. */
export const hasLine = (part: Part): part is LinePart => kindOf(part).measures.length !== undefined;

/** Whether a part is an inductor, a capacitor or a resistor. */
export const isLumped = (part: Part): part is Lumped => kindOf(part).measures.value !== undefined;

/** In wavelengths. A stub's own length counts. */
export const lengthOf = (part: Part): number => (hasLine(part) ? part.length : 0);

export const lengthAlongLine = (part: Part): number => (isSection(part) ? part.length : 0);

/** The quantity that a slider moves, and that a tolerance applies to. */
export const mainQuantityOf = (part: Part): Quantity => kindOf(part).summary[0];

/** Whether a part has no fields but its kind and these. A fast path uses it to decline what it does not model. */
export function hasOnly(part: Part, fields: readonly string[]): boolean {
  for (const field in part)
    if (field !== 'kind' && !fields.includes(field) && Reflect.get(part, field) !== undefined) return false;
  return true;
}

export const totalLength = (parts: Part[]): number => sum(parts.map(lengthOf));

/** The numbers that a part has. Each can be tuned. */
export const quantitiesOf = (part: Part): Quantity[] => Object.keys(kindOf(part).measures) as Quantity[];

/** One of a part's numbers, or NaN if it has no such number. */
export const amountOf = (part: Part, quantity: Quantity): number =>
  (part as Partial<Record<Quantity, number>>)[quantity] ?? NaN;

/** How one of a part's numbers is printed and read. */
export function measureOf(part: Part, quantity: Quantity): Measure {
  const measure = kindOf(part).measures[quantity];
  if (!measure) throw new TypeError(`${part.kind}.${quantity}`);
  return measure;
}

/** The equivalent length in [0, λ/2). A length that is 0 but for rounding gives 0, not almost λ/2. */
export function withinHalfWave(length: number): number {
  const wrapped = length - Math.floor(2 * length) / 2;
  return wrapped < 1e-14 || wrapped > 0.5 - 1e-14 ? 0 : wrapped;
}

/** Whether two lists of parts are the same circuit, within rounding. Parts all in series or all in shunt may be reversed. */
export function isSameNetwork(one: Part[], other: Part[], rounding = 1e-7): boolean {
  const isSamePart = (part: Part, counterpart: Part): boolean =>
    kindOf(part).noun(part) === kindOf(counterpart).noun(counterpart) &&
    quantitiesOf(part).every((quantity) => {
      const [own, others] = [amountOf(part, quantity), amountOf(counterpart, quantity)];
      return Math.abs(own - others) <= rounding * own;
    });
  const commutes = new Set(one.map((part) => isBranch(part) && part.connection)).size === 1 && one.every(isBranch);
  const orders = commutes ? [other, other.toReversed()] : [other];
  return (
    one.length === other.length && orders.some((parts) => one.every((part, index) => isSamePart(part, parts[index])))
  );
}

/** The impedance of a part's line, or that of each end of a taper, source end first. Other parts have none. */
export function lineImpedancesOf(part: Part): number[] {
  if (!hasLine(part)) return [];
  return isTapered(part) ? [0, 1].map(kindOf(part).profile(part)) : [part.z0];
}

/** The ruler for the total length of several parts. */
export const meanRuler = (parts: Part[], ruler: Ruler): Ruler => ({
  ...ruler,
  metres:
    sum(parts.map((part) => lengthOf(part) * rulerOn(part, ruler).metres - (ruler.onPart?.(part).allowance ?? 0))) /
      totalLength(parts) || ruler.metres,
});
