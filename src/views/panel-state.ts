import type { Model } from '../state/model/model.js';
import type { Context } from './context.js';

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
