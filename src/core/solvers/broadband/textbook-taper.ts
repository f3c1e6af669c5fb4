// A taper by small-reflection theory, as students are taught it.
import { SEARCH_ANGLE } from '../../analysis/bandwidth.js';
import { TAU } from '../../math/complex.js';
import { highestValue, type Curve } from '../../math/curve-search.js';
import { halfLogRatio, klopfensteinA, profileOf } from '../../parts/taper/profiles.js';
import { say } from '../../phrase.js';
import type { Problem, Step, Textbook, TextbookRow } from '../../problem/outcome.js';
import { equation, step } from '../../steps/working.js';
import type { Profile, Taper } from '../../types.js';
import { cutoffAngle, exactCurve, perRadian, withProfile } from './taper-length.js';
import type { TextbookForm } from './textbook-form.js';

const sinc = (angle: number): number => (angle ? Math.sin(angle) / angle : 1);

/** The profiles with a closed-form response. `formula` is |Γ| at βL = θ_c, and `shape` is |Γ|/|Γ_A| against βL. */
const CLOSED_FORMS: Partial<Record<Profile, { formula: string; shape: Curve }>> = {
  exponential: { formula: 'abs(Γ_A*sin(θ_c)/θ_c)', shape: (angle) => Math.abs(sinc(angle)) },
  triangular: { formula: 'abs(Γ_A)*(sin(θ_c/2)/(θ_c/2))^2', shape: (angle) => sinc(angle / 2) ** 2 },
};

const TAPER_SLICES = 96;

/** The predicted |Γ| against βL, for any profile. Each reflection is small, and multiple reflections are ignored. */
function sumOfReflections(taper: Taper): Curve {
  // Each segment reflects ½ ln of its impedance ratio, spread evenly along its length. A step is a segment of no length.
  const segments: { size: number; length: number }[] = [];
  let impedance = taper.zLoad;
  const goTo = (next: number, length = 0): void => {
    segments.push({ size: Math.log(impedance / next) / 2, length });
    impedance = next;
  };
  const [profile, sliceLength] = [profileOf(taper), perRadian(taper).length / TAPER_SLICES];
  goTo(profile(1));
  for (let slice = 1; slice <= TAPER_SLICES; slice++) goTo(profile(1 - slice / TAPER_SLICES), sliceLength);
  goTo(taper.zSource);
  return (totalAngle) => {
    let [re, im, phase] = [0, 0, 0];
    for (const { size, length } of segments) {
      const angle = TAU * length * totalAngle;
      const amplitude = angle ? (size * Math.sin(angle)) / angle : size;
      re += amplitude * Math.cos(phase + angle);
      im += amplitude * Math.sin(phase + angle);
      phase += 2 * angle;
    }
    return Math.hypot(re, im);
  };
}

function predictionInLogForm(taper: Taper): Curve {
  const shape = CLOSED_FORMS[taper.profile]?.shape;
  if (shape) return (angle) => Math.abs(halfLogRatio(taper)) * shape(angle);
  return sumOfReflections(taper);
}

function stepsOf(taper: Taper, form: TextbookForm, predictedEdge: number, maxGamma: number): Step[] {
  const first = form.firstStep(taper.zLoad / taper.zSource);
  if (predictedEdge === Infinity) return [first];
  if (taper.ripple)
    return [
      first,
      step(
        say('step.textbookKlopfenstein', 'The ripple is Γ_A/cosh $A$, and the passband starts where βℓ = $A$ radians.'),
        [
          equation(predictedEdge ? 'A = acosh(abs(Γ_A)/Γ_m)' : 'A', predictedEdge),
          equation('ℓ = A/(2*π)*λ', predictedEdge / TAU, 'λ'),
        ],
      ),
    ];
  const formula = predictedEdge > 0 && CLOSED_FORMS[taper.profile]?.formula;
  const search = formula
    ? step(
        say(
          'step.textbookClosedForm',
          'Their sum along this profile has a closed form. By trial, find the last βℓ, in radians, at which it falls through the tolerance.',
        ),
        [equation('θ_c', predictedEdge), equation(`ρ = ${formula}`, maxGamma)],
      )
    : step(
        say(
          'step.textbookIntegral',
          'Their sum along this profile must be found numerically. Find the last βℓ, in radians, at which it falls through the tolerance.',
        ),
        [equation('θ_c', predictedEdge)],
      );
  return [
    first,
    search,
    step(say('step.textbookLength', 'That is the shortest length.'), [
      equation('ℓ = θ_c/(2*π)*λ', predictedEdge / TAU, 'λ'),
    ]),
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
  // The profiles are defined in the logarithmic form. The ratio form has the same response, scaled.
  const scale = form.reflection(taper.zLoad / taper.zSource) / halfLogRatio(taper);
  const shape = withProfile(taper, taper.profile, maxGamma / scale);
  const inLogForm = predictionInLogForm(shape);
  const predicted: Curve = (angle) => scale * inLogForm(angle);
  const predictedEdge = shape.ripple ? klopfensteinA(shape) : (cutoffAngle(predicted, maxGamma) ?? Infinity);
  const length = isLengthGiven || predictedEdge === Infinity ? taper.length : predictedEdge / TAU;
  const rows: TextbookRow[] = [
    ...(shape.ripple ? [{ label: 'A', exact: klopfensteinA(taper), textbook: predictedEdge, unit: '' }] : []),
    {
      label: isLengthGiven
        ? say('textbook.cutoffLength', 'Length at its cutoff')
        : say('textbook.shortest', 'Shortest length'),
      exact: edge / TAU,
      textbook: predictedEdge / TAU,
      unit: 'λ',
    },
    {
      label: say('textbook.peakAbove', 'True peak |Γ| from there up'),
      exact: peakFrom(taper, edge),
      textbook: peakFrom(shape, predictedEdge),
      unit: '',
      needsRealLoad: true,
    },
  ];
  return {
    parts: [{ ...shape, length }],
    predict: (hertz) => predicted((TAU * length * hertz) / frequency),
    passband: [predictedEdge / (TAU * length), Infinity],
    steps: () => stepsOf(shape, form, predictedEdge, maxGamma),
    // A taper that does not settle within the limits has no shortest length to compare.
    rows: rows.filter((row) => Number.isFinite(row.exact + row.textbook)),
  };
}
