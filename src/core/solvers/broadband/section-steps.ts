// The worked steps of the exact synthesis. With z = e^(−2jβℓ), Γ(z) = Γ₀·Π(1 − w·z)/Π(1 − q·z). The terms of its power
// series are the echoes that return after each round trip. The roots come in conjugate pairs, with one real root left
// over if N is odd.
import { abs, multiply, ONE, subtract } from '../../math/complex.js';
import { sum, times } from '../../math/lists.js';
import { say } from '../../phrase.js';
import type { Equation, Step } from '../../problem/outcome.js';
import { equation, step } from '../../steps/working.js';
import type { ResponseSpec } from './section-response.js';
import { chebyshevAngles, rootInUnitCircle, type Roots } from './synthesis.js';

interface Synthesis {
  shape: ResponseSpec;
  e0: number;
  e1: number;
  roots: Roots;
  /** The reflection of each junction and the impedance of each section, starting at the source. */
  reflections: number[];
  impedances: number[];
}

/** A conjugate pair of zeros and poles, or the single real zero and pole. */
interface Factor {
  /** The equations that lead to its factor f of Γ₀. */
  equations: Equation[];
  /** Its terms in the sums s₁ and s₂, which give the next two echoes. */
  terms: { formula: string; value: number }[];
}

function pairFactor({ shape, roots }: Synthesis, index: number): Factor {
  const k = index + 1;
  const pole = roots.poles[index];
  const q = rootInUnitCircle(pole);
  const u = 4 * roots.zeros[index] ** 2 - 2;
  const location = shape.isChebyshev
    ? [
        equation(`u_${k} = 4*(cos(θ_m)*cos(φ_${k}))^2 - 2`, u),
        equation(`p_${k} = cos(θ_m)*(cos(φ_${k})*cosh(a) + j*sin(φ_${k})*sinh(a))`, pole),
      ]
    : [equation(`p_${k} = a*(cos(φ_${k}) + j*sin(φ_${k}))`, pole)];
  // A binomial response has all its zeros at the centre, where u = −2.
  const [denominator, first, second] = shape.isChebyshev
    ? [`(2 - u_${k})`, `- u_${k}`, `+ 2 - u_${k}^2`]
    : ['4', '+ 2', '- 2'];
  return {
    equations: [
      equation(`φ_${k} = ${90 * (2 * k - 1)}°/N`, chebyshevAngles(shape.count)[index], '°'),
      ...location,
      equation(`q_${k} = 1/(p_${k} + sqrt(p_${k}^2 - 1))^2`, q),
      equation(`f_${k} = abs(1 - q_${k})^2/${denominator}`, abs(subtract(ONE, q)) ** 2 / (2 - u)),
    ],
    terms: [
      { formula: `2*Re(q_${k}) ${first}`, value: 2 * q.re - u },
      { formula: `2*Re(q_${k}^2) ${second}`, value: 2 * multiply(q, q).re + 2 - u * u },
    ],
  };
}

function singleFactor({ shape, roots }: Synthesis, index: number): Factor {
  const k = index + 1;
  const pole = roots.poles[index];
  const { re: q } = rootInUnitCircle(pole);
  return {
    equations: [
      equation(shape.isChebyshev ? 'v = cos(θ_m)*sinh(a)' : 'v = a', pole.im),
      equation(`q_${k} = -1/(v + sqrt(v^2 + 1))^2`, q),
      equation(`f_${k} = (1 - q_${k})/2`, (1 - q) / 2),
    ],
    terms: [
      { formula: `q_${k} + 1`, value: q + 1 },
      { formula: `q_${k}^2 - 1`, value: q * q - 1 },
    ],
  };
}

