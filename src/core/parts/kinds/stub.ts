import { circle, polyline, type Point } from '../../math/geometry.js';
import { clamp } from '../../math/lists.js';
import { say } from '../../phrase.js';
import type { Stub } from '../../types.js';
import { branchKind } from '../branch.js';
import { CONNECTIONS } from '../kind.js';
import { lineMatrix } from '../matrix.js';
import { LENGTH, LINE_IMPEDANCE } from '../measures.js';
import { GROUND, spiceLine } from '../spice-line.js';
import { junctions, type CircuitSymbol, type SymbolBox } from '../symbol.js';

const TERMINATIONS = ['short', 'open'] as const;

const NOUNS = {
  short: {
    shunt: say('part.shortedShuntStub', 'shorted shunt stub'),
    series: say('part.shortedSeriesStub', 'shorted series stub'),
  },
  open: {
    shunt: say('part.openShuntStub', 'open shunt stub'),
    series: say('part.openSeriesStub', 'open series stub'),
  },
};
const TAGS = { short: say('part.shortEnd', 'short'), open: say('part.openEnd', 'open') };

const WIDTHS = { shunt: { alone: 0, crowded: 64 }, series: { alone: 12, crowded: 40 } };
/** In pixels: from the end of the stub to the middle of its label, and from there to the top of the picture. */
const LABEL_GAP = 14;
const LABEL_MARGIN = 7;

/** The two conductors, each from its root on the main line to its far end, and the rest of the symbol. */
interface Arms extends Pick<CircuitSymbol, 'dots' | 'labelAt'> {
  roots: Point[];
  ends: Point[];
  leads: string;
  /** How far an open end's terminal stands to the left of the conductor's end. */
  terminalShift: number;
}

const riseIn = ({ top }: SymbolBox, wanted: number): number => Math.min(wanted, top - LABEL_GAP - LABEL_MARGIN);

/** A shunt stub is drawn in perspective, and goes past the top wire so that it never seems to end on that wire. */
function shuntArms(length: number, box: SymbolBox): Arms {
  const { left, right, top, bottom } = box;
  const x = right - Math.min(14, (right - left) / 2);
  const rise = riseIn(box, 40 + 26 * length);
  const endX = x - 0.7 * rise;
  return {
    roots: [top, bottom].map((y) => [x, y]),
    ends: [top, bottom].map((y) => [endX, y - rise]),
    leads: '',
    terminalShift: 1.5,
    dots: junctions(x, box),
    labelAt: [endX, top - rise - LABEL_GAP],
  };
}

/** A series stub stands in a gap in the top wire. */
function seriesArms(length: number, box: SymbolBox): Arms {
  const { left, right, top } = box;
  const x = (left + right) / 2;
  const sides = [x - 6, x + 6];
  const rise = riseIn(box, 24 + 58 * length);
  return {
    roots: sides.map((side) => [side, top]),
    ends: sides.map((side) => [side, top - rise]),
    leads: `M${left} ${top}H${sides[0]}M${right} ${top}H${sides[1]}`,
    terminalShift: 0,
    dots: '',
    labelAt: [x, top - rise - LABEL_GAP],
  };
}

function symbol({ connection, termination, length }: Stub, box: SymbolBox): CircuitSymbol {
  const armsOf = connection === 'shunt' ? shuntArms : seriesArms;
  const { roots, ends, leads, terminalShift, dots, labelAt } = armsOf(clamp(length, 0, 0.5), box);
  const body = polyline([roots[0], ...ends, roots[1]]);
  const openArms = ends.map(
    ([x, y], index) => polyline([roots[index], [x, y]]) + circle([x - terminalShift, y - 2.5], 2.7),
  );
  return { body, wires: (termination === 'short' ? body : openArms.join('')) + leads, dots, labelAt };
}

export const STUB = branchKind<Stub>({
  measures: { length: LENGTH, z0: LINE_IMPEDANCE },
  choices: { connection: CONNECTIONS, termination: TERMINATIONS },

  noun: ({ termination, connection }) => NOUNS[termination][connection],
  letter: () => ({ letter: 'ℓ', quantity: 'length' }),
  summary: ['length', 'z0'],
  tag: ({ termination }) => TAGS[termination],

  // Z = Z₀ tanh γℓ if shorted, and Z₀ coth γℓ if open.
  impedance({ termination, z0, length }, { medium, frequency }) {
    const propagationAt = medium.line(z0, frequency);
    return (hertz) => {
      const { a, b, c, d } = lineMatrix(propagationAt(hertz), length);
      return termination === 'short' ? { voltage: b, current: d } : { voltage: a, current: c };
    };
  },
  fastPath: {
    fields: ['connection', 'termination', 'z0', 'length'],
    formOf: ({ connection, termination, z0 }) => ({
      form: 'branch',
      connection,
      ohms: z0,
      isInductive: termination === 'short',
    }),
  },
  formula({ termination }, _, isLossy) {
    if (isLossy) return termination === 'short' ? 'Z_c*tanh(γℓ)' : 'Z_c*coth(γℓ)';
    return termination === 'short' ? 'j*Z_c*tan(βℓ)' : '-j*Z_c*cot(βℓ)';
  },

  symbol,
  symbolWidth: ({ connection }, isCrowded) => WIDTHS[connection][isCrowded ? 'crowded' : 'alone'],
  // The two ends of a T element are isolated, so even a series stub can end at ground.
  spiceLines(part, place) {
    const end = part.termination === 'open' ? `open${place.number}` : GROUND;
    return spiceLine(part, [place.near, place.far, end, GROUND], place);
  },
  starters: (z0) =>
    CONNECTIONS.flatMap((connection) =>
      TERMINATIONS.map((termination) => {
        const addsNothingAtZero = (connection === 'shunt') === (termination === 'open');
        return { kind: 'stub', connection, termination, z0, length: addsNothingAtZero ? 0.07 : 0.18 };
      }),
    ),
});
