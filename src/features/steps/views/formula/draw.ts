// Draws the visible equation. Letters and digits are ordinary text, so a browser finds a font that has them.
// Brackets and root signs are SVG, because MathML stretches them only with a maths font and may omit them without one.
import { css } from 'lit';
import { SUBSCRIPT_MARK } from '../../../../core/text/notation.js';
import { elementsIn, type Child } from './create-element.js';
import { isSymbol, type Expression } from './tree.js';

const UPRIGHT = /^[Α-Ωλj]$/;
const OPENING_BRACKET = 'M9 0C-1 26-1 74 9 100L10 98.5C2.5 72 2.5 28 10 1.5Z';
const RADICAL_WIDTH = '0.68em';

const html = elementsIn('http://www.w3.org/1999/xhtml');
const svg = elementsIn('http://www.w3.org/2000/svg');

/** Each kind of box has the class `math-<kind>`. */
const box = (kind: string, ...children: Child[]): Element => html('span', { class: `math-${kind}` }, ...children);
const row = (...children: Child[]): Element => box('row', ...children);

/** Stretches paths, drawn on a grid 10 wide and 100 high, to the size of the element. */
const stretched = (attributes: Record<string, string>, ...paths: Record<string, string>[]): Element =>
  svg(
    'svg',
    { viewBox: '0 0 10 100', preserveAspectRatio: 'none', ...attributes },
    ...paths.map((path) => svg('path', path)),
  );

const bracket = (): Element => stretched({ class: 'math-bracket' }, { d: OPENING_BRACKET });

const radical = (): Element =>
  svg(
    'svg',
    { class: 'math-radical' },
    stretched(
      { width: RADICAL_WIDTH },
      { d: 'M0.5 62L2.4 55L5.2 97L10 0' },
      { d: 'M2.6 57L5 93', class: 'math-thick' },
    ),
    svg('line', { x1: RADICAL_WIDTH, x2: '100%' }),
  );

const letter = (name: string): Child => (UPRIGHT.test(name) ? name : box('italic', name));

function raised(base: Expression, exponent: Expression): Element {
  if (base.kind !== 'symbol' || !base.subscript) return box('power', drawn(base), box('exponent', drawn(exponent)));
  const scripts = [box('subscript', base.subscript), box('superscript', drawn(exponent))];
  return box('symbol', letter(base.name), box('scripts', ...scripts.map((script) => box('cell', script))));
}

function drawn(expression: Expression): Element {
  switch (expression.kind) {
    case 'number':
      return box('number', expression.text);
    case 'symbol':
      return box('symbol', letter(expression.name), expression.subscript ? box('subscript', expression.subscript) : '');
    case 'quantity': {
      const [unit, subscript] = expression.unit.split(SUBSCRIPT_MARK);
      return row(
        drawn(expression.amount),
        box(unit === '°' ? 'degree' : 'unit', unit, subscript ? box('subscript', subscript) : ''),
      );
    }
    case 'sum':
      return box(
        'breakable',
        ...expression.terms.map(({ sign, value }, index) =>
          row(sign && box(index ? 'operator' : 'sign', sign), drawn(value)),
        ),
      );
    case 'product': {
      const { left, right, sign } = expression;
      const gap = isSymbol(left, 'j') && right.kind === 'number' ? '' : box('gap');
      return row(drawn(left), sign ? box('times', sign) : gap, drawn(right));
    }
    case 'quotient': {
      const [above, below] = [drawn(expression.above), drawn(expression.below)];
      if (expression.isStacked)
        return box('fraction', box('stack', box('above', above), box('axis'), box('below', below)));
      // The line may break before the slash only if the divisor is long enough to have brackets.
      return box(expression.below.kind === 'brackets' ? 'breakable' : 'row', above, row(box('slash', '/'), below));
    }
    case 'power':
      return raised(expression.base, expression.exponent);
    case 'root':
      return box('root', radical(), drawn(expression.inside));
    case 'brackets':
      return box('brackets', bracket(), drawn(expression.inside), bracket());
    case 'magnitude':
      return box('magnitude', drawn(expression.inside));
    case 'call': {
      const { name, argument, exponent } = expression;
      const head = box('name', name);
      return row(exponent ? box('power', head, box('exponent', drawn(exponent))) : head, drawn(argument));
    }
  }
}

/** Joins the sides with equals signs, and breaks the line before one if it must. The last side is the result. */
export function drawnEquation([first, ...rest]: Expression[]): Element {
  const sides = rest.map((side) => row(box('equals', '='), drawn(side)));
  return html('div', { class: 'math-drawn', 'aria-hidden': 'true' }, drawn(first), box('sides', ...sides));
}

