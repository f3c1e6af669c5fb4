// The derivation: for each step a sentence, the formula, the numbers put in, and the result.
import { css, html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { TAU } from '../core/complex.js';
import { toneOf } from '../core/figures/picture.js';
import type { Problem, Solution } from '../core/outcome.js';
import { plainLabel } from '../core/text/format.js';
import type { SceneContext } from './context.js';
import { equationStyles, equationView } from './formula/equation.js';
import type { Value } from './formula/values.js';

const USUAL_DIGITS = 4;

const givensOf = ({ load, z0, frequency, maxGamma }: Problem): Map<string, Value> =>
  new Map(
    Object.entries({ Z_L: load, Z_0: z0, ω: TAU * frequency, Γ_m: maxGamma }).map(([symbol, value]) => [
      symbol,
      { value, unit: '' },
    ]),
  );

/** A sentence never breaks inside `g = 1` or `1 + jb`. */
const unbroken = (text: string): string => text.replace(/ ([=+−]) /g, '\u00a0$1\u00a0');

/** Unicode has no subscript for most letters, as in `Z_A`. */
const withSubscripts = (text: string): unknown[] =>
  text.split(/_([A-Za-z]+)/).map((words, index) => (index % 2 ? html`<sub>${words}</sub>` : words));

/** The first `count` steps of a solution, with numbers to `digits` significant digits. */
export function stepList(
  { scene, setDisplay }: SceneContext,
  solution: Solution,
  count = Infinity,
  digits = USUAL_DIGITS,
): unknown {
  const clear = (): void => setDisplay({ highlight: undefined });
  return guard([scene, count, digits], () => {
    const known = givensOf(scene.problem);
    const items = solution
      .steps()
      .slice(0, count)
      .map(({ text, equations, label }) => {
        const light = (): void => setDisplay({ highlight: label });
        const place = solution.pieces.findIndex((piece) => piece.label === label);
        const lines = equations.map((equation) => {
          const line = equationView(equation, known, digits);
          known.set(equation.symbol, equation);
          return line;
        });
        return html`<li
          tabindex="0"
          class=${place < 0 ? '' : `step-${toneOf(place)}`}
          @pointerenter=${light}
          @focus=${light}
          @pointerleave=${clear}
          @blur=${clear}
        >
          <p>${withSubscripts(unbroken(plainLabel(text)))}</p>
          ${lines}
        </li>`;
      });
    return html`<ol class="steps">
      ${items}
    </ol>`;
  });
}

export const stepsStyles = css`
  .steps {
    margin: 0;
    padding: 0 0 0 1.7em;
  }
  .steps li {
    margin-bottom: 4px;
    padding: 3px 0 3px 9px;
    border-left: 3px solid var(--tone, var(--rule));
  }
  .steps sub {
    line-height: 0;
  }
  .steps li:is(:hover, :focus) {
    background: var(--wash);
  }
  ${equationStyles}
`;
