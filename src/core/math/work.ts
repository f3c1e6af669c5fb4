/** A calculation that yields wherever it can be paused. */
export type Work<T> = Generator<undefined, T, void>;

/** Runs a calculation to its end without a pause. */
export function runToEnd<T>(work: Generator<unknown, T, void>): T {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}
