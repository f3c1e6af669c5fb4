// A single stub whose line does not see a match toward the source: it has an impedance of its own, or the source has.
// Written for a shunt stub, with everything normalised to that line; a series one is its dual.
import { loadVswr } from '../../analysis/mismatch.js';
import { abs, arg, complex, conjugate, reflectionOf, scale, TAU } from '../../math/complex.js';
import { line, totalLength, withinHalfWave } from '../../parts/parts.js';
import { say } from '../../phrase.js';
import {
  partsOf,
  type Findings,
  type MethodFindings,
  type Piece,
  type Problem,
  type Solution,
  type Step,
} from '../../problem/outcome.js';
import { difference } from '../../problem/problem.js';
import { equation, lengthEquation, signOf, step, TURN_OF_GAMMA } from '../../steps/working.js';
import { formatApart, withDigits } from '../../text/apart.js';
import { formatOhms } from '../../text/format.js';
import type { Complex } from '../../types.js';
import { levelCircle } from '../circles.js';
import { dual, normalised, TERMS } from '../duality.js';
import { shortestFirst } from '../solve.js';
import { branch, lineSymbol, type BranchStyle } from './branch.js';
import { unitPoint } from './unit-point.js';

type Style = BranchStyle & { lineZ0: number };

/** The admittance that the stub and the load's line must show together. */
interface Target {
  value: Complex;
  /** The line from the stub to the source, if there is one. */
  pieces: Piece[];
  steps(): Step[];
}

function atSource(problem: Problem, style: Style): Target {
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

/** Every load reaches g = 1, so a line turns the source to that. The nearer place comes first. */
function behindLines(problem: Problem, style: Style, source: Complex): Target[] {
  const { connection, lineZ0 } = style;
  const { g, b } = TERMS[connection];
  const [Z, gamma] = [lineSymbol(problem, lineZ0), reflectionOf(source, lineZ0)];
  const targets = [1, -1].map((sign): Target => {
    const { susceptance, distance, turn } = unitPoint(source, lineZ0, connection, sign);
    const steps = (): Step[] => [
      ...atSource(problem, style).steps(),
      step(
        say(
          'step.turnSource',
          'The load’s line only reaches from {g} = 1/$S$ to {g} = $S$, and less far if it has loss. That misses the target, so a second line turns the source to {g} = 1, and gives a new target.',
          { g },
        ),
        [
          equation(`Γ_S = (Z_S - ${Z})/(Z_S + ${Z})`, gamma),
          equation(`${b}_B = ${signOf(sign)}2*abs(Γ_S)/sqrt(1 - abs(Γ_S)^2)`, susceptance),
          lengthEquation(`d_2 = (arg(Γ_S) ${turn} + atan(${b}_B/2))/720°*λ`, distance),
          equation(g, 1),
          equation(`${b}_T = -${b}_B`, -susceptance),
        ],
        'd_2',
      ),
    ];
    const piece: Piece = { part: line(lineZ0, withinHalfWave(distance)), label: 'd_2', found: ['length'] };
    return { value: complex(1, -susceptance), pieces: [piece], steps };
  });
  return targets.sort((one, other) => totalLength(partsOf(one.pieces)) - totalLength(partsOf(other.pieces)));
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

/** Two designs while the target's conductance is between 1/S and S, one at either limit, and none beyond. */
function solutionsFor(problem: Problem, style: Style, target: Target): Solution[] {
  const { connection, lineZ0 } = style;
  const { y, g, b } = TERMS[connection];
  const [vswr, level] = [loadVswr(problem.load, lineZ0), target.value.re];
  const margins = [difference(vswr, level), difference(level, 1 / vswr)];
  if (margins.some((margin) => margin < 0)) return [];
  const squared = margins[0] * margins[1];
  const label = target.pieces.length > 0 ? 'd_1' : 'd';
  return (squared ? [1, -1] : [1]).map((sign) => {
    const reached = complex(level, sign * Math.sqrt(squared));
    // A load that matches its line is at the chart's centre, and has no way to turn.
    const theta = arg(reflectionOf(problem.load, lineZ0));
    const angle = difference(vswr, 1) ? arg(scale(reflectionOf(reached, 1), connection === 'shunt' ? -1 : 1)) : theta;
    const distance = (theta - angle) / (2 * TAU);
    const stub = branch(problem, style, target.value.im - reached.im);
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
          equation(`${b} = ${signOf(sign)}sqrt((S - ${g})*(${g} - 1/S))`, reached.im),
          equation(`${y}_A = ${g} + j*${b}`, reached),
          equation(`φ = arg(${connection === 'shunt' ? '(1 - y_A)/(1 + y_A)' : '(z_A - 1)/(z_A + 1)'})`, angle, '°'),
        ],
        label,
      ),
      step(TURN_OF_GAMMA, [lengthEquation(`${label} = (θ - φ)/720°*λ`, distance)], label),
      step(
        say('step.addToTarget', 'Add what is still missing to reach the target.'),
        [equation(`${b}_s = ${b}_T - ${b}`, target.value.im - reached.im)],
        stub.piece.label,
      ),
      stub.step(`${b}_s`),
    ];
    const first: Piece = { part: line(lineZ0, withinHalfWave(distance)), label, found: ['length'], plane: `${y}_A` };
    return { pieces: [first, stub.piece, ...target.pieces], steps };
  });
}

function outOfReach({ load, z0 }: Problem, { lineZ0 }: Style): Findings {
  // The line whose VSWR circle just touches Z₀.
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
  const solutions = behindLines(problem, style, source).flatMap((target) => solutionsFor(problem, style, target));
  return {
    solutions: shortestFirst(solutions.slice(0, 2)),
    construction: {
      guides: [levelCircle(connection, normalised({ load: complex(lineZ0), z0: problem.z0 }, connection).re)],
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
  const solutions = shortestFirst(solutionsFor(problem, style, atSource(problem, style)));
  const first: Piece = { part: line(style.lineZ0, 0.25), label: 'd', found: ['length'] };
  const topology = { pieces: [first, branch(problem, style, 1).piece], count: 2 };
  if (!source) return { ...(solutions.length > 0 ? { solutions } : outOfReach(problem, style)), topology };
  const fallback = (): MethodFindings => ({ ...withSecondLine(problem, style, source), topology });
  return solutions.length > 0 ? { solutions, topology, fallback } : fallback();
}
