// The impedance that a table's reflections are measured against.
import { complex } from '../../../complex.js';
import type { Complex } from '../../../types.js';
import type { Table } from './table.js';
import { portOf, type Trace } from './traces.js';

/** "# Z0 = 75 ohm", "Reference impedance: 75" and "# R 75". */
const STATED =
  /^[\s"#%]*(?:z_?[0o]|z_?ref|(?:ref\w*\.?|system|port) ?(?:imp\w*\.?|z0)|(?<=#\s?)r)(?: ?[([]\S{1,5}[)\]])?[\s:=,;"]+(\d+(?:[.,]\d+)?)(?![\d.e+-]| ?k)/i;

/** The columns that give the reference of each row. Of several, the first after the load is its own. */
export function referenceTrace({ traces, columns }: Table, load: Trace): Trace | undefined {
  const lone = columns
    .filter(({ part }) => part === 'real' || part === 'magnitude')
    .map((first): Trace => ({ first, isDoubtful: false }));
  const candidates = [...traces, ...lone].filter(
    ({ first }) => first.quantity === 'reference' && (first.port ?? portOf(load.first)) === portOf(load.first),
  );
  return candidates.find(({ first }) => first.index > load.first.index) ?? candidates.at(0);
}

/** A reference given above the header. */
export function referenceInPreamble({ preamble }: Table): Complex | undefined {
  const stated = preamble.map(({ text, comment }) => STATED.exec(text)?.[1] ?? STATED.exec(comment)?.[1]);
  const ohms = Number(stated.findLast(Boolean)?.replace(',', '.'));
  return ohms > 0 && Number.isFinite(ohms) ? complex(ohms) : undefined;
}
