// Work that may take longer than a frame, done in slices so that the page stays alive.

/** A calculation that yields wherever it can be paused, with its best result so far if it has one. */
export type Pausable<T> = Generator<T | undefined, T, void>;

/** A slice takes about half a frame. */
const SLICE_MS = 8;
/** The first slice is longer, so that a search of about one frame is never shown half done, and can follow a drag. */
const FIRST_SLICE_MS = 25;

export class Search<T> {
  /** The final result, or until then the best so far. */
  best?: T;
  isRunning = true;
  /** Settles when the search ends or is cancelled. */
  readonly finished: Promise<void>;
  readonly #steps: Pausable<T>;
  #failure?: { error: unknown };
  #timer?: ReturnType<typeof setTimeout>;
  #finish = (): void => undefined;

  /** The first slice runs at once, so a quick search is over before this returns. `onProgress` follows later slices. */
  constructor(
    steps: Pausable<T>,
    readonly onProgress: () => void,
  ) {
    this.#steps = steps;
    this.finished = new Promise((resolve) => (this.#finish = resolve));
    this.#runSlice(FIRST_SLICE_MS);
  }

  /** Throws whatever ended the search early. */
  check(): void {
    if (this.#failure) throw this.#failure.error;
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.isRunning = false;
    this.#finish();
  }

  #runSlice(milliseconds: number): void {
    const deadline = performance.now() + milliseconds;
    try {
      do {
        const { value, done } = this.#steps.next();
        this.best = value ?? this.best;
        if (done) return this.cancel();
      } while (performance.now() < deadline);
    } catch (error) {
      this.#failure = { error };
      return this.cancel();
    }
    this.#timer = setTimeout(() => {
      const before = this.best;
      this.#runSlice(SLICE_MS);
      if (this.best !== before || !this.isRunning) this.onProgress();
    });
  }
}
