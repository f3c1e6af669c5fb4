// A taper by small-reflection theory, as students are taught it.
import { SEARCH_ANGLE } from '../../analysis/bandwidth.js';
import { smallReflections } from '../../analysis/small-reflections.js';
import { TAU } from '../../math/complex.js';
import { highestValue, type Curve } from '../../math/curve-search.js';
import { halfLogRatio, klopfensteinA } from '../../parts/taper/profiles.js';
import { say } from '../../phrase.js';
import type { Problem, Step, Textbook, TextbookRow } from '../../problem/outcome.js';
import { equation, step } from '../../steps/working.js';
import type { Profile, Taper } from '../../types.js';
import { cutoff, exactCurve, perRadian, withProfile } from './taper-length.js';
import type { TextbookForm } from './textbook-form.js';

const sinc = (angle: number): number => (angle ? Math.sin(angle) / angle : 1);

/** The profiles whose sum has a closed form: |Γ| at βL = θ_c, and the same over |Γ_A|. */
const CLOSED_FORMS: Partial<Record<Profile, { formula: string; shape: Curve }>> = {
  exponential: { formula: 'abs(Γ_A*sin(θ_c)/θ_c)', shape: (angle) => Math.abs(sinc(angle)) },
  triangular: { formula: 'abs(Γ_A)*(sin(θ_c/2)/(θ_c/2))^2', shape: (angle) => sinc(angle / 2) ** 2 },
};

function predictionInLogForm(taper: Taper): Curve {
  const shape = CLOSED_FORMS[taper.profile]?.shape;
  if (shape) return (angle) => Math.abs(halfLogRatio(taper)) * shape(angle);
  return smallReflections([perRadian(taper)], taper.zLoad, taper.zSource);
}

function stepsOf(taper: Taper, form: TextbookForm, claimed: number, maxGamma: number): Step[] {
  const first = form.firstStep(taper.zLoad / taper.zSource);
  if (claimed === Infinity) return [first];
  if (taper.ripple)
    return [
      first,
      step(
        say('step.textbookKlopfenstein', 'The ripple is Γ_A/cosh $A$, and the passband starts where βℓ = $A$ radians.'),
        [equation(claimed ? 'A = acosh(abs(Γ_A)/Γ_m)' : 'A', claimed), equation('ℓ = A/(2*π)*λ', claimed / TAU, 'λ')],
      ),
    ];
  const formula = claimed > 0 && CLOSED_FORMS[taper.profile]?.formula;
  const search = formula
    ? step(
        say(
          'step.textbookClosedForm',
          'Their sum along this profile has a closed form. By trial, find the last βℓ, in radians, at which it falls through the tolerance.',
        ),
        [equation('θ_c', claimed), equation(`ρ = ${formula}`, maxGamma)],
      )
    : step(
        say(
          'step.textbookIntegral',
          'Their sum along this profile must be found numerically. Find the last βℓ, in radians, at which it falls through the tolerance.',
        ),
        [equation('θ_c', claimed)],
      );
  return [
    first,
    search,
    step(say('step.textbookLength', 'That is the shortest length.'), [equation('ℓ = θ_c/(2*π)*λ', claimed / TAU, 'λ')]),
  ];
}

const peakFrom = (part: Taper, angle: number): number =>
  angle < Infinity ? highestValue(exactCurve(part), angle, angle + 2 * TAU, SEARCH_ANGLE) : NaN;

/** `taper` is the exact design, which keeps the tolerance from βL = `edge` up. */
export function textbookTaper(
  { frequency, maxGamma }: Problem,
  form: TextbookForm,
  taper: Taper,
  edge: number,
  isLengthGiven: boolean,
): Textbook {
  // A profile is written for the logarithmic form. The other is the same response, scaled.
  const scale = form.reflection(taper.zLoad / taper.zSource) / halfLogRatio(taper);
  const shape = withProfile(taper, taper.profile, maxGamma / scale);
  const inLogForm = predictionInLogForm(shape);
  const predicted: Curve = (angle) => scale * inLogForm(angle);
  const claimed = shape.ripple ? klopfensteinA(shape) : (cutoff(predicted, maxGamma) ?? Infinity);
  const length = isLengthGiven || claimed === Infinity ? taper.length : claimed / TAU;
  const rows: TextbookRow[] = [
    ...(shape.ripple ? [{ label: 'A', exact: klopfensteinA(taper), textbook: claimed, unit: '' }] : []),
    {
      label: isLengthGiven
        ? say('textbook.cutoffLength', 'Length at its cutoff')
        : say('textbook.shortest', 'Shortest length'),
      exact: edge / TAU,
      textbook: claimed / TAU,
      unit: 'λ',
    },
    {
      label: say('textbook.peakAbove', 'True peak |Γ| from there up'),
      exact: peakFrom(taper, edge),
      textbook: peakFrom(shape, claimed),
      unit: '',
      needsRealLoad: true,
    },
  ];
  return {
    parts: [{ ...shape, length }],
    predict: (hertz) => predicted((TAU * length * hertz) / frequency),
    passband: [claimed / (TAU * length), Infinity],
    steps: () => stepsOf(shape, form, claimed, maxGamma),
    // A taper that does not settle within the limits has no shortest length to compare.
    rows: rows.filter((row) => Number.isFinite(row.exact + row.textbook)),
  };
}
