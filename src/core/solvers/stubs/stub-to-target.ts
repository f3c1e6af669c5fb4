// A single stub whose line is not matched toward the source, because the line or the source has an impedance other than
// Z₀. The code is written for a shunt stub, with values normalised to that line. A series stub is the dual.
import { loadVswr } from '../../analysis/mismatch.js';
import { abs, arg, complex, conjugate, reflectionOf, scale, TAU } from '../../math/complex.js';
import { line, withinHalfWave } from '../../parts/parts.js';
import { say } from '../../phrase.js';
import {
  shortestFirst,
  type Findings,
  type MethodFindings,
  type Piece,
  type Problem,
  type Solution,
  type Step,
} from '../../problem/outcome.js';
import { difference } from '../../problem/problem.js';
import { equation, lengthEquation, ROTATION_SENTENCE, signOf, step } from '../../steps/working.js';
import { formatApart, withDigits } from '../../text/apart.js';
import { formatOhms } from '../../text/format.js';
import type { Complex } from '../../types.js';
import { circleGuide } from '../circles.js';
import { dual, normalised, TERMS } from '../duality.js';
import { branch, lineSymbol, type BranchStyle } from './branch.js';
import { unitPoint } from './unit-point.js';

type Style = BranchStyle & { lineZ0: number };

/** The admittance that the stub and the load's line must present together. */
interface Target {
  value: Complex;
  /** The line from the stub to the source, if there is one. */
  pieces: Piece[];
  steps(): Step[];
}

/** The target for a stub that is directly at the source: the conjugate of the source's admittance. */
function targetAtSource(problem: Problem, style: Style): Target {
  const { connection, lineZ0 } = style;
  const { y, g, b } = TERMS[connection];
  const own = normalised({ load: problem.source ?? complex(problem.z0), z0: lineZ0 }, connection);
  const ends = [lineSymbol(problem, lineZ0), problem.source ? 'Z_S' : 'Z_0'];
  const sentence = dual(
    connection,
    say('step.targetAdmittance', 'The target is the conjugate of the source’s normalised admittance, $g$ + jb_T.'),
    say('step.targetImpedance', 'The target is the conjugate of the source’s normalised impedance, $r$ + jx_T.'),
  );
  const equations = [
    equation(`${y}_S = ${(connection === 'shunt' ? ends : ends.toReversed()).join('/')}`, own),
    equation(`${g} = Re(${y}_S)`, own.re),
    equation(`${b}_T = -Im(${y}_S)`, -own.im),
  ];
  return { value: conjugate(own), pieces: [], steps: () => [step(sentence, equations)] };
}

/**
 * The two targets for a stub with a second line between it and the source, shorter line first. That line transforms the
 * source to g = 1, which the VSWR circle of every load crosses.
 */
function targetsWithSecondLine(problem: Problem, style: Style, source: Complex): Target[] {
  const { connection, lineZ0 } = style;
  const { g, b } = TERMS[connection];
  const [Z, gamma] = [lineSymbol(problem, lineZ0), reflectionOf(source, lineZ0)];
  const targets = [1, -1].map((sign): Target => {
    const { susceptance, distance, quarterTurn } = unitPoint(source, lineZ0, connection, sign);
    const steps = (): Step[] => [
      ...targetAtSource(problem, style).steps(),
      step(
        say(
          'step.turnSource',
          'The load’s line only reaches from {g} = 1/$S$ to {g} = $S$, and less far if it has loss. That misses the target, so a second line turns the source to {g} = 1, and gives a new target.',
          { g },
        ),
        [
          equation(`Γ_S = (Z_S - ${Z})/(Z_S + ${Z})`, gamma),
          equation(`${b}_B = ${signOf(sign)}2*abs(Γ_S)/sqrt(1 - abs(Γ_S)^2)`, susceptance),
          lengthEquation(`d_2 = (arg(Γ_S) ${quarterTurn} + atan(${b}_B/2))/720°*λ`, distance),
          equation(g, 1),
          equation(`${b}_T = -${b}_B`, -susceptance),
        ],
        'd_2',
      ),
    ];
    const piece: Piece = { part: line(lineZ0, withinHalfWave(distance)), label: 'd_2', found: ['length'] };
    return { value: complex(1, -susceptance), pieces: [piece], steps };
  });
  return shortestFirst(targets);
}

function loadStep(problem: Problem, style: Style): Step {
  const [Z, gamma] = [lineSymbol(problem, style.lineZ0), reflectionOf(problem.load, style.lineZ0)];
  return step(say('step.loadOnItsLine', 'Find the load’s reflection coefficient and VSWR on its line.'), [
    ...(Z === 'Z_c' ? [equation(Z, style.lineZ0, 'Ω')] : []),
    equation(`Γ_L = (Z_L - ${Z})/(Z_L + ${Z})`, gamma),
    equation('θ = arg(Γ_L)', arg(gamma), '°'),
    equation('S = (1 + abs(Γ_L))/(1 - abs(Γ_L))', loadVswr(problem.load, style.lineZ0)),
  ]);
}

