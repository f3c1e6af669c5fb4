// A recursive-descent parser for one side of a solver's formula, such as `sqrt(Z_0*Z_A)`.
import type { Expression, Term } from './tree.js';

const TOKEN = /\d+(?:\.\d+)?°?|\p{L}+(?:_\w+)?|\S/gu;
const PRINTED_NAMES: Record<string, string | undefined> = {
  atan: 'arctan',
  acos: 'arccos',
  acosh: 'arcosh',
  asin: 'arcsin',
  asinh: 'arsinh',
};

function literal(token: string): Expression {
  const amount: Expression = { kind: 'number', text: token.replace('°', '') };
  return token.endsWith('°') ? { kind: 'quantity', amount, unit: '°' } : amount;
}

function functionCall(name: string, argument: Expression): Expression {
  if (name === 'sqrt') return { kind: 'root', inside: argument };
  if (name === 'abs') return { kind: 'magnitude', inside: argument };
  return { kind: 'call', name: PRINTED_NAMES[name] ?? name, argument };
}

/** The tree has no brackets until it is `arranged`. A symbol is replaced by its value if `valueOf` gives one. */
export function parseFormula(formula: string, valueOf?: (symbol: string) => Expression | undefined): Expression {
  const tokens: string[] = formula.match(TOKEN) ?? [];
  const take = (...wanted: string[]): string | undefined => (wanted.includes(tokens[0]) ? tokens.shift() : undefined);

  function restOfGroup(): Expression {
    const inside = sum();
    take(')');
    return inside;
  }

  function atom(): Expression {
    const token = tokens.shift() ?? '';
    if (token === '(') return restOfGroup();
    if (/^\d/.test(token)) return literal(token);
    if (take('(')) return functionCall(token, restOfGroup());
    const [name, subscript] = token.split('_');
    return valueOf?.(token) ?? { kind: 'symbol', name, subscript };
  }

  function power(): Expression {
    const base = atom();
    if (!take('^')) return base;
    return base.kind === 'call' ? { ...base, exponent: atom() } : { kind: 'power', base, exponent: atom() };
  }

  function product(): Expression {
    let left = power();
    for (let sign; (sign = take('*', '/'));)
      left =
        sign === '*' ? { kind: 'product', left, right: power() } : { kind: 'quotient', above: left, below: power() };
    return left;
  }

  function sum(): Expression {
    const terms: Term[] = [{ sign: take('-') ? '−' : '', value: product() }];
    for (let sign; (sign = take('+', '-'));) terms.push({ sign: sign === '-' ? '−' : '+', value: product() });
    return terms.length > 1 || terms[0].sign ? { kind: 'sum', terms } : terms[0].value;
  }

  return sum();
}
