// `npm test` runs a sample of each long sweep. With FULL=1, as in .ci/run, it runs all of it.

/** In a browser, the test runner's page sets the global. */
export const IS_FULL = globalThis.FULL ?? process.env.FULL === '1';

/** How many seeded cases to run: all of them, or the first tenth. */
export const casesOf = (count) => (IS_FULL ? count : Math.ceil(count / 10));

/** The whole list, or `count` items spread evenly over it, from the first. */
export function sampleOf(list, count) {
  if (IS_FULL || list.length <= count) return list;
  return Array.from({ length: count }, (_, index) => list[Math.floor((index * list.length) / count)]);
}

/** The options of a slow test that cannot be cut down. */
export const FULL_ONLY = { skip: !IS_FULL && 'needs FULL=1' };
