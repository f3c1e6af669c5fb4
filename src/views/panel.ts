// How a panel is drawn. Its name and its place are declared in state/panels.ts.
import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { say } from '../core/phrase.js';
import type { Model } from '../state/model.js';
import type { DrawerDeclaration, PanelDeclaration } from '../state/panels.js';
import type { Context, SceneContext } from './context.js';

export interface PanelView<M extends Model = Model> {
  styles?: CSSResultGroup;
  /** All that the view reads, beyond the width, the language and the colours. It is drawn only when one of them changes. */
  dependsOn?: (context: SceneContext<M>) => unknown[];
  view: (context: SceneContext<M>) => unknown;
  /** What must be said even where `show` leaves the panel out. A drawer has no use for it. */
  whenHidden?: (context: SceneContext<M>) => unknown;
  /** Hears a key that is pressed anywhere in the figure. */
  onKey?: (context: SceneContext<M>, event: KeyboardEvent) => void;
}

export type Panel<M extends Model, Name extends string> = PanelView<M> & Partial<PanelDeclaration<Name>>;
export type Drawer<M extends Model, Name extends string> = PanelView<M> & Partial<DrawerDeclaration<Name>>;

/** What one panel keeps between draws, for each figure that shows it. */
export class PanelState<T> {
  readonly #values = new WeakMap<Model, T>();

  get({ model }: Context): T | undefined {
    return this.#values.get(model);
  }

  set({ model, redraw }: Context, value: T | undefined): void {
    if (value === undefined) this.#values.delete(model);
    else this.#values.set(model, value);
    redraw();
  }
}

export const noNetworkView = ({ words }: Context): TemplateResult =>
  html`<p class="aside">${words(say('panel.noNetwork', 'There is no network here to work on.'))}</p>`;