function rootSteps({ shape, e0, e1 }: Synthesis, factors: Factor[]): Step[] {
  const { isChebyshev, count } = shape;
  const parameterA = isChebyshev
    ? equation('a = asinh(1/e_1)/N', Math.asinh(1 / e1) / count)
    : equation('a = 1/e_0^(1/N)', e0 ** (-1 / count));
  const [first, ...others] = factors;
  const sentence = isChebyshev
    ? say(
        'step.chebyshevRoots',
        'As a function of the round trip $z$ = exp(−2jβℓ), Γ is a ratio of two polynomials, whose roots come in pairs. The angle φ picks one root of the Chebyshev polynomial, which gives a pair of zeros at 2 cos 2βℓ = $u$. Moving φ off the real axis by $a$ gives a pair of poles at cos βℓ = $p$, or 1/$z$ = $q$. Together they give Γ a factor $f$.',
      )
    : say(
        'step.binomialRoots',
        'As a function of the round trip $z$ = exp(−2jβℓ), Γ is a ratio of two polynomials. Its zeros are all at $z$ = −1. Its poles come in pairs, with cos βℓ = $p$, or 1/$z$ = $q$. Each pair gives Γ a factor $f$.',
      );
  const sentenceFor = (index: number): Step['sentence'] =>
    count % 2 && index === others.length - 1
      ? say('step.singleRoot', 'With $N$ odd, one real root is left over.')
      : say('step.nextRoots', 'Do the same for the next pair.');
  return [
    step(sentence, [parameterA, ...first.equations]),
    ...others.map(({ equations }, index) => step(sentenceFor(index), equations)),
  ];
}

/** The step that finds the reflection of junction `index` from the roots, and the impedance after it. */
function junctionStep({ reflections, impedances }: Synthesis, factors: Factor[], index: number): Step {
  const label = `Z_${index + 1}`;
  const section = equation(`${label} = Z_${index}*(1 + Γ_${index})/(1 - Γ_${index})`, impedances[index], 'Ω');
  const gamma = (formula = ''): Equation => equation(`Γ_${index}${formula && ` = ${formula}`}`, reflections[index]);
  const echo = (): Equation => {
    const terms = factors.map((factor) => factor.terms[index - 1]);
    return equation(
      `s_${index} = ${terms.map(({ formula }) => formula).join(' + ')}`,
      sum(terms.map(({ value }) => value)),
    );
  };
  switch (index) {
    case 0:
      return step(
        say(
          'step.firstJunction',
          'The first echo comes from the junction nearest the source alone. It is the bare load’s reflection times the factors.',
        ),
        [gamma(`(r - 1)/(r + 1)*${factors.map((_, k) => `f_${k + 1}`).join('*')}`), section],
        label,
      );
    case 1:
      return step(
        say(
          'step.secondJunction',
          'The next echo, Γ_0 s_1, comes from the second junction, through the first and back.',
        ),
        [echo(), gamma('Γ_0*s_1/(1 - Γ_0^2)'), section],
        label,
      );
    case 2:
      return step(
        say(
          'step.thirdJunction',
          'The third echo comes from the third junction, and from a second bounce between the first two.',
        ),
        [echo(), gamma('(Γ_0*(s_1^2 + s_2)/(2*(1 - Γ_0^2)) + Γ_0*Γ_1^2)/(1 - Γ_1^2)'), section],
        label,
      );
    default:
      return step(
        say('step.laterJunction', 'Take all the earlier bounces off the next echo, which is work for a computer.'),
        [gamma(), section],
        label,
      );
  }
}

export function sectionSteps(synthesis: Synthesis): Step[] {
  const {
    shape: { count },
    impedances,
  } = synthesis;
  const pairs = Math.floor(count / 2);
  const factors = times(count - pairs, (index) => (index < pairs ? pairFactor : singleFactor)(synthesis, index));
  const bySymmetry = times(count - pairs, (offset) => {
    const number = pairs + offset + 1;
    const [label, mirror] = [`Z_${number}`, count + 1 - number];
    const isMiddle = mirror === number;
    return step(
      isMiddle
        ? say(
            'step.middleSection',
            'The transformer is symmetric in ln $Z$, so its middle section is the geometric mean.',
          )
        : say('step.mirrorSection', 'By symmetry, this section and its mirror image multiply to Z_0 Z_A.'),
      [equation(isMiddle ? `${label} = sqrt(Z_0*Z_A)` : `${label} = Z_0*Z_A/Z_${mirror}`, impedances[number - 1], 'Ω')],
      label,
    );
  });
  if (pairs === 0) return bySymmetry;
  return [
    ...rootSteps(synthesis, factors),
    ...times(pairs, (index) => junctionStep(synthesis, factors, index)),
    ...bySymmetry,
  ];
}
