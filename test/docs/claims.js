// Turns a snippet's `expression; // → value` comments into assertions.
import assert from 'node:assert/strict';

/** A fraction is right to its last digit, and a whole number to within rounding. */
function isAsPrinted(actual, printed) {
  const [digits, exponent = 0] = String(printed).split('e');
  const lastPlace = 10 ** (exponent - (digits.split('.')[1]?.length ?? 0));
  return Math.abs(actual - printed) <= (Number.isInteger(printed) ? 1e-9 : lastPlace / 2);
}

/** `actual`, with each number that agrees with its printed form replaced by that. */
function rounded(actual, printed) {
  if (typeof actual === 'number' && typeof printed === 'number') return isAsPrinted(actual, printed) ? printed : actual;
  if (typeof actual !== 'object' || !actual) return actual;
  if (Array.isArray(actual) || ArrayBuffer.isView(actual))
    return Array.from(actual, (value, index) => rounded(value, printed?.[index]));
  return Object.fromEntries(Object.entries(actual).map(([key, value]) => [key, rounded(value, printed?.[key])]));
}

const reached = new Set();

export function claim(index, actual, printed) {
  assert.deepEqual(rounded(actual, printed), printed);
  reached.add(index);
}

export const expectClaims = (count) => assert.equal(reached.size, count, 'a “// →” comment was never checked');

/** The snippet as a module that throws unless each of its claims is reached and holds. */
export function withClaims(code) {
  let index = 0;
  const body = code.replace(/^ *(?:(?:const|let) (\w+) = )?(.+); \/\/ → (.+)$/gm, (line, name, expression, printed) => {
    const value = name ?? expression.replace(/^console\.log/, '');
    return `${name ? line : ''}\nclaim(${index++}, ${value}, ${printed});`;
  });
  const count = code.split('// →').length - 1;
  return `import { claim, expectClaims } from '${import.meta.url}';\n${body}\nexpectClaims(${count});\n`;
}
