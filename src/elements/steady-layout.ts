// The answer grows and shrinks with the design. This keeps the control that the reader is using from moving with it.
import type { LitElement } from 'lit';

/** The element's ancestors that can scroll, from the inside out, across shadow roots. */
function scrollersAround(element: Element): Element[] {
  const scrollers: Element[] = [];
  const parentOf = (node: Element): Element | undefined =>
    node.parentElement ?? (node.getRootNode() as ShadowRoot).host;
  for (let node = parentOf(element); node; node = parentOf(node))
    if (/auto|scroll/.test(getComputedStyle(node).overflowY)) scrollers.push(node);
  const { scrollingElement } = element.ownerDocument;
  return scrollingElement ? [...scrollers, scrollingElement] : scrollers;
}

/** Scrolls so that `anchor` is at `top` again. Where the page cannot scroll that far, it is left as it was. */
function scrollBack(anchor: Element, top: number): boolean {
  const drift = (): number => anchor.getBoundingClientRect().top - top;
  for (const scroller of scrollersAround(anchor)) {
    if (Math.abs(drift()) < 1) break;
    const before = scroller.scrollTop;
    scroller.scrollBy({ top: drift(), behavior: 'instant' });
    if (Math.abs(drift()) >= 1) scroller.scrollTo({ top: before, behavior: 'instant' });
  }
  return Math.abs(drift()) < 1;
}

export class SteadyLayout {
  /** Whether some of the answer is held out of sight. */
  isCut = false;

  constructor(readonly host: LitElement) {}

  /** Fixes the answer's height. Call it before an edit is drawn. */
  hold(): void {
    const answer = this.#answer;
    if (answer && !answer.style.height)
      Object.assign(answer.style, { height: getComputedStyle(answer).height, overflow: 'clip' });
  }

  /**
   * Lets the answer grow, but not shrink. If `anchor` lies below it, the page scrolls to keep that in its place; and
   * where it cannot, the answer stays cut short.
   */
  relax(anchor?: Element | null): void {
    const answer = this.#answer;
    const held = answer?.style.height;
    if (!answer || !held) return;
    const isBelow = anchor && answer.compareDocumentPosition(anchor) === Node.DOCUMENT_POSITION_FOLLOWING;
    const top = anchor?.getBoundingClientRect().top ?? 0;
    Object.assign(answer.style, { height: '', overflow: '', minHeight: held });
    this.isCut = Boolean(isBelow && !scrollBack(anchor, top));
    if (this.isCut) Object.assign(answer.style, { height: held, overflow: 'clip' });
  }

  /** Gives the answer the height that it needs. */
  release(): void {
    this.isCut = false;
    this.#answer?.removeAttribute('style');
  }

  get #answer(): HTMLElement | null | undefined {
    return this.host.shadowRoot?.querySelector('.answer');
  }
}
