// A calculator for the MathML on screen. It knows nothing of the formulas that the MathML was made from.

const real = (re) => ({ re, im: 0 });
const add = (a, b, sign) => ({ re: a.re + sign * b.re, im: a.im + sign * b.im });
const times = (a, b) => ({ re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re });
const over = (a, b) => times(a, { re: b.re / (b.re ** 2 + b.im ** 2), im: -b.im / (b.re ** 2 + b.im ** 2) });

const ofReal = (operation) => (z) => real(operation(z.re));
const FUNCTIONS = {
  arctan: ofReal(Math.atan),
  arccos: ofReal(Math.acos),
  arcosh: ofReal(Math.acosh),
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
const UNITS = { '°': Math.PI / 180, f: 1e-15, p: 1e-12, n: 1e-9, µ: 1e-6 };

function number(text) {
  const [, re, sign, im = 0, unit] = /^(-?[\d.e-]+)(?: ([+-]) j([\d.e-]+))? ?(.?)/.exec(text.replaceAll('−', '-'));
  return { re: re * (UNITS[unit] ?? 1), im: sign === '-' ? -im : Number(im) };
}

function row(nodes) {
  const [first, second] = nodes;
  if (first.textContent === '(') return evaluateMath(second);
  if (first.textContent === '|') return real(Math.hypot(evaluateMath(second).re, evaluateMath(second).im));
  if (FUNCTIONS[first.textContent]) return FUNCTIONS[first.textContent](evaluateMath(second));
  if (first.localName === 'msup' && FUNCTIONS[first.firstChild.textContent])
    return real(FUNCTIONS[first.firstChild.textContent](evaluateMath(second)).re ** evaluateMath(first.lastChild).re);

  let [total, term, sign, isDivision] = [real(0), undefined, 1, false];
  for (const node of nodes) {
    const text = node.textContent.trim();
    if (node.localName === 'mo' && '+−'.includes(text))
      [total, term, sign] = [add(total, term ?? real(0), sign), undefined, text === '+' ? 1 : -1];
    else if (['mo', 'mtext'].includes(node.localName)) isDivision = text === '/';
    else term = (isDivision ? over : times)(term ?? real(1), evaluateMath(node));
  }
  return add(total, term, sign);
}

export function evaluateMath(node) {
  const parts = () => [...node.children].map(evaluateMath);
  if (node.localName === 'mn') return number(node.textContent);
  if (node.localName === 'mrow') return row([...node.children]);
  if (node.localName === 'mfrac') return over(...parts());
  if (node.localName === 'msqrt') return real(Math.sqrt(parts()[0].re));
  if (node.localName === 'msup') return real(parts()[0].re ** parts()[1].re);
  if (node.textContent === 'λ') return real(1);
  if (node.textContent === 'j') return { re: 0, im: 1 };
  throw new Error(`“${node.textContent}” was not put in as a number`);
}
