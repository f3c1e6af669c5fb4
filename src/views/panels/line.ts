// A plain line: its input impedance or the exercise on it, and the pictures that its probe moves along.
import { css, html, nothing, type TemplateResult } from 'lit';
import { sizeToward } from '../../core/building.js';
import { reflectionOf } from '../../core/complex.js';
import { lineStatement } from '../../core/exercise/line-remark.js';
import { scaledLayoutOf, type ScaledLayout } from '../../core/figures/layout.js';
import { schematic } from '../../core/figures/schematic.js';
import { clamp } from '../../core/lists.js';
import { line } from '../../core/parts.js';
import { say } from '../../core/phrase.js';
import { formatWavelengths } from '../../core/text/format.js';
import { pointText } from '../../core/text/point-text.js';
import { formatDegrees, formatMetres } from '../../core/text/ruler.js';
import type { Complex } from '../../core/types.js';
import type { LineExercise, ProbedModel } from '../../state/line-model.js';
import { gripView } from '../chart/pointing.js';
import type { SceneContext } from '../context.js';
import { message, prose, textBox } from '../controls.js';
import { showing, withElement } from '../directives.js';
import { exerciseFrame, exerciseStyles, statementView } from '../exercise-frame.js';
import { keyStyles } from '../key.js';
import type { Panel } from '../panel.js';
import { smithPanelWith } from './smith.js';
import { isAnimated, waveOver } from './wave.js';

type Context = SceneContext<ProbedModel>;

/** In wavelengths. The load is on the right, so left leads away from it. */
const KEY_STEPS: Record<string, number | undefined> = {
  ArrowLeft: 0.005,
  ArrowUp: 0.005,
  ArrowRight: -0.005,
  ArrowDown: -0.005,
  PageUp: 0.125,
  PageDown: -0.125,
  Home: -Infinity,
  End: Infinity,
};

const layoutOf = ({ scene, width }: Context): ScaledLayout => scaledLayoutOf(scene.pieces, width, 0);

function moveProbe({ scene, model, choose }: Context, distance: number): void {
  // At the far end it stays there when the line is made longer.
  const rounded = Number(Math.max(0, distance).toFixed(scene.values.length < 0.1 ? 5 : 3));
  choose(model.input.position, rounded < scene.values.length ? rounded : undefined, true);
}

function distanceText({ scene }: Context): string {
  const [{ distance }, ruler] = [scene.probe, scene.ruler()];
  return `${formatWavelengths(distance)} · ${formatDegrees(distance, ruler)} · ${formatMetres(distance, ruler)}`;
}

/** Lies over a picture. Of two, only the first is for the keyboard. */
function probeView(context: Context, { load, input, perWavelength, spans }: ScaledLayout, isFirst: boolean): unknown {
  const { scene, width, setDragging, words } = context;
  if (scene.isExercise) return nothing;
  const { distance, impedance } = scene.probe;
  const start = spans[0]?.right ?? Math.min(load, input);
  const drag = (event: PointerEvent): void => {
    const track = event.currentTarget as HTMLElement;
    if (!track.hasPointerCapture(event.pointerId)) return;
    event.stopPropagation();
    const box = track.getBoundingClientRect();
    moveProbe(context, (start - ((event.clientX - box.left) * width) / box.width) / perWavelength);
  };
  const grab = (event: PointerEvent): void => {
    const track = event.currentTarget as HTMLElement;
    track.setPointerCapture(event.pointerId);
    setDragging(track);
    drag(event);
  };
  const step = (event: KeyboardEvent): void => {
    const stride = KEY_STEPS[event.key];
    if (!stride) return;
    event.preventDefault();
    moveProbe(context, clamp(distance + stride * (event.shiftKey ? 10 : 1), 0, scene.values.length));
  };
  const spoken = say('probe.value', '{distance} from the load, {impedance}', {
    distance: formatWavelengths(distance),
    impedance: pointText(impedance, scene.problem.z0).Z,
  });
  const forKeys = <T>(value: T): T | typeof nothing => (isFirst ? value : nothing);
  return html`<div
    class="track ${isFirst ? 'first' : ''}"
    part=${forKeys('probe')}
    tabindex=${forKeys(0)}
    role=${forKeys('slider')}
    aria-label=${forKeys(words(say('probe.name', 'Probe')))}
    aria-valuemin=${forKeys(0)}
    aria-valuemax=${forKeys(scene.values.length)}
    aria-valuenow=${forKeys(distance)}
    aria-valuetext=${forKeys(words(spoken))}
    @pointerdown=${grab}
    @pointermove=${drag}
    @lostpointercapture=${() => setDragging()}
    @keydown=${step}
  >
    <i ${withElement(({ style }) => (style.left = `${(100 * (start - distance * perWavelength)) / width}%`))}></i>
  </div>`;
}

