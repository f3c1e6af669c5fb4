/** Splits one of the manifest's lists into what every element has, and a function that gives the rest of one. */
export function split(elements, list) {
  const has = (element, item) => element[list].some((other) => JSON.stringify(other) === JSON.stringify(item));
  const isCommon = (item) => elements.every((element) => has(element, item));
  return {
    common: elements[0][list].filter(isCommon),
    own: (element) => element[list].filter((item) => !isCommon(item)),
  };
}
