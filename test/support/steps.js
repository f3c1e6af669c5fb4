// What must hold of any worked steps.
import assert from 'node:assert/strict';
import { near } from './check.js';
import { evaluate } from './formula.js';
import { size, z } from './plain-analysis.js';

export const equationsOf = (solution) => solution.steps().flatMap(({ equations }) => equations);
export const valuesOf = (solution) =>
  Object.fromEntries(equationsOf(solution).map(({ symbol, value }) => [symbol, value]));

export function assertFormulasHold({ load, source, frequency, maxGamma }, solution, share = 1e-9) {
  const symbols = { Z_L: load, Z_S: source, Z_0: z(50), ω: z(2 * Math.PI * frequency), Γ_m: z(maxGamma ?? 0.1) };
  for (const { symbol, formula, value, unit } of equationsOf(solution)) {
    const shown = typeof value === 'number' ? z(value) : value;
    assert.ok(Number.isFinite(size(shown)), symbol);
    // On a boundary, a square root turns rounding of 1e-16 into 1e-8.
    const floor = ['F', 'H'].includes(unit) ? 0 : value === 0 && formula?.includes('sqrt') ? 1e-7 : 1e-10;
    if (formula) near(evaluate(formula, symbols), shown, floor + share * size(shown), `${symbol} = ${formula}`);
    symbols[symbol] = shown;
  }
}

export function assertEndsInDesign(solution) {
  const values = valuesOf(solution);
  const labels = solution.pieces.map(({ label }) => label);
  assert.equal(new Set(labels).size, labels.length, `labels ${labels}`);
  for (const { label } of solution.steps()) assert.ok(label === undefined || labels.includes(label), label);
  for (const { part, label, found } of solution.pieces)
    for (const quantity of found) {
      const shown = values[quantity === 'length' && found.length > 1 ? 'ℓ' : label];
      if (quantity === 'length' && 'βℓ' in values && label === 'ℓ') near(values.βℓ, 2 * Math.PI * part.length, 1e-12);
      else assert.equal(shown ?? 0, part[quantity], label);
    }
}
