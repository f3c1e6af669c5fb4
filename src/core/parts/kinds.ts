// The table of kinds. A kind of part that has no row here, or an incomplete one, does not compile.
import type { Branch, Component, Part, Section } from '../types.js';
import type { BranchKind, ComponentKind, Kind, SectionKind } from './kind.js';
import { CAPACITOR } from './kinds/capacitor.js';
import { INDUCTOR } from './kinds/inductor.js';
import { LINE } from './kinds/line.js';
import { RESISTOR } from './kinds/resistor.js';
import { STUB } from './kinds/stub.js';
import { TAPER } from './kinds/taper.js';

type KindFor<P extends Part> = P extends Branch
  ? BranchKind<P>
  : P extends Section
    ? SectionKind<P>
    : P extends Component
      ? ComponentKind<P>
      : never;

export const KINDS: { [P in Part as P['kind']]: KindFor<P> } = {
  line: LINE,
  stub: STUB,
  inductor: INDUCTOR,
  capacitor: CAPACITOR,
  resistor: RESISTOR,
  taper: TAPER,
};

export function kindOf(part: Branch): BranchKind;
export function kindOf(part: Section): SectionKind;
export function kindOf(part: Component): ComponentKind;
export function kindOf(part: Part): Kind;
export function kindOf(part: Part): Kind {
  return KINDS[part.kind];
}
