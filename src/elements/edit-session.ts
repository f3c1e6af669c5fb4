import type { LitElement, ReactiveController } from 'lit';
import { DragPace } from './drag-pace.js';
import { SteadyLayout } from './steady-layout.js';

/** Typing or sliding has ended after this long without a change. */
const PAUSE_MS = 900;

/** One unbroken period of typing or dragging. The layout holds still during it, and does not jump when it ends. */
export class EditSession implements ReactiveController {
  readonly layout: SteadyLayout;
  readonly pace: DragPace;
  #pauseTimer = 0;
  #grip?: Element;
  /** What must stay in its place once the last edit has been drawn. */
  #ended?: { anchor?: Element | null };

  constructor(
    readonly host: LitElement,
    readonly onEnd: () => void,
  ) {
    this.layout = new SteadyLayout(host);
    this.pace = new DragPace(host);
    host.addController(this);
  }

  get isOngoing(): boolean {
    return Boolean(this.#grip || this.#pauseTimer);
  }

  hostUpdated(): void {
    if (!this.#ended) return;
    const wasCut = this.layout.isCut;
    this.layout.relax(this.#ended.anchor);
    this.#ended = undefined;
    if (this.layout.isCut !== wasCut) this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#stop();
    this.layout.release();
  }

  /** Notes an edit that others are likely to follow. Call this before the edit is drawn. */
  prolong(): void {
    this.layout.hold();
    this.#ended = undefined;
    clearTimeout(this.#pauseTimer);
    this.#pauseTimer = this.#grip ? 0 : window.setTimeout(() => this.#end(), PAUSE_MS);
  }

  /** Notes an edit that stands alone, such as a choice from a menu. */
  conclude(): void {
    this.#stop();
    this.layout.release();
    this.onEnd();
  }

  setGrip(grip?: Element): void {
    if (!grip) return this.#end();
    this.#grip = grip;
    this.pace.setGrip(grip);
    this.prolong();
  }

  #end(): void {
    this.#ended = { anchor: this.#grip ?? this.host.shadowRoot?.activeElement };
    this.#stop();
    this.onEnd();
  }

  #stop(): void {
    clearTimeout(this.#pauseTimer);
    this.#pauseTimer = 0;
    this.#grip = undefined;
    this.pace.setGrip();
  }
}
