// An equation as MathML, for screen readers and braille displays. The MathML is hidden, so it has no styling.
import { elementsIn, type Child } from './create-element.js';
import type { Expression } from './tree.js';

const INVISIBLE_TIMES = '\u2062';
const FUNCTION_APPLICATION = '\u2061';
/** A middle dot is punctuation to a screen reader. */
const DOT_OPERATOR = '\u22c5';

const element = elementsIn('http://www.w3.org/1998/Math/MathML');
const node = (tag: string, ...children: Child[]): Element => element(tag, {}, ...children);
const operator = (sign: string): Element => node('mo', sign);

function spoken(expression: Expression): Element {
  switch (expression.kind) {
    case 'number':
      return node('mn', expression.text);
    case 'symbol': {
      const { name, subscript } = expression;
      const letter = node('mi', name);
      return subscript ? node('msub', letter, node(/^\d+$/.test(subscript) ? 'mn' : 'mi', subscript)) : letter;
    }
    case 'quantity': {
      const { amount, unit } = expression;
      if (unit === '°') return node('mrow', spoken(amount), operator(unit));
      // λ is the wavelength's symbol, which a screen reader does not know as a unit.
      const name = unit === 'λ' ? node('mi', unit) : element('mi', { mathvariant: 'normal', intent: ':unit' }, unit);
      return node('mrow', spoken(amount), operator(INVISIBLE_TIMES), name);
    }
    case 'sum':
      return node(
        'mrow',
        ...expression.terms.flatMap(({ sign, value }) => [...(sign ? [operator(sign)] : []), spoken(value)]),
      );
    case 'product': {
      const { left, right, sign = INVISIBLE_TIMES } = expression;
      return node('mrow', spoken(left), operator(sign === '·' ? DOT_OPERATOR : sign), spoken(right));
    }
    case 'quotient': {
      const [above, below] = [spoken(expression.above), spoken(expression.below)];
      return expression.isStacked ? node('mfrac', above, below) : node('mrow', above, operator('/'), below);
    }
    case 'power':
      return node('msup', spoken(expression.base), spoken(expression.exponent));
    case 'root':
      return node('msqrt', spoken(expression.inside));
    case 'brackets':
      return node('mrow', operator('('), spoken(expression.inside), operator(')'));
    case 'magnitude':
      return node('mrow', operator('|'), spoken(expression.inside), operator('|'));
    case 'call': {
      const { name, argument, exponent } = expression;
      const head = exponent ? node('msup', node('mi', name), spoken(exponent)) : node('mi', name);
      return node('mrow', head, operator(FUNCTION_APPLICATION), spoken(argument));
    }
  }
}

/** Joins the sides with equals signs. */
export const spokenEquation = ([first, ...rest]: Expression[]): Element =>
  node('math', spoken(first), ...rest.flatMap((side) => [operator('='), spoken(side)]));
