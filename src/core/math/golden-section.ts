const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where a curve with one peak between `from` and `to` is highest, by golden-section search. */
export function peakBetween(curve: (x: number) => number, from: number, to: number, rounds: number): number {
  let inner = from + GOLDEN * (to - from);
  let height = curve(inner);
  for (let round = 0; round < rounds; round++) {
    const other = from + GOLDEN * (inner - from);
    const otherHeight = curve(other);
    if (otherHeight > height) [to, inner, height] = [inner, other, otherHeight];
    else [from, to] = [to, other];
  }
  return inner;
}
