// Where a pointer is on the Smith chart, and the grips that can be dragged about on it.
import { html, type TemplateResult } from 'lit';
import type { ChartFrame } from '../../core/figures/smith/frame.js';
import { complex, scale } from '../../core/math/complex.js';
import type { Complex } from '../../core/types.js';
import type { Host } from '../context.js';
import { placed } from '../dom/directives.js';

const ARROWS: Record<string, Complex | undefined> = {
  ArrowRight: complex(1),
  ArrowLeft: complex(-1),
  ArrowUp: complex(0, 1),
  ArrowDown: complex(0, -1),
};

/** How far an arrow key moves Γ on a chart that is not zoomed. */
const KEY_STEP = 0.02;

/** The change of Γ that a key asks for, if it is an arrow key. */
export function arrowStep({ key, shiftKey }: KeyboardEvent, { view }: ChartFrame): Complex | undefined {
  const arrow = ARROWS[key];
  return arrow && scale(arrow, (KEY_STEP * (shiftKey ? 5 : 1)) / view.zoom);
}

/** The Γ under the pointer. It is found from shares of the chart's box, which stay right under any CSS scaling. */
export function gammaUnder({ target, clientX, clientY }: MouseEvent, frame: ChartFrame): Complex {
  const node = target as Element;
  const { left, top, width } = (node.closest('.chart') ?? node).getBoundingClientRect();
  return frame.gammaAt([((clientX - left) * frame.size) / width, ((clientY - top) * frame.size) / width]);
}

export interface Grip {
  gamma: Complex;
  hint: string;
  onDrag(gamma: Complex): void;
}

/** The listeners that make a node a grip. */
export function gripping(
  host: Host,
  frame: ChartFrame,
  { onDrag }: Grip,
): Record<'grab' | 'drag' | 'release', (event: PointerEvent) => void> {
  return {
    grab(event) {
      // Slide decks take a drag for a swipe.
      event.stopPropagation();
      (event.target as Element).setPointerCapture(event.pointerId);
      host.setDragging(event.target as Element);
    },
    drag(event) {
      if (!(event.target as Element).hasPointerCapture(event.pointerId)) return;
      event.stopPropagation();
      onDrag(gammaUnder(event, frame));
    },
    release: () => host.setDragging(),
  };
}

export function placedAt(frame: ChartFrame, gamma: Complex): unknown {
  const [x, y] = frame.pointOf(gamma);
  return placed(x / frame.size, y / frame.size);
}

/** A grip for the pointer alone, where other controls do the same for the keyboard. */
export function gripView(host: Host, frame: ChartFrame, grip: Grip, tone: number): TemplateResult {
  const { grab, drag, release } = gripping(host, frame, grip);
  return html`<div
    class="handle corner tone-${tone}"
    part="handle"
    tabindex="-1"
    title=${grip.hint}
    ${placedAt(frame, grip.gamma)}
    @pointerdown=${grab}
    @pointermove=${drag}
    @lostpointercapture=${release}
  ></div>`;
}
