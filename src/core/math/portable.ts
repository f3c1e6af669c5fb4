// Math.exp and Math.sin differ between engines in the last bit, which can lead a search to a different answer.
// Arithmetic and square roots are the same everywhere, so these functions use nothing else.

/** A Taylor series with scaling and squaring. It is accurate to about 1e-10 for arguments below 5. */
export function exponential(x: number): number {
  const small = x / 64;
  let value =
    1 + small * (1 + (small / 2) * (1 + (small / 3) * (1 + (small / 4) * (1 + (small / 5) * (1 + small / 6)))));
  for (let doubling = 0; doubling < 6; doubling++) value *= value;
  return value;
}

/** A Taylor series for sin(x/9), then the triple-angle formula twice. It is accurate to about 1e-13. */
export function sine(radians: number): number {
  const x = (radians - 2 * Math.PI * Math.round(radians / (2 * Math.PI))) / 9;
  const square = x * x;
  const ninth =
    x * (1 - square * (1 / 6 - square * (1 / 120 - square * (1 / 5040 - square * (1 / 362880 - square / 39916800)))));
  const third = ninth * (3 - 4 * ninth * ninth);
  return third * (3 - 4 * third * third);
}

export const cosine = (radians: number): number => sine(radians + Math.PI / 2);

/** A seeded generator of numbers in [0, 1). Like SplitMix, it hashes a counter that advances by a fixed odd step. */
export function randomFrom(seed: number): () => number {
  const hash = (value: number): number => {
    const once = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
    const twice = Math.imul(once ^ (once >>> 12), 0x297a2d39);
    return twice ^ (twice >>> 15);
  };
  let counter = hash(seed);
  return () => (hash((counter = (counter + 0x9e3779b9) | 0)) >>> 0) / 0x100000000;
}
