import type { LitElement, ReactiveController } from 'lit';

/** Typing or sliding has ended after this long without a change. */
const PAUSE_MS = 900;
/** During a drag, a table changes this often, which is as fast as it can be read. */
const TABLE_PERIOD_MS = 100;

/** One spell of typing or dragging. The answer keeps its height meanwhile, so that nothing moves under the pointer. */
export class EditSession implements ReactiveController {
  #timer = 0;
  #isDragging = false;
  #tableDue = 0;

  constructor(
    readonly host: LitElement,
    readonly onEnd: () => void,
  ) {
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#isDragging = false;
    this.#release();
  }

  /** Call before the edit is drawn. */
  prolong(): void {
    const answer = this.#answer;
    if (answer && !answer.style.height)
      Object.assign(answer.style, { height: getComputedStyle(answer).height, overflow: 'hidden' });
    clearTimeout(this.#timer);
    if (!this.#isDragging) this.#timer = setTimeout(() => this.end(), PAUSE_MS);
  }

  setDragging(isDragging: boolean): void {
    this.#isDragging = isDragging;
    if (isDragging) this.prolong();
    else this.end();
  }

  /** Whether a table may sit this update out. If it may, another update follows, in case the pointer rests. */
  readonly maySkipTable = (): boolean => {
    const isSkipped = this.#isDragging && performance.now() < this.#tableDue;
    if (isSkipped) this.#timer = setTimeout(() => this.host.requestUpdate(), TABLE_PERIOD_MS);
    else this.#tableDue = performance.now() + TABLE_PERIOD_MS;
    return isSkipped;
  };

  end(): void {
    this.#release();
    this.onEnd();
  }

  get #answer(): HTMLElement | null | undefined {
    return this.host.shadowRoot?.querySelector('.answer');
  }

  #release(): void {
    clearTimeout(this.#timer);
    this.#answer?.removeAttribute('style');
  }
}
