// What multisection transformers and tapers share: both need a real load.
import { abs } from '../complex.js';
import type { Findings, Problem, Solution, Step, Textbook } from '../outcome.js';
import { formatNumber } from '../text/format.js';
import type { Part } from '../types.js';
import { realPoints } from './real-points.js';
import { equation, step } from './working.js';

/** Beyond this impedance ratio, synthesis and integration would lose the digits that they promise. */
export const MAX_RATIO = 1e6;
export const RATIO_TOO_HIGH: Findings = {
  solutions: [],
  reason: 'The impedance ratio is above the limit of a million to one. Use a narrow-band method.',
};

/** A sentence if the bare load is already within the tolerance. */
export function alreadyWithin({ gamma, maxGamma }: Problem): string | undefined {
  if (abs(gamma) > maxGamma * (1 + 1e-9)) return undefined;
  return `The load already meets the tolerance: its own |Γ| is ${formatNumber(abs(gamma), 3)}, within ${formatNumber(maxGamma, 3)}. Tighten the tolerance to need a transformer.`;
}

/** A transformer at the load if that is real, and otherwise one at each real point, after a line. */
export function atRealPoints(problem: Problem, design: (resistance: number) => Solution, note?: string): Findings {
  const points = realPoints(problem);
  if (points[0].distance === 0) {
    const { resistance } = points[0];
    const solution = design(resistance);
    const given = step('The load is real, so the transformer can start at it.', [
      equation('Z_A = Z_L', resistance, 'Ω'),
    ]);
    return { solutions: [{ ...solution, steps: () => [given, ...solution.steps()] }], note };
  }
  const solutions = points.map(({ name, lead, resistance, steps }): Solution => {
    const { pieces, steps: ownSteps, textbook, rivals } = design(resistance);
    const afterLead = <T extends { parts: Part[] }>(network: T): T => ({
      ...network,
      parts: [lead.part, ...network.parts],
    });
    // No promise and no true peak is passed on: the lead line keeps the load real only at the design frequency.
    return {
      name,
      pieces: [lead, ...pieces],
      steps: (): Step[] => [...steps(), ...ownSteps()],
      textbook:
        textbook &&
        ((): Textbook => {
          const book = afterLead(textbook());
          return { ...book, values: book.values.filter(({ label }) => !label.startsWith('True')) };
        }),
      rivals: rivals && (() => rivals().map(afterLead)),
    };
  });
  return {
    solutions,
    note: `${note ?? ''} The load is complex, so a line first makes it real. That holds at one frequency only, and narrows the band.`.trim(),
  };
}
