// Typesetting rules for a formula: where brackets go, which products get a dot, and which fractions are stacked.
import { isSymbol, type Expression } from './tree.js';

const bracketedIf = (isNeeded: boolean, inside: Expression): Expression =>
  isNeeded ? { kind: 'brackets', inside } : inside;

const isSlashed = (part: Expression): boolean => part.kind === 'quotient' && !part.isStacked;

const needsBracketsAsFactor = (part: Expression): boolean =>
  part.kind === 'sum' || isSlashed(part) || (part.kind === 'product' && part.sign === '×');

const needsBracketsAsDivisor = (part: Expression): boolean =>
  ['sum', 'product', 'quotient'].includes(part.kind) || (part.kind === 'quantity' && part.unit !== '°');

function startsWithNumber(part: Expression): boolean {
  switch (part.kind) {
    case 'sum':
      return startsWithNumber(part.terms[0].value);
    case 'product':
      return startsWithNumber(part.left);
    case 'power':
      return startsWithNumber(part.base);
    case 'brackets':
      return startsWithNumber(part.inside);
    default:
      // A fraction counts, since beside a number it would be read as a mixed number.
      return ['number', 'quantity', 'quotient'].includes(part.kind);
  }
}

/** Adds brackets and product signs, and stacks each fraction that is not inside another fraction or an exponent. */
export function arranged(expression: Expression, canStack = true): Expression {
  const inner = (part: Expression): Expression => arranged(part, canStack);
  const flat = (part: Expression): Expression => arranged(part, false);
  const factor = (part: Expression): Expression => bracketedIf(needsBracketsAsFactor(part), part);

  switch (expression.kind) {
    case 'number':
    case 'symbol':
      return expression;
    case 'quantity':
      return { ...expression, amount: bracketedIf(expression.amount.kind === 'sum', inner(expression.amount)) };
    case 'sum':
      return {
        kind: 'sum',
        terms: expression.terms.map(({ sign, value }) => ({
          sign,
          // A negative number needs no brackets as the first term of a sum.
          value: bracketedIf(value.kind === 'sum' && (sign !== '' || value.terms.length > 1), inner(value)),
        })),
      };
    case 'product': {
      const [left, right] = [factor(inner(expression.left)), factor(inner(expression.right))];
      const isPlain = isSymbol(left, 'j') || (left.kind === 'symbol' && right.kind === 'brackets');
      const needsDot = startsWithNumber(right) && !isPlain;
      return { kind: 'product', left, right, sign: expression.sign ?? (needsDot ? '·' : undefined) };
    }
    case 'quotient': {
      const [above, below] = [flat(expression.above), flat(expression.below)];
      return canStack
        ? { kind: 'quotient', above, below, isStacked: true }
        : { kind: 'quotient', above: factor(above), below: bracketedIf(needsBracketsAsDivisor(below), below) };
    }
    case 'power': {
      const { base, exponent } = expression;
      const isPlain = ['number', 'symbol', 'magnitude'].includes(base.kind);
      return { kind: 'power', base: bracketedIf(!isPlain, inner(base)), exponent: flat(exponent) };
    }
    case 'call': {
      const { argument, exponent } = expression;
      return { ...expression, argument: bracketedIf(true, inner(argument)), exponent: exponent && flat(exponent) };
    }
    default:
      return { ...expression, inside: inner(expression.inside) };
  }
}
