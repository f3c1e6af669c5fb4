// Undo and redo for one text.

const MAX_STEPS = 200;

export class History {
  readonly #past: string[] = [];
  readonly #future: string[] = [];
  #isOpen = false;

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Changes count as one step until `close` is called, so that a whole drag is undone at once. */
  record(before: string, after: string): void {
    if (after === before || this.#isOpen) return;
    this.#isOpen = true;
    this.#future.length = 0;
    if (this.#past.push(before) > MAX_STEPS) this.#past.shift();
  }

  clear(): void {
    this.#past.length = this.#future.length = 0;
  }

  close(): void {
    this.#isOpen = false;
  }

  /** Returns the text to go back to from `now`. Changing to that text is not recorded as a step. */
  undo(now: string): string {
    return this.#move(this.#past, this.#future, now);
  }

  redo(now: string): string {
    return this.#move(this.#future, this.#past, now);
  }

  #move(from: string[], to: string[], now: string): string {
    if (from.length > 0) to.push(now);
    this.#isOpen = true;
    return from.pop() ?? now;
  }
}
