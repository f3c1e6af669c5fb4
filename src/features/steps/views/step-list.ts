// The derivation: for each step a sentence, the formula, the numbers put in, and the result.
import { css, html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { toneOf } from '../../../core/figures/picture.js';
import { complex, TAU } from '../../../core/math/complex.js';
import type { Problem } from '../../../core/problem/outcome.js';
import { plainLabel } from '../../../core/text/format.js';
import type { Working } from '../../../state/scene/working.js';
import type { SceneContext } from '../../../views/context.js';
import { subscripted } from '../../../views/controls/controls.js';
import { equationStyles, equationView } from './formula/equation.js';
import type { Value } from './formula/values.js';

const DEFAULT_DIGITS = 4;

const givensOf = ({ load, z0, source = complex(z0), frequency, maxGamma }: Problem): Map<string, Value> =>
  new Map(
    Object.entries({ Z_L: load, Z_S: source, Z_0: z0, ω: TAU * frequency, Γ_m: maxGamma }).map(([symbol, value]) => [
      symbol,
      { value, unit: '' },
    ]),
  );

/** A step's sentence, with its subscripts. It never wraps inside `g = 1` or `1 + jb`. */
const sentenceView = (text: string): unknown[] =>
  plainLabel(text)
    .replace(/ ([=+−]) /g, '\u00a0$1\u00a0')
    .split(/_([a-z]+)/i)
    .map((words, index) => (index % 2 ? html`<sub>${words}</sub>` : subscripted(words)));

export interface StepListOptions {
  /** How many steps to show. */
  count?: number;
  /** Called when a step is pointed at or focused, and again with no item when that ends. */
  onHighlight?(item?: HTMLElement): void;
}

function listView(
  context: SceneContext,
  { steps, pieces }: Working,
  { count, onHighlight }: StepListOptions,
): TemplateResult {
  const { scene, setDisplay, words } = context;
  const known = givensOf(scene.problem);
  const digits = DEFAULT_DIGITS + scene.rulerFor(pieces).extraDigits;
  const clear = (): void => {
    setDisplay({ highlight: undefined });
    onHighlight?.();
  };
  const items = steps.slice(0, count).map(({ sentence, equations, label, extraDigits = 0 }) => {
    const highlight = ({ currentTarget }: Event): void => {
      setDisplay({ highlight: label });
      onHighlight?.(label ? (currentTarget as HTMLElement) : undefined);
    };
    const place = pieces.findIndex((piece) => piece.label === label);
    const lines = equations.map((equation) => {
      const line = equationView(equation, known, digits + extraDigits, words);
      known.set(equation.symbol, equation);
      return line;
    });
    return html`<li
      tabindex="0"
      class=${place < 0 ? nothing : `step-${toneOf(place)}`}
      @pointerenter=${highlight}
      @focus=${highlight}
      @pointerleave=${clear}
      @blur=${clear}
    >
      <p>${sentenceView(words(sentence))}</p>
      ${lines}
    </li>`;
  });
  return html`<ol class="steps">
    ${items}
  </ol>`;
}

export const stepList = (context: SceneContext, working: Working, options: StepListOptions = {}): unknown =>
  guard([working, options.count, context.words], () => listView(context, working, options));

export const stepsStyles = css`
  .steps {
    margin: 0;
    padding: 0 0 0 2.1em;
  }
  .steps li {
    margin-bottom: 0.3em;
    padding: 3px 0 3px 0.65em;
    border-left: 3px solid var(--tone, var(--rule));
  }
  .steps li:is(:hover, :focus) {
    background: var(--wash);
  }
  .steps sub {
    line-height: 0;
  }
  ${equationStyles}
`;