export const drawingStyles = css`
  .math-drawn {
    --stroke: max(1px, 0.06em);
    font-family: var(--zmatch-math-font, inherit);
    font-style: normal;
    font-variant-numeric: lining-nums;
    line-height: 1.2;
    letter-spacing: normal;
    text-transform: none;
    white-space: nowrap;
  }
  .math-drawn,
  .math-sides,
  .math-row,
  .math-breakable,
  .math-power,
  .math-root,
  .math-brackets,
  .math-magnitude {
    display: flex;
    align-items: baseline;
  }
  .math-drawn,
  .math-sides,
  .math-breakable {
    flex-wrap: wrap;
  }
  /* The sides move below the symbol only when one of them cannot fit beside it. */
  .math-sides {
    flex: 1 1 min-content;
    row-gap: 0.5em;
  }
  .math-sides > :last-child > :last-child {
    font-weight: 600;
  }
  /* A second line ends at the closing bracket, as the first begins at the opening one. */
  .math-brackets > .math-breakable > :last-child {
    margin-left: auto;
  }
  .math-italic {
    padding-right: 0.04em;
    font-style: italic;
  }
  .math-equals {
    padding: 0 0.3em;
  }
  .math-operator {
    padding: 0 0.22em;
  }
  .math-times {
    padding: 0 0.16em;
  }
  .math-slash {
    padding: 0 0.06em;
  }
  .math-gap {
    width: 0.14em;
  }
  .math-unit {
    padding-left: 0.22em;
  }
  .math-subscript,
  .math-superscript,
  .math-exponent {
    font-size: 0.74em;
    line-height: 1;
  }
  .math-subscript {
    vertical-align: -0.28em;
  }
  .math-scripts {
    display: inline-grid;
    align-items: baseline;
  }
  .math-cell {
    grid-area: 1 / 1;
  }
  .math-superscript {
    display: inline-block;
    vertical-align: 0.58em;
  }
  .math-power > :first-child {
    margin-top: 2px;
  }
  .math-exponent {
    align-self: flex-start;
    padding-left: 0.06em;
  }
  /* The denominator floats, so the baseline is that of the empty .math-axis under the fraction bar. It is raised to the
     height of a minus sign. */
  .math-stack {
    display: inline-block;
    margin: 0 0.1em;
    vertical-align: calc(0.27em + 0.5px);
  }
  /* WebKit rounds each height down to whole pixels, and the losses would add up. */
  .math-above,
  .math-below {
    display: flex;
    justify-content: center;
    padding: 1px 0.15em;
  }
  .math-below {
    float: left;
    width: 100%;
  }
  .math-above {
    border-bottom: var(--stroke) solid;
  }
  .math-axis {
    display: block;
    font-size: 0;
    line-height: 0;
  }
  .math-axis::before {
    content: '';
    display: inline-block;
  }
  .math-magnitude {
    margin: 0 0.12em;
    padding: 0 0.14em;
    border-inline: var(--stroke) solid;
  }
  .math-brackets {
    position: relative;
    padding: 0 0.42em;
  }
  .math-root {
    position: relative;
    margin: 2px 0.06em 0 0;
    padding: 2px 0.1em 0 0.76em;
  }
  .math-drawn svg {
    overflow: visible;
  }
  .math-drawn .math-bracket {
    position: absolute;
    top: 0.06em;
    left: 0.08em;
    width: 0.3em;
    height: calc(100% - 0.06em);
    fill: currentColor;
  }
  .math-drawn .math-bracket:last-child {
    right: 0.08em;
    left: auto;
    transform: scaleX(-1);
  }
  .math-drawn .math-radical {
    position: absolute;
    top: 0;
    left: 0;
    width: 100%;
    height: 100%;
    fill: none;
    stroke: currentColor;
    stroke-width: var(--stroke);
    stroke-linejoin: round;
    /* Half a pixel puts the bar on one row of pixels. */
    transform: translateY(0.5px);
  }
  .math-radical path {
    vector-effect: non-scaling-stroke;
  }
  .math-thick {
    stroke-width: calc(1.5 * var(--stroke));
  }
  /* With forced colours, the backplate that a browser puts behind text would cover the fraction bars. */
  @media (forced-colors: active) {
    .math-drawn {
      color: CanvasText;
      forced-color-adjust: none;
    }
  }
`;
