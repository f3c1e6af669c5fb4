// A table of every value that is needed to build a network, with a row for each part.
import { sum } from '../math/lists.js';
import type { Setting } from '../network/design.js';
import { widthText } from '../network/medium-notes.js';
import { kindOf } from '../parts/kinds.js';
import { LINE_IMPEDANCE } from '../parts/measures.js';
import { hasLine, isTapered, lengthOf, mainQuantityOf, quantitiesOf } from '../parts/parts.js';
import { formatAmount, nounOf } from '../parts/wording.js';
import { listOf, say, type PhraseValue, type Translate } from '../phrase.js';
import { plainLabel } from '../text/format.js';
import { formatMetres, rulerOn, type Ruler } from '../text/ruler.js';
import type { Quantity } from '../types.js';
import type { Span } from './layout.js';
import { label, stroke, textWidth, type Shape } from './picture.js';
import { textOf } from './wording.js';

const ROW_HEIGHT = 17;
const COLUMN_GAP = 14;
const MARGIN = 2;

type Cell = (span: Span, ruler: Ruler, setting: Setting) => PhraseValue;

const has = ({ part }: Span, quantity: Quantity): boolean => quantitiesOf(part).includes(quantity);

function amount(quantity: Quantity): (span: Span, ruler: Ruler) => string {
  return (span, { extraDigits }) => (has(span, quantity) ? formatAmount(span.part, quantity, extraDigits) : '');
}

function noun({ part }: Span): PhraseValue {
  const remark = kindOf(part).remark?.(part);
  return remark ? listOf([nounOf(part), remark]) : nounOf(part);
}

const metres: Cell = (span, ruler) =>
  has(span, 'length') ? formatMetres(lengthOf(span.part), rulerOn(span.part, ruler)) : '';

function impedance(span: Span, ruler: Ruler): PhraseValue {
  const { part } = span;
  if (!isTapered(part)) return amount('z0')(span, ruler);
  const impedanceAt = kindOf(part).profile(part);
  const [source, load] = [0, 1].map((u) => LINE_IMPEDANCE.format(impedanceAt(u), ruler.extraDigits));
  return say('figure.impedanceRange', '{source} to {load}', { source, load });
}

const value: Cell = (span, ruler) => (hasLine(span.part) ? '' : amount(mainQuantityOf(span.part))(span, ruler));

const width: Cell = ({ part }, { units }, setting) => widthText(setting, part, units) ?? '';

const COLUMNS: { heading: PhraseValue; cell: Cell; anchor: 'start' | 'end' }[] = [
  { heading: '', cell: (span) => plainLabel(span.label), anchor: 'start' },
  { heading: say('figure.partColumn', 'Part'), cell: noun, anchor: 'start' },
  { heading: say('figure.impedanceColumn', 'Impedance'), cell: impedance, anchor: 'end' },
  { heading: say('figure.lengthColumn', 'Length'), cell: amount('length'), anchor: 'end' },
  { heading: say('figure.metresColumn', 'Physical'), cell: metres, anchor: 'end' },
  { heading: say('figure.widthColumn', 'Width'), cell: width, anchor: 'end' },
  { heading: say('figure.valueColumn', 'Value'), cell: value, anchor: 'end' },
];

interface Table {
  width: number;
  height: number;
  shapesAt(top: number): Shape[];
}

/** The rows are in the order of the drawing, from the source to the load. An empty column is left out. */
export function partsTable(spans: Span[], ruler: Ruler, setting: Setting, translate: Translate): Table {
  if (spans.length === 0) return { width: 0, height: 0, shapesAt: () => [] };
  const rows = spans.toReversed();
  const columns = COLUMNS.flatMap(({ heading, cell, anchor }) => {
    const cells = rows.map((span) => cell(span, ruler, setting));
    if (!cells.some(Boolean)) return [];
    const texts = [heading, ...cells].map((wording) => textOf(wording, translate));
    return [{ texts, anchor, width: Math.max(...texts.map((text) => textWidth(text))) }];
  });
  const leftOf = (index: number): number =>
    MARGIN + sum(columns.slice(0, index).map(({ width }) => width + COLUMN_GAP));
  const right = leftOf(columns.length) - COLUMN_GAP;
  const height = ROW_HEIGHT * (rows.length + 1);

  const shapesAt = (top: number): Shape[] => {
    const rules = [0, ROW_HEIGHT, height].map((y) => `M${MARGIN} ${top + y}H${right}`);
    const rowShapes = (row: number, tone?: number): Shape[] =>
      columns.flatMap(({ texts, anchor, width }, index) => {
        const x = leftOf(index) + (anchor === 'end' ? width : 0);
        const style = { anchor, tone: index === 0 ? tone : undefined };
        return texts[row] ? [label(texts[row], [x, top + (row + 0.5) * ROW_HEIGHT], style)] : [];
      });
    const body = rows.flatMap(({ tone }, index) => rowShapes(index + 1, tone));
    return [stroke(rules.join(''), { width: 0.6 }), ...rowShapes(0), ...body];
  };
  return { width: right + MARGIN, height, shapesAt };
}
