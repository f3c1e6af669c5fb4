// What an element must know of the page around it: whether it is near the viewport, its width, its colours, printing.
import type { LitElement, ReactiveController } from 'lit';
import { windowOf } from '../views/dom/directives.js';
import { hasLightText, readPalette, type Palette } from '../views/styles/theme.js';

/** How far off screen an element starts to draw, in pixels. */
const NEAR = 600;

export class Surroundings implements ReactiveController {
  /** Whether the element has come near the viewport. It then stays drawn, so that it keeps its height and its focus. */
  isAwake = false;
  isPrinting = false;
  hasDarkPage = false;
  /** The element's width, in CSS pixels. */
  width = 720;
  /** How many times the element has been put into a page. */
  mounts = 0;
  palette: Palette = { ink: '', tones: [], font: '', scale: 1 };
  #listeners?: AbortController;
  #observers: (IntersectionObserver | ResizeObserver)[] = [];
  #isWatchingRuler = false;
  #hasCheckedPosition = false;
  #themeSeen = '';

  /** `updateNow` renders without waiting for a microtask, which a script's call of print() does not allow. */
  constructor(
    readonly host: LitElement,
    readonly updateNow: () => void,
    readonly onResize: () => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    const view = windowOf(this.host);
    const { signal } = (this.#listeners = new AbortController());
    this.mounts++;
    view.addEventListener('beforeprint', () => this.#print(true), { signal });
    view.addEventListener('afterprint', () => this.#print(false), { signal });
    view.matchMedia('(forced-colors: active)').addEventListener('change', this.measure, { signal });
    const nearness = new view.IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.wake(),
      { rootMargin: `${NEAR}px` },
    );
    nearness.observe(this.host);
    this.#observers = [nearness];
    this.#isWatchingRuler = false;
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#listeners?.abort();
    for (const observer of this.#observers) observer.disconnect();
  }

  /** The observer reports a frame late, and an element on screen should be drawn by its first `updateComplete`. */
  hostUpdate(): void {
    if (this.#hasCheckedPosition || !this.host.isConnected) return;
    this.#hasCheckedPosition = true;
    const { top, bottom, width } = this.host.getBoundingClientRect();
    this.isAwake ||= width > 0 && top < windowOf(this.host).innerHeight + NEAR && bottom > -NEAR;
    if (this.isAwake) this.width = this.host.clientWidth || this.width;
  }

  hostUpdated(): void {
    const ruler = this.#find('.ruler');
    if (!ruler || !this.isAwake || !this.host.isConnected) return;
    const theme = ruler.parentElement?.className ?? '';
    if (theme !== this.#themeSeen || !this.#isWatchingRuler) {
      this.#themeSeen = theme;
      this.measure();
    }
    if (this.#isWatchingRuler) return;
    this.#isWatchingRuler = true;
    // The observed node has no height, so drawing the figure cannot trigger the observer again.
    const resizing = new (windowOf(ruler).ResizeObserver)(this.measure);
    resizing.observe(ruler);
    this.#observers.push(resizing);
  }

  readonly wake = (): void => {
    if (this.isAwake) return;
    this.isAwake = true;
    this.width = this.host.clientWidth || this.width;
    this.host.requestUpdate();
  };

  readonly measure = (): void => {
    const [ruler, probe, swatch] = ['.ruler', '.probe', '.ruler + [hidden]'].map((selector) => this.#find(selector));
    if (!ruler?.clientWidth || !probe || !swatch) return;
    const palette = readPalette(swatch);
    const hasDarkPage = hasLightText(probe);
    const width = ruler.clientWidth;
    const isNewPalette = JSON.stringify(palette) !== JSON.stringify(this.palette);
    if (!isNewPalette && hasDarkPage === this.hasDarkPage && width === this.width) return;
    if (width !== this.width || palette.scale !== this.palette.scale) this.onResize();
    Object.assign(this, { hasDarkPage, width }, isNewPalette && { palette });
    this.host.requestUpdate();
  };

  #find(selector: string): HTMLElement | null {
    return this.host.renderRoot.querySelector(selector);
  }

  #print(isPrinting: boolean): void {
    this.isPrinting = isPrinting;
    this.onResize();
    this.wake();
    this.host.requestUpdate();
    // The first pass changes the colours, and the second draws with them.
    this.updateNow();
    this.updateNow();
  }
}
