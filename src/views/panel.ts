// A panel is one thing that `show` can name. A tag lists those that it offers, and a bundler drops the rest.
import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { say, type Phrase } from '../core/phrase.js';
import type { FigureValues } from '../state/figure-fields.js';
import type { Model } from '../state/model.js';
import { Scene } from '../state/scene.js';
import type { Context, SceneContext } from './context.js';

interface Basics<M extends Model, Name extends string> {
  name: Name;
  styles?: CSSResultGroup;
  /** All that the view reads, beyond the width, the language and the colours. It is drawn only when one of them changes. */
  dependsOn?: (context: SceneContext<M>) => unknown[];
  view: (context: SceneContext<M>) => unknown;
  /** A key pressed anywhere in the figure. */
  onKey?: (context: SceneContext<M>, event: KeyboardEvent) => void;
}

/** Open unless `show` leaves it out. Charts stand side by side. */
interface OpenPanel<M extends Model> {
  place: 'answer' | 'picture' | 'chart';
  /** What must be said even so. */
  whenHidden?: (context: SceneContext<M>) => unknown;
}

/** Closed until it is asked for. Nothing in a closed one is computed. */
interface ClosedPanel {
  place: 'drawer';
  title: Phrase;
  /** Whether it is withheld during an exercise. */
  givesAnswerAway?: boolean;
  /** Whether the page's attributes ask for it to be open. */
  isAskedFor?: (values: FigureValues) => boolean;
  /** Whether it has a button. One that serves only some figures keeps out of the others. */
  isOffered?: (scene: Scene) => boolean;
  /** Whether it stands beside a chart that would otherwise be alone. */
  joinsLoneChart?: boolean;
}

export type Panel<M extends Model = Model, Name extends string = string> = Basics<M, Name> &
  (OpenPanel<M> | ClosedPanel);
export type Drawer<M extends Model, Name extends string = string> = Basics<M, Name> & ClosedPanel;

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
