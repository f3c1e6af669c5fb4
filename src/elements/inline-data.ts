// The measurement in a script inside the element. It may be parsed after the element is, or be changed by a framework.
import type { LitElement, ReactiveController } from 'lit';
import { unescapedData } from '../core/text/markup.js';
import type { PageSource } from '../state/measurement/load-source.js';

type Inline = Pick<PageSource, 'inline' | 'isArriving'>;

/** While the page loads, a node may be unfinished if no other node comes after it. */
function isBeingParsed(node: Node): boolean {
  if (node.ownerDocument?.readyState !== 'loading' || node.getRootNode() !== node.ownerDocument) return false;
  for (let inner: Node | null = node; inner; inner = inner.parentNode) if (inner.nextSibling) return false;
  return true;
}

export class InlineData implements ReactiveController {
  /** Data that embed.html gives in the place of a script. */
  given?: string;
  #observer?: MutationObserver;
  /** The script's text is cached, since reading a long text again would cost more than the rest of an update. */
  #known?: Inline;

  constructor(readonly host: LitElement) {
    host.addController(this);
  }

  get current(): Inline {
    if (this.given) return { inline: this.given };
    if (this.#observer?.takeRecords().length) this.#changed();
    if (this.#known) return this.#known;
    // On a server, an element has no children to look at.
    const script = this.host.querySelector?.('script[type="text/plain" i]');
    if (script && isBeingParsed(script)) return { isArriving: true };
    const found = { inline: script?.textContent && unescapedData(script.textContent) };
    if (this.#observer) this.#known = found;
    return found;
  }

  hostConnected(): void {
    this.#observer = new MutationObserver(this.#changed);
    this.#observer.observe(this.host, { childList: true, subtree: true, characterData: true });
    const page = this.host.ownerDocument;
    if (page.readyState === 'loading') page.addEventListener('readystatechange', this.#changed, { once: true });
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = this.#known = undefined;
  }

  readonly #changed = (): void => {
    this.#known = undefined;
    this.host.requestUpdate();
  };
}
