// A stepped transformer by small-reflection theory, as students are taught it.
import { searchStep } from '../../analysis/bandwidth.js';
import { response } from '../../analysis/sweep.js';
import { abs, add, complex, polar } from '../../math/complex.js';
import { highestValue } from '../../math/curve-search.js';
import { times } from '../../math/lists.js';
import { line } from '../../parts/parts.js';
import { say } from '../../phrase.js';
import type { Problem, Step, Textbook } from '../../problem/outcome.js';
import { equation, step } from '../../steps/working.js';
import {
  edgeCosine,
  fractionalBandwidth,
  passbandOf,
  rootsOf,
  sectionImpedances,
  type ResponseSpec,
} from './section-response.js';
import { numeratorOf } from './synthesis.js';
import type { TextbookForm } from './textbook-form.js';

/** The binomial coefficient C(n, k). */
const choose = (n: number, k: number): number =>
  k < 0 || k > n ? 0 : k ? Math.round((n * choose(n - 1, k - 1)) / k) : 1;

/** Twice the weight of junction `n` in T_N(s·cos θ), as a polynomial in s: `3*s^3 - 3*s`. */
function chebyshevWeight(count: number, n: number): string {
  return times(Math.min(n, count - n) + 1, (k) => {
    const power = count - 2 * k;
    // T_N(x) = N/2·Σ (−1)^k·C(N − k, k)/(N − k)·(2x)^(N − 2k), and (2 cos θ)^m is a binomial sum.
    const coefficient = Math.round((count * choose(count - k, k)) / (count - k)) * choose(power, n - k);
    const factors = [
      ...(coefficient === 1 && power ? [] : [coefficient]),
      ...(power ? [power > 1 ? `s^${power}` : 's'] : []),
    ];
    return (k ? (k % 2 ? ' - ' : ' + ') : '') + factors.join('*');
  }).join('');
}

interface Calculation {
  shape: ResponseSpec;
  form: TextbookForm;
  ratio: number;
  cosEdge: number;
  maxGamma: number;
  reflections: number[];
  impedances: number[];
}

function responseSteps({
  shape: { isChebyshev, count },
  form,
  ratio,
  cosEdge,
  maxGamma,
  reflections,
}: Calculation): Step[] {
  const total = form.reflection(ratio);
  const width = equation('w = 2 - θ_m/45°', fractionalBandwidth(cosEdge));
  const junctions = (formulaOf: (n: number) => string): Step['equations'] =>
    reflections.map((gamma, n) => equation(`Γ_${n} = ${2 * n > count ? `Γ_${count - n}` : formulaOf(n)}`, gamma));
  if (!isChebyshev)
    return [
      step(
        say(
          'step.textbookBinomial',
          'For the flattest response, the $N$ + 1 junctions share that in proportion to the binomial coefficients.',
        ),
        [equation('A = Γ_A/2^N', total / 2 ** count), ...junctions((n) => (n ? `${choose(count, n)}*A` : 'A'))],
      ),
      step(
        say('step.textbookBinomialBand', 'Their sum falls off as the $N$th power of cos βℓ, which gives the band.'),
        [equation(cosEdge < 1 ? 'θ_m = acos((Γ_m/abs(Γ_A))^(1/N))' : 'θ_m', Math.acos(cosEdge), '°'), width],
      ),
    ];
  const hasBand = cosEdge < 1;
  const band = step(
    say(
      'step.textbookChebyshev',
      'Their sum is to be $A$ times the Chebyshev polynomial of $s$ cos βℓ, with $s$ = sec θ_m. It must be Γ_A at zero frequency, which gives $s$ and the band.',
    ),
    [
      equation(hasBand ? `A = ${total < 0 ? '-' : ''}Γ_m` : 'A = Γ_A', hasBand ? Math.sign(total) * maxGamma : total),
      equation('s = cosh(acosh(Γ_A/A)/N)', 1 / cosEdge),
      equation('θ_m = acos(1/s)', Math.acos(cosEdge), '°'),
      width,
    ],
  );
  const weights = step(
    say(
      'step.textbookWeights',
      'Write that polynomial as a sum of cosines of multiples of βℓ. Each belongs to one junction and its mirror image.',
    ),
    junctions((n) => `A/2*${n ? `(${chebyshevWeight(count, n)})` : chebyshevWeight(count, n)}`),
  );
  // The terms of a high-order polynomial nearly cancel, so these steps show more digits.
  return [band, weights].map((one) => ({ ...one, extraDigits: Math.floor(count / 2) }));
}

const stepsOf = (calculation: Calculation): Step[] => [
  calculation.form.firstStep(calculation.ratio),
  ...responseSteps(calculation),
  step(
    say('step.textbookSections', 'Go from the source to the load, one junction at a time.'),
    calculation.impedances.map((z, n) =>
      equation(`Z_${n + 1} = ${calculation.form.impedanceFormula(`Z_${n}`, `Γ_${n}`)}`, z, 'Ω'),
    ),
  ),
];

/** `exact` is the exact design, for the table that compares the two. */
export function textbookSections(
  problem: Problem,
  shape: ResponseSpec,
  form: TextbookForm,
  resistance: number,
  exact: { impedances: number[]; fraction: number },
): Textbook {
  const { z0, frequency, maxGamma } = problem;
  const ratio = resistance / z0;
  const cosEdge = edgeCosine(shape, Math.abs(form.reflection(ratio)) / maxGamma);
  const reflections = numeratorOf(rootsOf(shape, 1, 1, cosEdge).zeros, form.reflection(ratio));
  const impedances = sectionImpedances(z0, reflections.map(form.ratio));
  const fraction = fractionalBandwidth(cosEdge);

  const design = { z0, frequency, parts: impedances.map((z) => line(z, 0.25)).reverse() };
  const gammaAt = response(design, complex(resistance));
  const worst = highestValue(
    (hertz) => abs(gammaAt(hertz)),
    frequency * (1 - fraction / 2),
    frequency,
    searchStep(design),
  );
  return {
    parts: design.parts,
    predict: (hertz) => abs(reflections.map((gamma, n) => polar(gamma, (n * Math.PI * hertz) / frequency)).reduce(add)),
    passband: passbandOf(fraction),
    steps: () => stepsOf({ shape, form, ratio, cosEdge, maxGamma, reflections, impedances }),
    rows: [
      ...impedances.map((z, index) => ({
        label: `Z_${index + 1}`,
        exact: exact.impedances[index],
        textbook: z,
        unit: 'Ω',
      })),
      { label: say('textbook.bandwidth', 'Bandwidth claimed'), exact: exact.fraction, textbook: fraction, unit: '%' },
      {
        label: say('textbook.peakInBand', 'True peak |Γ| in that band'),
        exact: Math.min(maxGamma, abs(problem.gamma)),
        textbook: worst,
        unit: '',
        needsRealLoad: true,
      },
    ],
  };
}
