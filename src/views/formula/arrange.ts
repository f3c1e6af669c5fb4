// A compositor's choices: where brackets go, which products get a dot, and which fractions are stacked.
import { isSymbol, type Expression } from './tree.js';

const bracketedIf = (isNeeded: boolean, inside: Expression): Expression =>
  isNeeded ? { kind: 'brackets', inside } : inside;

const isSlashed = (part: Expression): boolean => part.kind === 'quotient' && !part.isStacked;

/** Whether it would come apart beside another factor. */
const isLoose = (part: Expression): boolean =>
  part.kind === 'sum' || isSlashed(part) || (part.kind === 'product' && part.sign === '×');

const isCompound = (part: Expression): boolean =>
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

/** Fractions are stacked, except within another or in an exponent. */
export function arranged(expression: Expression, canStack = true): Expression {
  const inner = (part: Expression): Expression => arranged(part, canStack);
  const flat = (part: Expression): Expression => arranged(part, false);
  const factor = (part: Expression): Expression => bracketedIf(isLoose(part), part);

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
          // A negative number may open a sum as it is.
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
        : { kind: 'quotient', above: factor(above), below: bracketedIf(isCompound(below), below) };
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
