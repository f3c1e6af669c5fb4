// The grip on the load.
import { html, type TemplateResult } from 'lit';
import type { ChartFrame } from '../../core/figures/smith/frame.js';
import { abs, add, complex, impedanceOf, reflectionOf, scale } from '../../core/math/complex.js';
import { say } from '../../core/phrase.js';
import { givenLoad } from '../../core/problem/outcome.js';
import { formatImpedance, round } from '../../core/text/format.js';
import type { Complex } from '../../core/types.js';
import type { SceneContext } from '../context.js';
import { arrowStep, gripping, placedAt } from './pointing.js';

const MAX_GAMMA = 0.99;
/** Within this of the real axis, a dragged load is real. */
const SNAP = 0.012;

export function loadHandle(context: SceneContext, frame: ChartFrame): TemplateResult {
  const { scene, model, choose, words } = context;
  const { z0 } = scene.problem;
  const { load } = givenLoad(scene.problem);
  const gamma = reflectionOf(load, z0);
  const { zoom } = frame.view;
  const moveTo = (wanted: Complex): void => {
    const inside = scale(wanted, Math.min(1, MAX_GAMMA / abs(wanted)));
    const { re, im } = impedanceOf(Math.abs(inside.im) < SNAP / zoom ? complex(inside.re) : inside, z0);
    const digits = zoom > 3 ? 4 : 3;
    choose(model.input.load, complex(round(re, digits), round(im, digits)), true);
  };
  const nudge = (event: KeyboardEvent): void => {
    const step = arrowStep(event, frame);
    if (!step) return;
    event.preventDefault();
    moveTo(add(abs(gamma) < 2 ? gamma : complex(-1), step));
  };
  const hint = words(say('smith.drag', 'Drag the load'));
  const { grab, drag, release } = gripping(context, frame, { gamma, hint, onDrag: moveTo });
  return html`<div
    class="handle"
    part="handle"
    tabindex="0"
    role="slider"
    title=${hint}
    aria-label=${words(say('smith.moveLoad', 'Move the load with the four arrow keys'))}
    aria-valuemin="0"
    aria-valuemax="1"
    aria-valuenow=${Math.min(1, round(abs(gamma), 3))}
    aria-valuetext=${words(formatImpedance(load))}
    ${placedAt(frame, gamma)}
    @pointerdown=${grab}
    @pointermove=${drag}
    @lostpointercapture=${release}
    @keydown=${nudge}
  ></div>`;
}
