// What multisection transformers and tapers share: both need a real load.
import { say, type Phrase } from '../../phrase.js';
import type { Findings, Problem, Solution, Step, Textbook } from '../../problem/outcome.js';
import { equation, step } from '../../steps/working.js';
import type { Part } from '../../types.js';
import { realPoints } from '../real-points.js';

/** Above this impedance ratio, the synthesis and the integration would lose their stated accuracy. */
export const MAX_RATIO = 1e6;
export const RATIO_TOO_HIGH: Findings = {
  solutions: [],
  reason: say(
    'reason.ratioTooHigh',
    'The impedance ratio is above the limit of a million to one. Use a narrow-band method.',
  ),
};

/**
 * Designs one transformer at the load if the load is real. Otherwise it designs one at each real point, after a line.
 */
export function atRealPoints(problem: Problem, design: (resistance: number) => Solution, notes: Phrase[]): Findings {
  const points = realPoints(problem);
  if (points[0].distance === 0) {
    const { resistance } = points[0];
    const solution = design(resistance);
    const given = step(say('step.realLoad', 'The load is real, so the transformer can start at it.'), [
      equation('Z_A = Z_L', resistance, 'Ω'),
    ]);
    return { solutions: [{ ...solution, steps: () => [given, ...solution.steps()] }], notes };
  }
  const solutions = points.map(({ name, lead, resistance, steps }): Solution => {
    const { pieces, steps: ownSteps, textbook, alternatives, nameAmongAlternatives } = design(resistance);
    const afterLead = <T extends { parts: Part[] }>(network: T): T => ({
      ...network,
      parts: [lead.part, ...network.parts],
    });
    // The passband and the true peak are dropped, because the line makes the load real only at the design frequency.
    return {
      name,
      nameAmongAlternatives,
      pieces: [lead, ...pieces],
      steps: (): Step[] => [...steps(), ...ownSteps()],
      textbook:
        textbook &&
        ((): Textbook => {
          const approximate = afterLead(textbook());
          return { ...approximate, rows: approximate.rows.filter(({ needsRealLoad }) => !needsRealLoad) };
        }),
      alternatives: alternatives && (() => alternatives().map(afterLead)),
    };
  });
  const complexLoadNote = say(
    'note.complexLoad',
    'The load is complex, so a line first makes it real. That holds at one frequency only, and narrows the band.',
  );
  return { solutions, notes: [...notes, complexLoadNote] };
}