/** There are two designs if the target's conductance is between 1/S and S, one at either limit, and none outside. */
function solutionsFor(problem: Problem, style: Style, target: Target): Solution[] {
  const { connection, lineZ0 } = style;
  const { y, g, b } = TERMS[connection];
  const [vswr, conductance] = [loadVswr(problem.load, lineZ0), target.value.re];
  const margins = [difference(vswr, conductance), difference(conductance, 1 / vswr)];
  if (margins.some((margin) => margin < 0)) return [];
  const susceptanceSquared = margins[0] * margins[1];
  const label = target.pieces.length > 0 ? 'd_1' : 'd';
  return (susceptanceSquared ? [1, -1] : [1]).map((sign) => {
    const atStub = complex(conductance, sign * Math.sqrt(susceptanceSquared));
    // A load that matches its line is at the chart's centre, where Γ has no angle, so the distance is 0.
    const theta = arg(reflectionOf(problem.load, lineZ0));
    const angle = difference(vswr, 1) ? arg(scale(reflectionOf(atStub, 1), connection === 'shunt' ? -1 : 1)) : theta;
    const distance = (theta - angle) / (2 * TAU);
    const stub = branch(problem, style, target.value.im - atStub.im);
    const steps = (): Step[] => [
      loadStep(problem, style),
      ...target.steps(),
      step(
        say(
          'step.reachLevel',
          'The load’s VSWR circle crosses that {g} twice. Take one crossing, and the angle φ of its Γ.',
          { g },
        ),
        [
          equation(`${b} = ${signOf(sign)}sqrt((S - ${g})*(${g} - 1/S))`, atStub.im),
          equation(`${y}_A = ${g} + j*${b}`, atStub),
          equation(`φ = arg(${connection === 'shunt' ? '(1 - y_A)/(1 + y_A)' : '(z_A - 1)/(z_A + 1)'})`, angle, '°'),
        ],
        label,
      ),
      step(ROTATION_SENTENCE, [lengthEquation(`${label} = (θ - φ)/720°*λ`, distance)], label),
      step(
        say('step.addToTarget', 'Add what is still missing to reach the target.'),
        [equation(`${b}_s = ${b}_T - ${b}`, target.value.im - atStub.im)],
        stub.piece.label,
      ),
      stub.step(`${b}_s`),
    ];
    const first: Piece = { part: line(lineZ0, withinHalfWave(distance)), label, found: ['length'], plane: `${y}_A` };
    return { pieces: [first, stub.piece, ...target.pieces], steps };
  });
}

function lineOutOfRange({ load, z0 }: Problem, { lineZ0 }: Style): Findings {
  // On a line of this impedance, the load's VSWR circle just touches the target's conductance circle.
  const limit = Math.sqrt((z0 * (abs(load) ** 2 - z0 * load.re)) / (load.re - z0));
  const [own, needed] = formatApart(lineZ0, limit, withDigits(4, formatOhms));
  const values = { line: own, feed: formatOhms(z0), limit: needed };
  const reason =
    lineZ0 > limit
      ? say(
          'reason.lineTooHigh',
          'Nowhere on a line of {line} can one stub match this load to {feed}. The line’s impedance must be below {limit}.',
          values,
        )
      : say(
          'reason.lineTooLow',
          'Nowhere on a line of {line} can one stub match this load to {feed}. The line’s impedance must be above {limit}.',
          values,
        );
  return { solutions: [], reason };
}

function withSecondLine(problem: Problem, style: Style, source: Complex): MethodFindings {
  const { connection, lineZ0 } = style;
  const solutions = targetsWithSecondLine(problem, style, source).flatMap((target) =>
    solutionsFor(problem, style, target),
  );
  return {
    solutions: shortestFirst(solutions.slice(0, 2)),
    construction: {
      guides: [circleGuide(connection, normalised({ load: complex(lineZ0), z0: problem.z0 }, connection).re)],
      usesAdmittance: connection === 'shunt',
    },
    notes: [
      say(
        'note.secondLine',
        'A stub beside this source cannot match it, so a second line leads from the stub to the source.',
      ),
    ],
  };
}

export function stubToTarget(problem: Problem, style: Style): MethodFindings {
  const { source } = problem;
  const solutions = shortestFirst(solutionsFor(problem, style, targetAtSource(problem, style)));
  const first: Piece = { part: line(style.lineZ0, 0.25), label: 'd', found: ['length'] };
  const topology = { pieces: [first, branch(problem, style, 1).piece], count: 2 };
  if (!source) return { ...(solutions.length > 0 ? { solutions } : lineOutOfRange(problem, style)), topology };
  const fallback = (): MethodFindings => ({ ...withSecondLine(problem, style, source), topology });
  return solutions.length > 0 ? { solutions, topology, fallback } : fallback();
}
