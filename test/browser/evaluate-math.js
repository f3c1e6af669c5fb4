// A calculator for a step's MathML. It knows nothing of the formulas that the MathML was made from.

const real = (re) => ({ re, im: 0 });
const add = (a, b, sign) => ({ re: a.re + sign * b.re, im: a.im + sign * b.im });
const times = (a, b) => ({ re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re });
const over = (a, b) => times(a, { re: b.re / (b.re ** 2 + b.im ** 2), im: -b.im / (b.re ** 2 + b.im ** 2) });
function power({ re, im }, exponent) {
  const [size, angle] = [Math.hypot(re, im) ** exponent, Math.atan2(im || 0, re) * exponent];
  return { re: size * Math.cos(angle), im: size * Math.sin(angle) };
}

const ofReal = (operation) => (z) => real(operation(z.re));
const FUNCTIONS = {
  arctan: ofReal(Math.atan),
  arcsin: ofReal(Math.asin),
  arccos: ofReal(Math.acos),
  arcosh: ofReal(Math.acosh),
  arsinh: ofReal(Math.asinh),
  sinh: ofReal(Math.sinh),
  tan: ofReal(Math.tan),
  cosh: ofReal(Math.cosh),
  cos: ofReal(Math.cos),
  sin: ofReal(Math.sin),
  cot: ofReal((angle) => 1 / Math.tan(angle)),
  ln: ofReal(Math.log),
  exp: ofReal(Math.exp),
  arg: (z) => real(Math.atan2(z.im, z.re)),
  Re: (z) => real(z.re),
  Im: (z) => real(z.im),
};
const UNITS = { λ: 1, Ω: 1, S: 1, f: 1e-15, p: 1e-12, n: 1e-9, µ: 1e-6 };
const TIMES = ['\u2062', '⋅', '×'];

const signOf = (node) => (node?.localName === 'mo' ? node.textContent : undefined);

function applied(head, argument) {
  if (head.localName === 'mi') return FUNCTIONS[head.textContent](argument);
  return real(applied(head.firstChild, argument).re ** evaluateMath(head.lastChild).re);
}

/** Reads the row as it is written, so that a missing bracket gives a wrong answer. */
function row(nodes) {
  const [first, second, third] = nodes;
  if (signOf(first) === '(') return evaluateMath(second);
  if (signOf(first) === '|') return real(Math.hypot(evaluateMath(second).re, evaluateMath(second).im));
  if (signOf(second) === '°') return real((evaluateMath(first).re * Math.PI) / 180);
  if (signOf(second) === '\u2061') return applied(first, evaluateMath(third));

  let [total, term, sign, operation] = [real(0), undefined, 1, times];
  for (const node of nodes.flatMap(unnested)) {
    const operator = signOf(node);
    if (operator === '+' || operator === '−')
      [total, term, sign, operation] = [add(total, term ?? real(0), sign), undefined, operator === '+' ? 1 : -1, times];
    else if (operator === '/') operation = over;
    else if (TIMES.includes(operator)) operation = times;
    else term = operation(term ?? real(1), evaluateMath(node));
  }
  return add(total, term, sign);
}

/** A reader cannot see where a row begins and ends, unless it is bracketed, an angle or a function. */
function unnested(node) {
  const [first, second] = node.children;
  const isWhole = ['(', '|'].includes(signOf(first)) || ['°', '\u2061'].includes(signOf(second));
  return node.localName === 'mrow' && !isWhole ? [...node.children].flatMap(unnested) : [node];
}

export function evaluateMath(node) {
  const parts = () => [...node.children].map(evaluateMath);
  const text = node.textContent;
  if (node.localName === 'mn') return real(Number(text));
  if (node.localName === 'mrow') return row([...node.children]);
  if (node.localName === 'mfrac') return over(...parts());
  if (node.localName === 'msqrt') return power(parts()[0], 0.5);
  if (node.localName === 'msup') return power(parts()[0], parts()[1].re);
  if (text === 'π') return real(Math.PI);
  if (text === 'j') return { re: 0, im: 1 };
  // Siemens are upright, unlike the VSWR's symbol.
  if (text === 'S' && node.getAttribute('mathvariant') === 'normal') return real(UNITS.S);
  if (node.localName === 'mi' && /^(λ|Ω|[fpnµ][FH])$/.test(text)) return real(UNITS[text[0]]);
  throw new Error(`“${text}” was not put in as a number`);
}

/** The sides of a `math` element's equation. */
export const sidesOf = (math) => [...math.children].filter((node) => signOf(node) !== '=');
