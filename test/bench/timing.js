export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** How many times as long `slow` takes as `quick`. They take turns, so that a busy machine slows both alike. */
export function speedUp(quick, slow) {
  const timeOf = (work) => {
    const start = performance.now();
    let runs = 0;
    do {
      work();
      runs++;
    } while (performance.now() - start < 40);
    return (performance.now() - start) / runs;
  };
  return median(Array.from({ length: 21 }, () => timeOf(slow) / timeOf(quick)));
}

export function report(what, figure, goal, isMet = true) {
  console.log(`${what.padEnd(64)}${figure.padStart(10)}  ${goal}${isMet ? '' : '  MISSED'}`);
}
