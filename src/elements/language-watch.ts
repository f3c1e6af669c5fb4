// Finds an element's language, and notices when it changes.
import type { LitElement, ReactiveController } from 'lit';
import type { Notation } from '../core/text/notation.js';
import { languageFor, type Language } from '../lang/language.js';
import { registry } from '../lang/registry.js';
import { Memo } from '../state/memo.js';
import { wordsIn, type Words } from '../state/words.js';
import { windowOf } from '../views/dom/directives.js';

/** The `lang` of an element or of its nearest ancestor, through any shadow roots. */
export function nearestLang(element: Element): string {
  const root = element.getRootNode();
  return (
    element.closest('[lang]')?.getAttribute('lang') ?? ('host' in root ? nearestLang((root as ShadowRoot).host) : '')
  );
}

const rootsOf = (node: Node): Node[] => {
  const root = node.getRootNode();
  return [root, ...('host' in root ? rootsOf((root as ShadowRoot).host) : [])];
};

/** Keeps an element in its page's language, whenever a pack comes or a `lang` changes. */
export class LanguageWatch implements ReactiveController {
  readonly #words = new Memo<Words>();
  readonly #languages = new Memo<Language | undefined>();
  #observer?: MutationObserver;
  #drawnIn?: Language;

  constructor(readonly host: LitElement) {
    host.addController(this);
  }

  /** The language is undefined for plain English. */
  get language(): Language | undefined {
    const tag = nearestLang(this.host);
    return this.#languages.get([tag, registry().changes], () => languageFor(tag));
  }

  /** Returns the same function until the language or the notation changes, so that panels need not be drawn again. */
  wordsWith(notation?: Notation): Words {
    const language = (this.#drawnIn = this.language);
    return this.#words.get([language, JSON.stringify(notation)], () => wordsIn(language, notation));
  }

  readonly check = (): void => {
    if (this.language !== this.#drawnIn) this.host.requestUpdate();
  };

  hostConnected(): void {
    registry().listeners.add(this.check);
    this.#observer = new (windowOf(this.host).MutationObserver)(this.check);
    for (const root of rootsOf(this.host)) this.#observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
  }

  hostDisconnected(): void {
    registry().listeners.delete(this.check);
    this.#observer?.disconnect();
  }
}
