// One line of working: the symbol, its formula, the formula with the numbers put in, and the result.
import { css, html, type TemplateResult } from 'lit';
import type { Equation } from '../../../../core/problem/outcome.js';
import type { Words } from '../../../../state/words.js';
import { VISUALLY_HIDDEN } from '../../../../views/styles/layout-styles.js';
import { arranged } from './arrange.js';
import { drawingStyles, drawnEquation } from './draw.js';
import { localised } from './localise.js';
import { parseFormula } from './parse.js';
import { spokenEquation } from './speak.js';
import type { Expression } from './tree.js';
import { operand, result, type Value } from './values.js';

/** The values of the symbols that a formula may use. */
type KnownValues = ReadonlyMap<string, Value>;

const isSame = (one: Expression, other: Expression): boolean => JSON.stringify(one) === JSON.stringify(other);

/** The sides between the symbol and the result. The formula in numbers is left out if it would repeat a neighbour. */
function middleSides(equation: Equation, known: KnownValues, digits: number): Expression[] {
  if (!equation.formula) return [];
  const inSymbols = parseFormula(equation.formula);
  const inNumbers = parseFormula(equation.formula, (symbol) => {
    const value = known.get(symbol);
    return value && operand(value, digits);
  });
  const isRepeat = isSame(inNumbers, inSymbols) || isSame(inNumbers, operand(equation, digits));
  return isRepeat ? [inSymbols] : [inSymbols, inNumbers];
}

/** Draws an equation, with hidden MathML for screen readers. Numbers have at most `digits` significant digits. */
export function equationView(equation: Equation, known: KnownValues, digits: number, words: Words): TemplateResult {
  const sides = [parseFormula(equation.symbol), ...middleSides(equation, known, digits), result(equation, digits)].map(
    (side) => localised(arranged(side), words),
  );
  return html`<div class="equation">
    ${drawnEquation(sides)}<span class="math-spoken">${spokenEquation(sides)}</span>
  </div>`;
}

export const equationStyles = css`
  ${drawingStyles}
  .equation {
    position: relative;
    padding: 0.35em 0 3px 1.2em;
    overflow: auto hidden;
  }
  .math-spoken {
    ${VISUALLY_HIDDEN}
    top: 0;
    left: 0;
    -webkit-user-select: none;
    user-select: none;
  }
  .math-spoken math {
    width: 1px;
  }
  @container (width < 40em) {
    .equation {
      padding-left: 0;
      font-size: 0.93em;
    }
  }
`;