function readingView(context: Context): TemplateResult {
  const { scene, words } = context;
  const { distance, impedance } = scene.probe;
  const { Z, Y, Γ } = pointText(impedance, scene.problem.z0);
  const place = distance < scene.values.length ? say('probe.at', 'At the probe') : say('probe.atInput', 'At the input');
  return html`<p class="probed" part="reading">
    <span>${words(place)} <small>${prose(distanceText(context))}</small></span>
    <span>Z = <b>${Z}</b></span> <span>Y = <b>${Y}</b></span> <span>Γ = <b>${Γ}</b></span>
  </p>`;
}

function exerciseView(context: Context, exercise: LineExercise): TemplateResult {
  const { scene, model, redraw, words } = context;
  const { problem, values } = scene;
  const statement = lineStatement(problem, values.length);
  if (!scene.isExercise) return html`${statementView(context, model.title, statement)}${readingView(context)}`;
  const name = say('exercise.inputImpedance', 'Input impedance');
  const onText = (text: string): void => {
    exercise.text = text;
    exercise.verdict = undefined;
    redraw();
  };
  const box = textBox({
    id: 'answer',
    text: exercise.text,
    size: 16,
    unit: exercise.text ? undefined : 'Ω',
    isInvalid: Boolean(exercise.complaint),
    onText,
  });
  return exerciseFrame(context, {
    title: model.title,
    statement,
    practice: exercise,
    working: () => scene.working,
    fields: html`<div class="field">
      <div class="caption"><label for="answer">${words(name)}</label></div>
      ${box}
    </div>`,
    errors: message('answer', exercise.complaint && words(exercise.complaint(name))),
    check: () => ({ verdict: exercise.check(problem, values.length), design: scene.design }),
  });
}

const lineStyles = css`
  .probed {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(12.3em, 1fr));
    align-items: center;
    padding: 0.2em 0.4em;
    border-block: 1px solid var(--rule);
    white-space: nowrap;
  }
  .probed small {
    display: block;
  }
  .overlaid {
    position: relative;
  }
  .track {
    position: absolute;
    inset: 0;
    cursor: ew-resize;
    touch-action: pan-y pinch-zoom;
    -webkit-user-select: none;
    user-select: none;
  }
  .track i {
    position: absolute;
    inset: 0 auto 1.6em;
    border-left: max(1px, 0.1em) solid var(--accent);
    translate: -50%;
  }
  /* It ends at the lower wire, and leaves the labels beneath alone. */
  [part='schematic'] + .track i {
    top: 0.5em;
    height: 2.5em;
  }
  .track.first i::before {
    content: '';
    position: absolute;
    margin: -0.4em -0.55em;
    border: 0.5em solid transparent;
    border-top: 0.8em solid var(--accent);
  }
`;

const answerView = (context: Context): unknown =>
  context.scene.exercise && exerciseView(context, context.scene.exercise);

export const readingPanel: Panel<ProbedModel, 'reading'> = {
  name: 'reading',
  place: 'answer',
  styles: [exerciseStyles, lineStyles],
  view: (context) => answerView(context) ?? readingView(context),
  whenHidden: answerView,
};

export const lineSchematicPanel: Panel<ProbedModel, 'schematic'> = {
  name: 'schematic',
  place: 'picture',
  dependsOn: ({ scene, display }) => [scene, display.highlight],
  view(context) {
    const { scene, width, display, words } = context;
    const { problem, pieces } = scene;
    const layout = layoutOf(context);
    const picture = schematic({
      problem,
      pieces,
      layout,
      ruler: scene.ruler(),
      width,
      highlight: display.highlight,
      isLow: true,
      translate: words,
    });
    return html`<div class="overlaid">
      <svg part="schematic" ${showing(picture)}></svg>${probeView(context, layout, true)}
    </div>`;
  },
};

export const lineWavePanel: Panel<ProbedModel, 'wave'> = {
  name: 'wave',
  place: 'picture',
  styles: keyStyles,
  dependsOn: (context) => [context.scene, isAnimated.get(context)],
  view(context) {
    const { problem, isExercise } = context.scene;
    if (isExercise || problem.load.re < 0) return nothing;
    const layout = layoutOf(context);
    return html`<div part="wave">
      ${waveOver(context, layout, problem.frequency, probeView(context, layout, !context.shows('schematic')))}
    </div>`;
  },
};

export const lineSmithPanel = smithPanelWith<ProbedModel>((context, frame) => {
  const { problem, probe, isExercise } = context.scene;
  if (isExercise || probe.distance === 0) return nothing;
  const grip = {
    gamma: reflectionOf(probe.impedance, problem.z0),
    hint: context.words(say('probe.drag', 'Drag the probe')),
    onDrag: (gamma: Complex) =>
      moveProbe(context, sizeToward(line(problem.z0, probe.distance), problem.load, gamma, problem)),
  };
  return gripView(context, frame, grip, 0);
});
