// A step's formula as native MathML, once with its symbols and once with the numbers put in.
//
// Without a maths font a browser cannot stretch brackets or roots. So only outermost fractions are stacked, and
// nothing tall ever stands inside a bracket or a root.
import { DEGREE } from '../core/complex.js';
import type { Equation } from '../core/outcome.js';
import { formatComplex, formatNumber, formatSi } from '../core/text/format.js';

const TOKEN = /\d+°?|\p{L}+(?:_\w+)?|\S/gu;
const FUNCTION_NAMES: Record<string, string | undefined> = { atan: 'arctan', acos: 'arccos', acosh: 'arcosh' };
const DIGITS = 4;

function node(tag: string, ...children: (Node | string)[]): Element {
  const element = document.createElementNS('http://www.w3.org/1998/Math/MathML', tag);
  element.append(...children);
  return element;
}

const row = (...children: Node[]): Element => node('mrow', ...children);
const operator = (text: string): Element => node('mo', text);
const fenced = (inside: Node, open = '(', close = ')'): Element =>
  row(node('mtext', open), inside, node('mtext', close));

/** By default a browser maps a letter to its mathematical italic, which only a maths font has. */
function plainLetter(text: string): Element {
  const letter = node('mi', text);
  letter.setAttribute('mathvariant', 'normal');
  return letter;
}

export function identifier(token: string): Element {
  const [base, subscript] = token.split('_');
  const letter = plainLetter(base);
  if (!/[Γλj]/.test(base)) letter.className = 'italic';
  return subscript
    ? node('msub', letter, /\d/.test(subscript) ? node('mn', subscript) : plainLetter(subscript))
    : letter;
}

/** A value, in base units and with only ° or λ attached when it stands in a formula. */
export function valueNode({ value, unit }: Pick<Equation, 'value' | 'unit'>, isResult: boolean): Element {
  const suffix = unit === '°' ? unit : unit && (isResult || unit === 'λ') ? ` ${unit}` : '';
  if (typeof value !== 'number') return node('mn', formatComplex(value, DIGITS) + suffix);
  if (isResult && /[FH]/.test(unit)) return node('mn', formatSi(value, unit, DIGITS));
  const size = Math.abs(value);
  if (size < 1e-13 && !/[FH]/.test(unit)) return node('mn', `0${suffix}`);
  if (unit === '°' || (size >= 1e-4 && size < 1e6))
    return node('mn', formatNumber(unit === '°' ? value / DEGREE : value, DIGITS) + suffix);
  const [mantissa, exponent] = value
    .toExponential(DIGITS - 1)
    .split('e')
    .map((digits) => formatNumber(Number(digits)));
  return row(
    node('mn', mantissa),
    operator('×'),
    node('msup', node('mn', '10'), node('mn', exponent)),
    node('mtext', suffix),
  );
}

/** A piece of a formula. `bare` is the same without the brackets that it needs among other pieces. */
interface Term {
  whole: Element;
  bare?: () => Element;
}

/** With `known`, the symbols in it are replaced by their values. */
export function formulaNode(formula: string, known?: Map<string, Pick<Equation, 'value' | 'unit'>>): Element {
  const tokens: string[] = formula.match(TOKEN) ?? [];
  const take = (...wanted: string[]): string | undefined => (wanted.includes(tokens[0]) ? tokens.shift() : undefined);
  const bare = (term: Term): Element => term.bare?.() ?? term.whole;
  const bracketed = (inside: Element): Term => ({ whole: fenced(inside), bare: () => inside });
  const group = (): Element => {
    const inside = bare(sum(false));
    take(')');
    return inside;
  };

  function atom(): Term {
    const token = tokens.shift() ?? '';
    if (token === '(') return bracketed(group());
    if (/^\d/.test(token)) return { whole: node('mn', token) };
    if (take('(')) {
      const inside = group();
      if (token === 'sqrt') return { whole: node('msqrt', inside) };
      if (token === 'abs') return { whole: fenced(inside, '|', '|') };
      const name = node('mi', FUNCTION_NAMES[token] ?? token);
      return { whole: row(take('^') ? node('msup', name, atom().whole) : name, fenced(inside)) };
    }
    const value = known?.get(token);
    if (!value) return { whole: identifier(token) };
    const number = valueNode(value, false);
    return /^[\d.]+( λ|°)?$/.test(number.textContent) ? { whole: number } : bracketed(number);
  }

  function power(): Term {
    const base = atom();
    return take('^') ? { whole: node('msup', base.whole, bare(atom())) } : base;
  }

  function product(isOutermost: boolean): Term {
    let term = power();
    for (let sign; (sign = take('*', '/'));) {
      const isTight = !known || tokens[0] === 'λ';
      const next = power();
      if (sign === '/' && isOutermost) term = { whole: node('mfrac', bare(term), bare(next)) };
      else
        term = {
          whole: row(
            term.whole,
            sign === '/' ? node('mtext', '/') : isTight ? node('mtext', '\u2009') : operator('·'),
            next.whole,
          ),
        };
    }
    return term;
  }

  function sum(isOutermost: boolean): Term {
    const lead = take('-') ? [operator('−')] : [];
    const first = product(isOutermost);
    const rest: Element[] = [];
    for (let sign; (sign = take('+', '-'));) rest.push(operator(sign === '-' ? '−' : sign), product(isOutermost).whole);
    return lead.length + rest.length > 0 ? { whole: row(...lead, first.whole, ...rest) } : first;
  }

  return bare(sum(true));
}

/** One stretch of an equation. Each is a `math` of its own, so that a narrow page can break between them. */
export function stretch(...children: Element[]): Element {
  const math = node('math', ...children.slice(0, -1), operator('='), ...children.slice(-1));
  math.setAttribute('displaystyle', 'true');
  return math;
}
