// Runs in the page, and works out the steps of its first element.
import { evaluateMath, sidesOf } from '../../browser/evaluate-math.js';

/** Each equation's symbol, the value of its numbers where it shows them, and the result that it prints. */
export const workedEquations = () =>
  [...document.querySelector('main > *').shadowRoot.querySelectorAll('math')].map(sidesOf).map((sides) => ({
    symbol: sides[0].textContent,
    numbers: sides.length === 4 ? evaluateMath(sides[2]) : null,
    result: evaluateMath(sides.at(-1)),
  }));
