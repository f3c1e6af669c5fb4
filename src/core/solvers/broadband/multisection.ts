import { wavesRatio } from '../../analysis/mismatch.js';
import { oneOf, positive, refuse, whole } from '../../input-error.js';
import { times } from '../../math/lists.js';
import { line } from '../../parts/parts.js';
import { say, sayCounted, sentencesOf, type Phrase } from '../../phrase.js';
import type { Findings, Outcome, Piece, Problem, Solution, Step } from '../../problem/outcome.js';
import type { MatchOptions } from '../../problem/problem.js';
import { equation, step } from '../../steps/working.js';
import { formatApart, withDigits } from '../../text/apart.js';
import { formatDigits, formatHertz, formatNumber, formatPercent } from '../../text/format.js';
import type { Result } from '../../types.js';
import { isWithinTolerance, noNetwork, resultOf, solve } from '../solve.js';
import { atRealPoints, MAX_RATIO, RATIO_TOO_HIGH } from './broadband.js';
import {
  edgeCosine,
  fractionalBandwidth,
  passbandOf,
  rootsOf,
  sectionImpedances,
  type ResponseSpec,
} from './section-response.js';
import { sectionSteps } from './section-steps.js';
import { junctionReflections } from './synthesis.js';
import { textbookFormOf, type TextbookForm, type TextbookOptions } from './textbook-form.js';
import { textbookSections } from './textbook-sections.js';

export type ResponseShape = 'chebyshev' | 'binomial';
const RESPONSES: readonly ResponseShape[] = ['chebyshev', 'binomial'];
export const MAX_SECTIONS = 20;

export interface MultisectionOptions extends MatchOptions {
  /** Default `chebyshev`. */
  response?: ResponseShape;
  /** From 1 to 20. Default 3. */
  sections?: number;
  /**
   * Asks for the fewest sections that cover a band, in the place of `sections`: a fraction of the design frequency,
   * or two edges in hertz. With edges, `frequency` defaults to their middle.
   */
  bandwidth?: number | [number, number];
}

/** Returns e₀ and e₁, the values of |Γ|/√(1 − |Γ|²) for the bare load and for the tolerance. */
const waveRatios = ({ vswr, maxGamma }: Problem): [number, number] => [
  (vswr - 1) / (2 * Math.sqrt(vswr)),
  wavesRatio(maxGamma),
];

/** Textbooks number the sections from the source, while parts run from the load. */
const sectionPieces = (impedances: number[]): Piece[] =>
  impedances.map((z, index): Piece => ({ part: line(z, 0.25), label: `Z_${index + 1}`, found: ['z0'] })).reverse();

function transformer(problem: Problem, shape: ResponseSpec, form: TextbookForm, resistance: number): Solution {
  const { isChebyshev, count } = shape;
  const ratio = resistance / problem.z0;
  const [e0, e1] = waveRatios(problem);
  const cosEdge = edgeCosine(shape, e0 / e1);
  const fraction = fractionalBandwidth(cosEdge);
  const roots = rootsOf(shape, e0, e1, cosEdge);
  const reflections = junctionReflections(roots, ratio);
  const impedances = sectionImpedances(
    problem.z0,
    reflections.map((reflection) => (1 + reflection) / (1 - reflection)),
  );

  const edgeFormula = isChebyshev ? 'θ_m = acos(1/cosh(acosh(e_0/e_1)/N))' : 'θ_m = acos((e_1/e_0)^(1/N))';
  const steps = (): Step[] => [
    step(
      say(
        'step.wavesRatio',
        'Work with $e$, the reflected wave divided by the transmitted one: e_0 for the bare load, and e_1 for the tolerance.',
      ),
      [
        equation('r = Z_A/Z_0', ratio),
        equation('e_0 = abs(r - 1)/(2*sqrt(r))', e0),
        equation('e_1 = Γ_m/sqrt(1 - Γ_m^2)', e1),
      ],
    ),
    step(
      isChebyshev
        ? say(
            'step.chebyshevEdge',
            'Over frequency, $e$ must follow a Chebyshev polynomial in a section’s cos βℓ, which fixes βℓ at the band’s edge, and its width $w$.',
          )
        : say(
            'step.binomialEdge',
            'Over frequency, $e$ must follow the $N$th power of a section’s cos βℓ, which fixes βℓ at the band’s edge, and its width $w$.',
          ),
      [
        equation('N', count),
        equation(e0 <= e1 ? 'θ_m' : edgeFormula, Math.acos(cosEdge), '°'),
        equation('w = 2 - θ_m/45°', fraction),
      ],
    ),
    ...sectionSteps({ shape, e0, e1, roots, reflections, impedances }),
  ];
  return {
    pieces: sectionPieces(impedances),
    passband: passbandOf(fraction),
    steps,
    textbook: () => textbookSections(problem, shape, form, resistance, { impedances, fraction }),
  };
}

