// The sweep with a grip on each edge of the bands.
import { css, html, nothing, type TemplateResult } from 'lit';
import { clamp, times } from '../../core/math/lists.js';
import { say } from '../../core/phrase.js';
import { formatHertz, round } from '../../core/text/format.js';
import { Input } from '../../state/inputs/input.js';
import type { SolvingModel } from '../../state/model/match-model.js';
import { sweepOf } from '../../state/pictures/sweep-curves.js';
import { automaticSpan } from '../../state/pictures/sweep-frequencies.js';
import type { BandValues } from '../../state/tag-specific/band-fields.js';
import type { PanelView, SceneContext } from '../context.js';
import { placed } from '../dom/directives.js';
import { PanelState } from '../panel-state.js';
import { KEY_STEPS, sweepPanel, sweepView } from '../sweep/sweep.js';

type Context = SceneContext<SolvingModel<BandValues>>;

/** An edge can stop at about this many places across the whole sweep. */
const STEPS_IN_SWEEP = 250;

/** The inputs that were given a value only so that the axis would hold still during a drag. */
const pinnedInputs = new PanelState<Input<unknown>[]>();

/** A load that was typed with a model is that impedance at this frequency, which must not follow the band. */
function pinFrequency({ model: { input, source }, scene: { problem, values } }: Context): void {
  // Bands that nobody has set would in turn follow that frequency.
  if (!input.bands.isSet) input.bands.choose(input.bands.value);
  const isModelled = !source.measured && values.loadModel !== 'constant';
  if (!input.frequency.isSet && (isModelled || values.sourceModel !== 'constant'))
    input.frequency.choose(problem.frequency);
}

function holdAxis(context: Context): void {
  const { model, scene } = context;
  pinFrequency(context);
  const { frequency, span } = model.input;
  pinnedInputs.set(
    context,
    [frequency, span].filter(({ isSet }) => !isSet),
  );
  if (!span.isSet) span.choose(Math.min(10, automaticSpan(scene)));
  if (!frequency.isSet) frequency.choose(scene.problem.frequency);
}

function releaseAxis(context: Context): void {
  const { bands } = context.model.input;
  for (const input of pinnedInputs.get(context) ?? []) input.choose(undefined);
  pinnedInputs.set(context, undefined);
  // The frequency follows the bands again, so the changed designs must be reported.
  context.choose(bands, bands.value, true);
  context.setDragging();
}

/** A round step, so that a dragged edge is a number that someone might have typed. */
function strideOf([low, high]: [number, number]): number {
  const decade = 10 ** Math.floor(Math.log10((high - low) / STEPS_IN_SWEEP));
  return decade * ([1, 2, 5].find((size) => (high - low) / (size * decade) <= 2 * STEPS_IN_SWEEP) ?? 10);
}

/** `edges` are those of all the bands in order. Each stops short of its neighbours. */
function moveEdge({ scene, model, choose }: Context, edges: number[], index: number, wanted: number): void {
  const { ends } = sweepOf(scene);
  const stride = strideOf(ends);
  const min = index > 0 ? edges[index - 1] + stride : Math.max(ends[0], stride);
  const max = index < edges.length - 1 ? edges[index + 1] - stride : ends[1];
  const hertz = round(clamp(stride * Math.round(wanted / stride), min, max), 12);
  if (min > max || hertz === edges[index]) return;
  const moved = edges.with(index, hertz);
  choose(
    model.input.bands,
    times(edges.length / 2, (band): [number, number] => [moved[2 * band], moved[2 * band + 1]]),
    true,
  );
}

function edgeGrip(context: Context, edges: number[], index: number): unknown {
  const { scene, setDragging, words } = context;
  const { ends } = sweepOf(scene);
  const [[low, high], hertz] = [ends, edges[index]];
  if (!(low < high && hertz >= low && hertz <= high)) return nothing;
  const grab = (event: PointerEvent): void => {
    event.stopPropagation();
    (event.target as Element).setPointerCapture(event.pointerId);
    holdAxis(context);
    setDragging(event.target as Element);
  };
  const drag = (event: PointerEvent): void => {
    const grip = event.target as Element;
    const box = grip.parentElement?.getBoundingClientRect();
    if (!box || !grip.hasPointerCapture(event.pointerId)) return;
    event.stopPropagation();
    moveEdge(context, edges, index, low + ((high - low) * (event.clientX - box.left)) / box.width);
  };
  const step = (event: KeyboardEvent): void => {
    const steps = KEY_STEPS[event.key];
    if (!steps) return;
    event.preventDefault();
    pinFrequency(context);
    moveEdge(context, edges, index, hertz + steps * (event.shiftKey ? 10 : 1) * strideOf(ends));
  };
  const number = Math.floor(index / 2) + 1;
  const name = words(
    index % 2
      ? say('edge.upper', 'Upper edge of band {number}', { number })
      : say('edge.lower', 'Lower edge of band {number}', { number }),
  );
  return html`<div
    class="edge ${index % 2 ? 'upper' : ''}"
    part="edge"
    tabindex="0"
    role="slider"
    title=${name}
    aria-label=${name}
    aria-valuemin=${low}
    aria-valuemax=${high}
    aria-valuenow=${hertz}
    aria-valuetext=${words(formatHertz(hertz, 9))}
    ${placed((hertz - low) / (high - low))}
    @pointerdown=${grab}
    @pointermove=${drag}
    @lostpointercapture=${() => releaseAxis(context)}
    @keydown=${step}
  ></div>`;
}

function edgesView(context: Context): TemplateResult {
  const { bands, isExercise } = context.scene;
  const edges = isExercise ? [] : (bands?.flat() ?? []);
  return html`<div class="edges">${edges.map((_, index) => edgeGrip(context, edges, index))}</div>`;
}

const edgeStyles = css`
  .edges {
    position: absolute;
    inset: var(--plot-margins);
    pointer-events: none;
  }
  /* Each grip reaches outward from its band, so that the two of a narrow band can be told apart. */
  .edge {
    position: absolute;
    inset: 0 auto;
    width: max(24px, 1.7em);
    border-right: 1px solid var(--accent);
    translate: -100%;
    cursor: ew-resize;
    pointer-events: auto;
    touch-action: pan-y;
  }
  .edge.upper {
    translate: none;
    scale: -1 1;
  }
  .edge::before {
    content: '';
    position: absolute;
    right: 0;
    width: 0.6em;
    height: 1.3em;
    border-radius: 0.3em 0 0 0.3em;
    background: var(--accent);
  }
  @media print {
    .edges {
      display: none;
    }
  }
`;

export const bandSweepPanel: PanelView<SolvingModel<BandValues>> = {
  ...sweepPanel,
  styles: [sweepPanel.styles ?? [], edgeStyles],
  view: (context) => sweepView(context, 'sweep', edgesView(context)),
};
