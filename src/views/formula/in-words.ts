// A formula with the figure's own symbols and decimal mark.
import { renamed } from '../../core/text/notation.js';
import type { Words } from '../words.js';
import type { Expression } from './tree.js';

export function formulaInWords(expression: Expression, words: Words): Expression {
  const own = (inner: Expression): Expression => formulaInWords(inner, words);
  switch (expression.kind) {
    case 'number':
      return { ...expression, text: words(expression.text) };
    case 'symbol': {
      const [name, subscript] =
        (words.notation && renamed(words.notation, expression.name, expression.subscript)) ?? [];
      return name ? { kind: 'symbol', name, subscript: subscript || undefined } : expression;
    }
    case 'quantity':
      // Of the units, λ alone is also a symbol.
      return {
        ...expression,
        amount: own(expression.amount),
        unit: expression.unit === 'λ' ? words('λ') : expression.unit,
      };
    case 'sum':
      return { ...expression, terms: expression.terms.map((term) => ({ ...term, value: own(term.value) })) };
    case 'product':
      return { ...expression, left: own(expression.left), right: own(expression.right) };
    case 'quotient':
      return { ...expression, above: own(expression.above), below: own(expression.below) };
    case 'power':
      return { ...expression, base: own(expression.base), exponent: own(expression.exponent) };
    case 'call':
      return {
        ...expression,
        argument: own(expression.argument),
        exponent: expression.exponent && own(expression.exponent),
      };
    default:
      return { ...expression, inside: own(expression.inside) };
  }
}
