// The worked steps that find the input impedance of a loaded line.
import { loadVswr } from '../analysis/mismatch.js';
import { impedancesIn, trace } from '../analysis/trace.js';
import { abs, arg, complex, divide, isOpen, polar, TAU } from '../math/complex.js';
import { compact } from '../math/lists.js';
import { modelOf } from '../media/media.js';
import { designWith } from '../network/design.js';
import { line } from '../parts/parts.js';
import { say } from '../phrase.js';
import type { Equation, Problem, Step } from '../problem/outcome.js';
import { withoutNoise } from '../text/point-text.js';
import type { SlottedLine } from '../text/slotted-line.js';
import type { Complex } from '../types.js';
import { lineFormula, lossyLineEquations } from './line-equations.js';
import { equation, impedanceEquation, lengthEquation, reflectionStep, step } from './working.js';

/** The impedance at a distance from the load, in wavelengths. */
export const impedanceAlong = (problem: Problem, distance: number): Complex =>
  withoutNoise(impedancesIn(trace(designWith(problem, [line(problem.z0, distance)]), problem.load))[1], problem.z0);

const isLossy = ({ medium }: Problem): boolean => modelOf(medium).isLossy;

function transformEquations(problem: Problem, symbol: string, distance: string, length: number): Equation[] {
  const hasLoss = isLossy(problem);
  const formula = lineFormula(isOpen(problem.load) ? undefined : 'Z_L', hasLoss ? 'Z_c' : 'Z_0', distance, hasLoss);
  return [
    equation(distance, length, 'λ'),
    ...(hasLoss
      ? lossyLineEquations(problem, line(problem.z0, length), distance)
      : [equation(`β${distance} = 360°*${distance}/λ`, TAU * length, '°')]),
    impedanceEquation(symbol, impedanceAlong(problem, length), formula),
  ];
}

function slottedLineSteps({ load, gamma }: Problem, { vswr, minimum }: SlottedLine): Step[] {
  const angle = 2 * TAU * minimum - Math.PI;
  return [
    step(say('step.sizeFromVswr', 'The VSWR gives the size of the load’s reflection coefficient.'), [
      equation('S', vswr),
      equation(vswr < Infinity ? 'ρ = (S - 1)/(S + 1)' : 'ρ', abs(gamma)),
    ]),
    step(
      say(
        'step.angleFromMinimum',
        'At a voltage minimum its angle is −180°. It gains 720° a wavelength on the way back to the load.',
      ),
      [equation('d_min', minimum, 'λ'), equation('θ = 720°*d_min/λ - 180°', angle, '°')],
    ),
    step(say('step.loadFromGamma', 'Those two give the load.'), [
      equation('Γ_L = ρ*(cos(θ) + j*sin(θ))', gamma),
      impedanceEquation('Z_L', withoutNoise(load, 1), 'Z_0*(1 + Γ_L)/(1 - Γ_L)'),
    ]),
  ];
}

function standingWaveSteps(problem: Problem): Step[] {
  const { load, gamma, z0 } = problem;
  if (isOpen(load))
    return [
      step(say('step.openReflects', 'An open circuit sends the whole wave back, in phase.'), [
        equation('Γ_L', 1),
        equation('ρ', 1),
        equation('θ', 0, '°'),
      ]),
    ];
  // A load of −Z₀ has no incident wave, so Γ is infinite.
  if (!(abs(gamma) < Infinity)) return [];
  const vswr = loadVswr(load, z0);
  const pattern = step(
    say(
      'step.standingWave',
      'The two waves add to a standing wave. Its first voltage minimum is where Γ has turned to 180°.',
    ),
    [
      equation(vswr < Infinity ? 'S = (1 + ρ)/(1 - ρ)' : 'S', vswr),
      lengthEquation('d_min = (θ + 180°)/720°*λ', (arg(gamma) + Math.PI) / (2 * TAU)),
    ],
  );
  return [reflectionStep(problem), ...(abs(gamma) > 0 && load.re >= 0 && !isLossy(problem) ? [pattern] : [])];
}

const inputStep = (problem: Problem, length: number): Step =>
  step(
    isLossy(problem)
      ? say(
          'step.lossyInput',
          'Each wave shrinks by αℓ nepers and turns by βℓ, where γ = α + jβ. The loss also makes the line’s own impedance Z_c slightly complex.',
        )
      : say(
          'step.inputImpedance',
          'Each wave changes its phase by βℓ along the line. The voltage of their sum over its current is the input impedance.',
        ),
    transformEquations(problem, 'Z_in', 'ℓ', length),
    'ℓ',
  );

/** Only the steps that lead to the input impedance. The last step gives it. */
export function inputSteps(problem: Problem, length: number): Step[] {
  const { equations, sentence } = inputStep(problem, length);
  return [
    step(
      isLossy(problem)
        ? say('step.lineAsGamma', 'Write the line’s loss in nepers and its length in radians, as one complex number.')
        : say('step.lineAsAngle', 'Write the line’s length as an angle.'),
      equations.slice(0, -1),
    ),
    step(sentence, equations.slice(-1), 'ℓ'),
  ];
}

const specialLengthSteps = ({ load, z0 }: Problem): Step[] => [
  step(
    say(
      'step.quarterWaveCase',
      'A quarter wave has cos βℓ = 0, and inverts the load. A short and an open change places.',
    ),
    [isOpen(load) ? equation('Z_q', 0, 'Ω') : impedanceEquation('Z_q', divide(complex(z0 * z0), load), 'Z_0^2/Z_L')],
  ),
  step(say('step.halfWaveCase', 'A half wave has sin βℓ = 0, and repeats the load, whatever its own impedance.'), [
    impedanceEquation('Z_h', load, 'Z_L'),
  ]),
];

/** All the steps for a line. `length` and `probe` are distances from the load, in wavelengths. */
export function lineSteps(problem: Problem, length: number, probe: number, measured?: SlottedLine): Step[] {
  const { gamma } = problem;
  const hasLoss = isLossy(problem);
  const rotationStep = step(
    say('step.gammaTurns', 'On the way to the input, Γ keeps its size and turns clockwise by twice that angle.'),
    [equation('Γ_in = ρ*(cos(θ - 2*βℓ) + j*sin(θ - 2*βℓ))', polar(abs(gamma), arg(gamma) - 2 * TAU * length))],
    'ℓ',
  );
  return compact([
    ...(measured ? slottedLineSteps(problem, measured) : standingWaveSteps(problem)),
    inputStep(problem, length),
    abs(gamma) < Infinity && !hasLoss && rotationStep,
    probe < length &&
      step(
        say('step.atProbe', 'The same holds at the probe, with its own distance from the load.'),
        transformEquations(problem, 'Z_d', 'd', probe),
      ),
    ...(hasLoss ? [] : specialLengthSteps(problem)),
  ]);
}
