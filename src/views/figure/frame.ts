// The box round a figure: its theme, its accessible name, and the nodes by which the page's colours and width are measured.
import { html, nothing, type TemplateResult } from 'lit';
import type { Context } from '../context.js';

export interface FrameOptions {
  /** Undefined while the element is too far off screen to draw. */
  content?: TemplateResult;
  isPrinting: boolean;
  hasDarkPage: boolean;
  onEnter(event: FocusEvent): void;
  onColourChange(): void;
}

export function frameView({ model, display, setDisplay, words }: Context, frame: FrameOptions): TemplateResult {
  const { content, isPrinting, hasDarkPage } = frame;
  const { theme } = model.values;
  const isDark = theme === 'auto' ? hasDarkPage : theme === 'dark';
  const states = {
    paper: isPrinting,
    dark: isDark && !isPrinting,
    'own-theme': theme !== 'auto' && !isPrinting,
    waiting: !content,
    dropping: display.isDropping,
  };
  const classes = Object.entries(states).flatMap(([name, isOn]) => (isOn ? [name] : []));
  const trackFocus = ({ type, target }: Event): void => {
    // A control that is being removed loses the focus in the middle of a render.
    queueMicrotask(() => setDisplay({ focused: type === 'focusin' ? (target as Element).id : undefined }));
  };
  // Until it draws, the figure can take the focus itself, so that Tab does not skip it.
  return html`<div class="probe"></div>
    <div
      class="figure ${classes.join(' ')}"
      part="figure"
      role="group"
      aria-label=${words(model.title)}
      aria-busy=${model.solving ? 'true' : nothing}
      tabindex=${content ? -1 : 0}
      @focus=${frame.onEnter}
      @focusin=${trackFocus}
      @focusout=${trackFocus}
    >
      <div class="ruler" @transitionend=${frame.onColourChange}></div>
      <i hidden></i>
      ${content}
      <p class="unseen" role="status">${words(display.announcement ?? '')}</p>
    </div>`;
}
