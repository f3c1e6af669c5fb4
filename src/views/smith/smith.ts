// The Smith chart, with its options and whatever can be dragged on it.
import { css, html, nothing, type TemplateResult } from 'lit';
import type { SmithChart, SmithContent } from '../../core/figures/smith.js';
import { ChartFrame, SMITH_SIZE, WHOLE_CHART } from '../../core/figures/smith/frame.js';
import { say } from '../../core/phrase.js';
import { Memo, perObject } from '../../state/memo.js';
import type { Model } from '../../state/model/model.js';
import { ringedPointOf, smithChartOf, WORKSHEET_CHART } from '../../state/pictures/smith-chart.js';
import type { PanelView, SceneContext } from '../context.js';
import { disclosure } from '../controls/controls.js';
import { WidthWatcher } from '../dom/attachments.js';
import { showing } from '../dom/directives.js';
import { controlView, inputMenu } from '../inputs/inputs.js';
import { PanelState } from '../panel-state.js';
import { cursorOf } from '../sweep/cursor.js';
import { loadHandle } from './load-handle.js';
import { crosshair, readerStyles, readerView, zoomButtons, zoomed } from './reader.js';

/** The chart's width in the drawings' units, once it is known to be more than the usual. */
const measuredSize = new PanelState<number>();
const areOptionsOpen = new PanelState<boolean>();
/** Pointing adds to the chart, and must not lay it out again. */
const chartMemo = perObject<Model, Memo<SmithChart>>(() => new Memo());

function chartOptionsOf(
  context: SceneContext,
): Required<Pick<SmithContent, 'view' | 'hasScales'>> & Partial<SmithContent> {
  const { scene, isPrinting } = context;
  if (isPrinting && scene.isExercise) return WORKSHEET_CHART;
  const size = (!isPrinting && measuredSize.get(context)) || SMITH_SIZE;
  return { view: { ...WHOLE_CHART, ...zoomed.get(context), size }, hasScales: scene.values.scales };
}

function optionsView(context: SceneContext, frame: ChartFrame): TemplateResult {
  const { scales, frequencyMarks, qContours } = context.model.input;
  return html`<div class="inputs chart-options">
    ${[scales, frequencyMarks, qContours].map((input) => controlView(context, { input }))}
    <span>${zoomButtons(context, frame)}</span>
  </div>`;
}

const smithStyles = css`
  .smith {
    flex: 0 1 var(--zmatch-chart-size, var(--usual, clamp(20em, 41%, 25em)));
    min-width: 0;
  }
  .smith.scaled {
    --usual: 27em;
  }
  .smith:only-child {
    flex-basis: var(--zmatch-chart-size, 32em);
  }
  .smith > .caption {
    flex-wrap: wrap;
  }
  .smith > .caption .disclosure {
    margin-left: auto;
  }
  .chart {
    position: relative;
    overflow: clip;
  }
  .handle {
    position: absolute;
    width: 2.55em;
    height: 2.55em;
    margin: -1.3em;
    border-radius: 50%;
    cursor: grab;
    touch-action: none;
  }
  .handle::after {
    content: '';
    position: absolute;
    inset: 0.65em;
    border: 1px solid var(--edge);
    border-radius: 50%;
    background: var(--wash);
  }
  .handle:is(:hover, :active)::after {
    inset: 0.35em;
    border-color: var(--accent);
  }
  .handle:active {
    cursor: grabbing;
  }
  /* Smaller than the load's grip and with the last one used on top, so that rings which meet can be parted again. */
  .handle.corner {
    scale: 0.8;
  }
  .handle.corner:focus {
    z-index: 1;
  }
  .handle.corner::after {
    border-color: currentColor;
  }
`;

/** `grips` draws a figure's own drag handles, in addition to the one on the load. */
export function smithPanelWith<M extends Model>(
  grips?: (context: SceneContext<M>, frame: ChartFrame) => unknown,
): PanelView<M> {
  function view(context: SceneContext<M>): TemplateResult {
    const { scene, model, display, words } = context;
    const { scale } = context.palette;
    const chartOptions = chartOptionsOf(context);
    const frame = new ChartFrame(chartOptions.view, chartOptions.hasScales);
    const chart = chartMemo(model).get([scene, words, frame.key], () => smithChartOf(scene, words, chartOptions));
    const isOpen = Boolean(areOptionsOpen.get(context));
    const onWidth = (pixels: number): void => {
      const size = pixels / scale > SMITH_SIZE ? Math.round(pixels / scale) : undefined;
      if (size !== measuredSize.get(context)) measuredSize.set(context, size);
    };
    return html`<div class="smith ${chartOptions.hasScales ? 'scaled' : ''}" part="smith">
      <div class="caption quiet">
        ${words(say('smith.caption', 'Smith chart,'))}
        ${inputMenu(context, { input: model.input.grid, shown: scene.grid })}
        ${disclosure(words(say('smith.options', 'Tools')), isOpen, () => areOptionsOpen.set(context, !isOpen))}
      </div>
      ${isOpen ? optionsView(context, frame) : nothing}
      <div class="chart" ${context.attach(WidthWatcher, onWidth)}>
        <svg ${showing(chart(display.highlight, ringedPointOf(scene, cursorOf(context))))}></svg>
        ${readerView(context, frame)}${model.source.measured || scene.isExercise ? nothing : loadHandle(context, frame)}${grips?.(context, frame)}
      </div>
    </div>`;
  }
  const states = [measuredSize, areOptionsOpen, zoomed, crosshair];
  return {
    styles: [smithStyles, readerStyles],
    dependsOn(context) {
      const { scene, display, model } = context;
      const options = [display.focused, model.input.qContours.text];
      return [
        scene,
        display.highlight,
        display.cursor,
        model.source.measured,
        ...options,
        ...states.map((state) => state.get(context)),
      ];
    },
    view,
  };
}

export const smithPanel = smithPanelWith();