/** The fractional bandwidth to cover. The response is symmetric, so the edge farther from f₀ decides. */
function wantedFraction(bandwidth: number | [number, number], frequency: number): number {
  if (!Array.isArray(bandwidth)) {
    if (positive('bandwidth', bandwidth) >= 2)
      refuse(
        'bandwidth',
        say('input.bandTooWide', 'must be below 2 (200 %), not {value}. A percentage needs its % sign', {
          value: bandwidth,
        }),
      );
    return bandwidth;
  }
  const [low, high] = bandwidth;
  if (positive('bandwidth', low) >= positive('bandwidth', high) || bandwidth.length > 2)
    refuse('bandwidth', say('input.bandEdges', 'needs two edges, the lower one first'));
  if (high >= 2 * positive('frequency', frequency))
    refuse(
      'bandwidth',
      say('input.bandOffCentre', 'a band must end below twice the design frequency. Design at its middle, {middle}', {
        middle: formatHertz((low + high) / 2),
      }),
    );
  return (2 * Math.max(frequency - low, high - frequency)) / frequency;
}

const sectionsNote = (count: number, wanted: number): Phrase =>
  sayCounted(
    'note.sectionsNeeded',
    {
      one: 'It takes {count} section to cover {band} with a fixed real load.',
      other: 'It takes {count} sections to cover {band} with a fixed real load.',
    },
    { count, band: formatPercent(wanted) },
  );

const requirementOf = ({ maxGamma }: Problem, isChebyshev: boolean): Phrase =>
  isChebyshev
    ? say('brief.chebyshev', 'Design for a Chebyshev response with a ripple of |Γ| = {tolerance}.', {
        tolerance: formatNumber(maxGamma),
      })
    : say('brief.binomial', 'Design for a binomial response.');

function findTransformer(
  problem: Problem,
  { isChebyshev, count: sections }: ResponseSpec,
  form: TextbookForm,
  wanted?: number,
): Findings {
  if (isWithinTolerance(problem) && (isChebyshev || wanted)) return noNetwork();
  if (problem.vswr > MAX_RATIO) return RATIO_TOO_HIGH;

  const [e0, e1] = waveRatios(problem);
  const bandwidthOf = (count: number): number => fractionalBandwidth(edgeCosine({ isChebyshev, count }, e0 / e1));
  const count = wanted
    ? times(MAX_SECTIONS, (index) => index + 1).find((n) => bandwidthOf(n) >= wanted * (1 - 1e-12))
    : sections;
  if (!count)
    return {
      solutions: [],
      reason: say(
        'reason.tooManySections',
        'The limit of {most} sections reaches only {reach} at |Γ| ≤ {tolerance}. Ask for less bandwidth, loosen the tolerance, or use a taper.',
        {
          most: MAX_SECTIONS,
          reach: `${formatApart(100 * bandwidthOf(MAX_SECTIONS), 100 * (wanted ?? 0), withDigits(3, formatDigits))[0]} %`,
          tolerance: formatNumber(problem.maxGamma, 3),
        },
      ),
    };
  const design = (resistance: number): Solution => transformer(problem, { isChebyshev, count }, form, resistance);
  return {
    ...atRealPoints(problem, design, wanted ? [sectionsNote(count, wanted)] : []),
    requirement: { wording: sentencesOf([requirementOf(problem, isChebyshev), form.exerciseWording]) },
    specification: { wantedBand: wanted ? passbandOf(wanted) : undefined },
  };
}

export function solveMultisection(options: MultisectionOptions & TextbookOptions): Outcome {
  const { response, sections = 3, bandwidth } = options ?? {};
  const isChebyshev = oneOf('response', response, RESPONSES) === 'chebyshev';
  whole('sections', sections, 1, MAX_SECTIONS);
  const middle = Array.isArray(bandwidth) ? (bandwidth[0] + bandwidth[1]) / 2 : 1e9;
  const frequency = options?.frequency ?? middle;
  const wanted = bandwidth === undefined ? undefined : wantedFraction(bandwidth, frequency);
  return solve(
    { ...options, frequency },
    (problem) => findTransformer(problem, { isChebyshev, count: sections }, textbookFormOf(options), wanted),
    { keepsValues: true },
  );
}

/** Quarter-wave sections with an exactly binomial or Chebyshev response. */
export const multisection = (options: MultisectionOptions): Result => resultOf(solveMultisection(options));
