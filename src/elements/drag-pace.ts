import type { LitElement, ReactiveController } from 'lit';

/** A table is redrawn this often, which is as fast as it can be read. A pointer that is still for this long is at rest. */
const PERIOD_MS = 100;
/** An update longer than this leaves the browser too little of the frame to paint in. */
const SLOW_UPDATE_MS = 12;
/** A device counts as slow after this many slow updates in a row. A single one may be due to garbage collection. */
const SLOW_IN_A_ROW = 4;

/** Decides which panels may skip an update during a drag. They are drawn as soon as the pointer rests. */
export class DragPace implements ReactiveController {
  #isDragging = false;
  #isOnChart = false;
  #isAtRest = false;
  #restTimer = 0;
  #tableDue = 0;
  #startedAt = 0;
  #slowUpdates = 0;
  /** The panels that take turns, next first. */
  readonly #queue: string[] = [];

  constructor(readonly host: LitElement) {
    host.addController(this);
  }

  /** `grip` is the node that is being dragged, or undefined when the reader lets go. */
  setGrip(grip?: Element): void {
    clearTimeout(this.#restTimer);
    this.#isDragging = Boolean(grip);
    this.#isOnChart = Boolean(grip?.closest('.chart'));
    this.#slowUpdates = this.#queue.length = 0;
  }

  hostUpdate(): void {
    this.#startedAt = performance.now();
  }

  hostUpdated(): void {
    this.#isAtRest = false;
    this.#queue.push(...this.#queue.splice(0, 1));
    if (this.#slowUpdates < SLOW_IN_A_ROW)
      this.#slowUpdates = performance.now() - this.#startedAt > SLOW_UPDATE_MS ? this.#slowUpdates + 1 : 0;
  }

  readonly maySkipTable = (): boolean => {
    if (this.#isDragging && performance.now() < this.#tableDue) return this.#skip();
    this.#tableDue = performance.now() + PERIOD_MS;
    return false;
  };

  /** On a slow device the chart follows the pointer in every update, and the other panels take turns. */
  readonly maySkipPanel = (name: string): boolean => {
    if (!this.#isOnChart || this.#slowUpdates < SLOW_IN_A_ROW || name === 'smith') return false;
    if (!this.#queue.includes(name)) this.#queue.push(name);
    return name !== this.#queue[0] && this.#skip();
  };

  #skip(): boolean {
    if (this.#isAtRest) return false;
    clearTimeout(this.#restTimer);
    this.#restTimer = window.setTimeout(() => {
      this.#isAtRest = true;
      this.host.requestUpdate();
    }, PERIOD_MS);
    return true;
  }
}
