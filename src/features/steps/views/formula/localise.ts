// Rewrites a formula with the symbols and the decimal mark that a figure uses.
import { renamed } from '../../../../core/text/notation.js';
import type { Words } from '../../../../state/words.js';
import type { Expression } from './tree.js';

export function localised(expression: Expression, words: Words): Expression {
  const localise = (inner: Expression): Expression => localised(inner, words);
  switch (expression.kind) {
    case 'number':
      return { ...expression, text: words(expression.text) };
    case 'symbol': {
      const [name, subscript] =
        (words.notation && renamed(words.notation, expression.name, expression.subscript)) ?? [];
      return name ? { kind: 'symbol', name, subscript: subscript || undefined } : expression;
    }
    case 'quantity':
      // λ is the only unit that is also a symbol, which a notation may rename.
      return {
        ...expression,
        amount: localise(expression.amount),
        unit: expression.unit === 'λ' ? words('λ') : expression.unit,
      };
    case 'sum':
      return { ...expression, terms: expression.terms.map((term) => ({ ...term, value: localise(term.value) })) };
    case 'product':
      return { ...expression, left: localise(expression.left), right: localise(expression.right) };
    case 'quotient':
      return { ...expression, above: localise(expression.above), below: localise(expression.below) };
    case 'power':
      return { ...expression, base: localise(expression.base), exponent: localise(expression.exponent) };
    case 'call':
      return {
        ...expression,
        argument: localise(expression.argument),
        exponent: expression.exponent && localise(expression.exponent),
      };
    default:
      return { ...expression, inside: localise(expression.inside) };
  }
}
