// A formula as a tree. The drawing and the MathML are made from the same tree, so they cannot disagree.

export interface Term {
  /** The sign is empty for a positive first term. */
  sign: '' | '+' | '−';
  value: Expression;
}

export type Expression =
  | { kind: 'number'; text: string }
  | { kind: 'symbol'; name: string; subscript?: string }
  | { kind: 'quantity'; amount: Expression; unit: string }
  | { kind: 'sum'; terms: Term[] }
  /** With no sign, the factors stand side by side. */
  | { kind: 'product'; left: Expression; right: Expression; sign?: '·' | '×' }
  | { kind: 'quotient'; above: Expression; below: Expression; isStacked?: boolean }
  | { kind: 'power'; base: Expression; exponent: Expression }
  | { kind: 'root' | 'brackets' | 'magnitude'; inside: Expression }
  | { kind: 'call'; name: string; argument: Expression; exponent?: Expression };

export const isSymbol = (expression: Expression, name: string): boolean =>
  expression.kind === 'symbol' && expression.name === name;
