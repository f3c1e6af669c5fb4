// The derivation: for each step a sentence, the formula, the numbers put in, and the result.
import { css, html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { TAU } from '../core/complex.js';
import { toneOf } from '../core/figures/picture.js';
import type { Equation, Problem, Solution } from '../core/outcome.js';
import { plainLabel } from '../core/text/format.js';
import type { SceneContext } from './context.js';
import { formulaNode, identifier, stretch, valueNode } from './mathml.js';

type Known = Map<string, Pick<Equation, 'value' | 'unit'>>;

const givensOf = ({ load, z0, frequency, maxGamma }: Problem): Known =>
  new Map(
    Object.entries({ Z_L: load, Z_0: z0, ω: TAU * frequency, Γ_m: maxGamma }).map(([symbol, value]) => [
      symbol,
      { value, unit: '' },
    ]),
  );

function equationView(equation: Equation, known: Known): TemplateResult {
  const { symbol, formula } = equation;
  const stages = [...(formula ? [formulaNode(formula), formulaNode(formula, known)] : []), valueNode(equation, true)];
  known.set(symbol, equation);
  // Numbers that only repeat the result, or the formula, are not written twice.
  const [first, ...rest] = stages.filter(
    (stage, index) =>
      index !== 1 ||
      !stages[2] ||
      ![stages[0], stages[2]].some((other) => other.textContent.startsWith(stage.textContent)),
  );
  return html`<div class="equation">
    ${[stretch(identifier(symbol), first), ...rest.map((stage) => stretch(stage))]}
  </div>`;
}

/** The first `count` steps of a solution. */
export function stepList({ scene, setDisplay }: SceneContext, solution: Solution, count = Infinity): unknown {
  const clear = (): void => setDisplay({ highlight: undefined });
  return guard([scene, count], () => {
    const known = givensOf(scene.problem);
    const items = solution
      .steps()
      .slice(0, count)
      .map(({ text, equations, label }) => {
        const light = (): void => setDisplay({ highlight: label });
        const place = solution.pieces.findIndex((piece) => piece.label === label);
        return html`<li
          tabindex="0"
          class=${place < 0 ? '' : `step-${toneOf(place)}`}
          @pointerenter=${light}
          @focus=${light}
          @pointerleave=${clear}
          @blur=${clear}
        >
          <p>${plainLabel(text)}</p>
          ${equations.map((equation) => equationView(equation, known))}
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
  .steps li:is(:hover, :focus) {
    background: var(--wash);
  }
  .equation {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 6px 0;
    padding: 5px 0 3px 1.2em;
    overflow-x: auto;
  }
  math {
    font-family: var(--zmatch-math-font, inherit);
  }
  math:last-child > :last-child {
    font-weight: 600;
  }
  .italic {
    font-style: italic;
  }
  mfrac > * {
    padding: 2px;
  }
  @container (width < 560px) {
    .equation {
      padding-left: 0;
      font-size: 0.93em;
    }
  }
`;
