// The probe on a plain line.
import { css, html, nothing } from 'lit';
import { clamp } from '../../core/math/lists.js';
import { say } from '../../core/phrase.js';
import { formatWavelengths } from '../../core/text/format.js';
import { pointText } from '../../core/text/point-text.js';
import { lineLayoutOf } from '../../state/pictures/line.js';
import type { ProbedModel } from '../../state/tag-specific/line-model.js';
import type { SceneContext } from '../context.js';
import { placed } from '../dom/directives.js';

type Context = SceneContext<ProbedModel>;

/** How far each key moves the probe, in wavelengths. The load is on the right, so left leads away from it. */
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

export function moveProbe({ scene, model, choose }: Context, distance: number): void {
  // A probe at the far end has no position, so that it stays at the end when the line is made longer.
  const rounded = Number(Math.max(0, distance).toFixed(scene.values.length < 0.1 ? 5 : 3));
  choose(model.input.position, rounded < scene.values.length ? rounded : undefined, true);
}

/** The probe, laid over a picture. Where two pictures have one, only the first takes the keyboard. */
export function probeView(context: Context, isFirst: boolean): unknown {
  const { scene, width, setDragging, words } = context;
  if (scene.isExercise) return nothing;
  const { load, input, perWavelength, spans } = lineLayoutOf(context);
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
    <i ${placed((start - distance * perWavelength) / width)}></i>
  </div>`;
}

export const probeStyles = css`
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
  /* The probe ends at the lower wire, and leaves the labels beneath alone. */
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
