// Small-reflection theory starts from either of two measures of the mismatch, which agree only while it is small.
import { oneOf } from '../../input-error.js';
import { say, type Phrase } from '../../phrase.js';
import type { Step } from '../../problem/outcome.js';
import { equation, step } from '../../steps/working.js';

export interface TextbookForm {
  /** The reflection of a step up by this impedance ratio. */
  reflection(ratio: number): number;
  /** The impedance ratio of a step that has this reflection. */
  ratio(reflection: number): number;
  /** The formula of the impedance after a step. */
  impedanceFormula(impedance: string, reflection: string): string;
  firstStep(ratio: number): Step;
  /** The sentence that tells a student, in an exercise, that this approximation is accepted. */
  exerciseWording: Phrase;
}

const FORMS = {
  log: {
    reflection: (ratio) => Math.log(ratio) / 2,
    ratio: (reflection) => Math.exp(2 * reflection),
    impedanceFormula: (impedance, reflection) => `${impedance}*exp(2*${reflection})`,
    firstStep: (ratio) =>
      step(
        say(
          'step.textbookLog',
          'Now the textbook’s way: every reflection is taken to be small, so that they simply add. This is its logarithmic form, in which a step reflects half the logarithm of its impedance ratio.',
        ),
        [equation('Γ_A = ln(Z_A/Z_0)/2', Math.log(ratio) / 2)],
      ),
    exerciseWording: say(
      'brief.logForm',
      'Small-reflection theory, with Γ = ½ ln of each impedance ratio, is close enough.',
    ),
  },
  ratio: {
    reflection: (ratio) => (ratio - 1) / (ratio + 1),
    ratio: (reflection) => (1 + reflection) / (1 - reflection),
    impedanceFormula: (impedance, reflection) => `${impedance}*(1 + ${reflection})/(1 - ${reflection})`,
    firstStep: (ratio) =>
      step(
        say(
          'step.textbookRatio',
          'Now the textbook’s way: every reflection is taken to be small, so that they simply add. This is its ratio form, in which they add up to the bare load’s own reflection coefficient.',
        ),
        [equation('Γ_A = (Z_A - Z_0)/(Z_A + Z_0)', (ratio - 1) / (ratio + 1))],
      ),
    exerciseWording: say(
      'brief.ratioForm',
      'Small-reflection theory, starting from the load’s own reflection coefficient, is close enough.',
    ),
  },
} satisfies Record<string, TextbookForm>;

export interface TextbookOptions {
  /** Default `log`. */
  textbookForm?: keyof typeof FORMS;
}

export const textbookFormOf = (options: TextbookOptions): TextbookForm =>
  FORMS[oneOf('textbookForm', options?.textbookForm, ['log', 'ratio'])];
