// Runs in the page. It takes what each formula says from its MathML, and looks for that in a screenshot.
// It knows nothing of how the formula is drawn.
import { readScreenshot, span } from './pixels.js';

/** Not looked for as text: spaces and invisible operators, and brackets, which are looked for as strokes. */
const NOT_TEXT = /[\s\u2061\u2062()|]/;
const INKED = 0.2;

const isClipped = (node) =>
  Boolean(node) && (getComputedStyle(node).clipPath !== 'none' || isClipped(node.parentElement));

function charactersIn(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const characters = [];
  while (walker.nextNode())
    for (const [index, character] of walker.currentNode.data.split('').entries())
      if (!NOT_TEXT.test(character))
        characters.push({ node: walker.currentNode, index, text: character.replace('⋅', '·') });
  return characters;
}

/** A font's own box may be far higher than its letters, so this one is an em high. */
function boxOf({ node, index }) {
  const range = new Range();
  range.setStart(node, index);
  range.setEnd(node, index + 1);
  const { left, right, top, bottom } = range.getBoundingClientRect();
  const [middle, em] = [(top + bottom) / 2, parseFloat(getComputedStyle(node.parentElement).fontSize)];
  return { left, right, top: middle - em / 2, bottom: middle + em / 2 };
}

const union = (boxes) => ({
  left: Math.min(...boxes.map(({ left }) => left)),
  right: Math.max(...boxes.map(({ right }) => right)),
  top: Math.min(...boxes.map(({ top }) => top)),
  bottom: Math.max(...boxes.map(({ bottom }) => bottom)),
});

function eyes(ink, em) {
  const inkedRows = ({ left, right, top, bottom }) =>
    span(top, bottom).filter((y) => span(left, right).some((x) => ink(x, y) > INKED));
  return {
    inkedRows,
    /** The height of a line as long as the box is wide, if there is one between two heights. */
    ruleAt: ({ left, right }, top, bottom) =>
      span(top, bottom).find((y) => span(left + 1, right - 1).every((x) => ink(x, y) > INKED)),
    /** A stroke as high as the box, just before it (−1) or after it (1). Each of `nested` brackets pushes it outward. */
    hasStroke({ left, right, top, bottom }, side, nested = 0) {
      const reach = (0.9 + 0.5 * nested) * em;
      const [from, to] = side < 0 ? [left - reach, left] : [right, right + reach];
      const strip = { left: from, right: to, top: top + 0.2 * em, bottom: bottom - 0.1 * em };
      return inkedRows(strip).length === span(strip.top, strip.bottom).length;
    },
  };
}

function proofreadOne(equation, ink, report) {
  const said = [...equation.querySelectorAll('math')].flatMap(charactersIn);
  const seen = charactersIn(equation).filter(({ node }) => !isClipped(node.parentElement));
  const [saidText, seenText] = [said, seen].map((characters) => characters.map(({ text }) => text).join(''));
  const check = (kind, isRight) => report(kind, isRight, saidText);
  check('wording', saidText === seenText);
  if (saidText !== seenText) return;

  const boxes = seen.map(boxOf);
  const around = (element) => union(boxes.filter((_, index) => element.contains(said[index].node)));
  const em = parseFloat(getComputedStyle(equation).fontSize);
  const { inkedRows, ruleAt, hasStroke } = eyes(ink, em);
  const middle = ({ top, bottom }) => (top + bottom) / 2;

  for (const [index, { text }] of seen.entries()) {
    const box = boxes[index];
    const rows = inkedRows(box).length;
    // The box that stands for a missing glyph has ink too, but it is not flat.
    if (text === '−')
      check(
        'minus',
        rows > 0 && inkedRows({ ...box, left: box.left + 2, right: box.right - 2, top: box.top + 2 }).length <= 3,
      );
    else check(`character ${text}`, rows > 0);
  }
  for (const root of equation.querySelectorAll('msqrt')) {
    const box = around(root);
    check('radical', ruleAt(box, box.top - 0.6 * em, box.top + 0.2 * em) > 0 && hasStroke(box, -1));
  }
  for (const { children } of equation.querySelectorAll('mfrac')) {
    const [above, below] = [...children].map(around);
    const rule = ruleAt(union([above, below]), above.bottom - 0.1 * em, below.top + 0.1 * em);
    check('fraction', rule > 0);
    const before = said.findIndex(({ node }) => children[0].contains(node)) - 1;
    if (!/[=+−]/.test(said[before].text)) continue;
    const rows = inkedRows(boxes[before]);
    check('level rule', Math.abs(rule - (rows[0] + rows.at(-1)) / 2) <= 1.5);
  }
  for (const { children } of equation.querySelectorAll('msup'))
    check('superscript', middle(around(children[1])) < middle(around(children[0])) - 0.15 * em);
  for (const { children } of equation.querySelectorAll('msub'))
    check('subscript', middle(around(children[1])) > middle(around(children[0])) + 0.1 * em);
  const fenced = [...equation.querySelectorAll('mrow')].filter((row) => /^[(|]$/.test(row.firstChild.textContent));
  for (const row of fenced) {
    const box = around(row);
    const nestedAt = (edge) =>
      fenced.filter((other) => other !== row && row.contains(other) && around(other)[edge] === box[edge]).length;
    check('brackets', hasStroke(box, -1, nestedAt('left')) && hasStroke(box, 1, nestedAt('right')));
  }
}

const isInView = (host) => host.getBoundingClientRect().right <= innerWidth + 1;

/** Scrolls sideways to an element, and gives the index of the first that is still out of view, or −1. */
export function turnTo(index) {
  const hosts = [...document.querySelectorAll('main > *')];
  scrollBy(hosts[index].getBoundingClientRect().left - 10, 0);
  return hosts.findIndex((host) => !isInView(host));
}

/** The kinds of sign that were looked for, and those that were not found, in the elements in view from `first` on. */
export async function proofread(screenshot, first = 0) {
  const ink = await readScreenshot(screenshot);
  const [kinds, faults] = [new Set(), new Set()];
  for (const { shadowRoot } of [...document.querySelectorAll('main > *')].slice(first).filter(isInView))
    for (const equation of shadowRoot.querySelectorAll('[part~=steps] li > :has(math)'))
      proofreadOne(equation, ink, (kind, isRight, text) => {
        kinds.add(kind);
        if (!isRight) faults.add(`${kind} in ${text}`);
      });
  return { kinds: [...kinds], faults: [...faults] };
}
