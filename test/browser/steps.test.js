import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { evaluateMath, sidesOf } from './evaluate-math.js';
import { findAll, mount, pointIn, TAGS, words } from './support.js';

/** The signs that are read out, in order. */
const linear = (node) => node.textContent.replace(/[\u2061\u2062]/g, '');

describe('steps', () => {
  const VARIANTS = [
    ...TAGS,
    'stub-matcher connection="series" termination="open" stub-z0="75"',
    'stub-matcher termination="lumped"',
    'stub-matcher stubs="2" offset="0.07"',
    'stub-matcher stubs="3" connection="series"',
    'multisection-transformer response="binomial" load="20+j30"',
    'tapered-line profile="linear" length="1"',
    'stub-matcher load="0.0123-j777"',
    'qw-transformer load="0.5-j900"',
    'multisection-transformer sections="5" textbook',
    'multisection-transformer response="binomial" textbook textbook-form="ratio"',
    'tapered-line textbook',
    'transmission-line load="VSWR 3, minimum 42 mm" position="0.3"',
    'transmission-line load="-j80"',
    'match-builder parts="series 4.7 nH; shunt 2 pF; line 0.1 λ 75 Ω; shunt open 45°; series short 0.1; series 10 Ω"',
  ];
  for (const variant of VARIANTS)
    it(`of <${variant}> work out, on a calculator, to the results that they print`, async () => {
      const element = await mount(`<${variant} show="steps">`);
      let checked = 0;
      for (let solution = 1; solution <= element.designs.length; solution++) {
        if ('solution' in element) element.solution = solution;
        await element.updateComplete;
        for (const equation of findAll(element, 'math').filter((math) => sidesOf(math).length === 4)) {
          const [numbers, result] = sidesOf(equation).slice(2).map(evaluateMath);
          const size = Math.hypot(result.re, result.im);
          // The numbers are printed to four digits, and differences of them lose some.
          expect(Math.hypot(numbers.re - result.re, numbers.im - result.im), words(equation)).to.be.at.most(
            0.01 * size + (size > 1e-6 ? 0.002 : 0),
          );
          checked++;
        }
      }
      expect(checked).to.be.at.least(3);
    });

  it('print the values of Pozar’s example 5.2', async () => {
    const element = await mount('<stub-matcher show="steps"></stub-matcher>');
    expect(findAll(element, 'math').map((math) => linear(math.lastChild))).to.eql([
      '0.4054−j0.4324',
      '0.5927',
      '−46.85°',
      '1.472',
      '0.1104λ',
      '−1.472',
      '0.09497λ',
    ]);
  });

  it('give a screen reader each equation once, whole, with its root', async () => {
    const element = await mount('<qw-transformer load="200" show="steps"></qw-transformer>');
    const math = findAll(element, 'math').at(-1);
    expect(linear(math)).to.equal('Z1=Z0ZA=50⋅200=100Ω');
    expect(sidesOf(math).map(({ localName }) => localName)).to.eql(['msub', 'msqrt', 'msqrt', 'mrow']);
    expect(math.closest('[aria-hidden]')).to.equal(null);
    const heard = findAll(element, 'li').at(-1).cloneNode(true);
    for (const node of heard.querySelectorAll('p, math, [aria-hidden=true]')) node.remove();
    expect(words(heard)).to.equal('');
  });

  it('write large and small numbers with a power of ten', async () => {
    const element = await mount('<l-network load="1e7+j2e7" frequency="1 GHz" show="steps"></l-network>');
    const equations = findAll(element, 'math').map(linear);
    // 50/(10⁷ + j2×10⁷) = 10⁻⁶ − j2×10⁻⁶, and ω = 2π×10⁹.
    expect(equations[0]).to.match(/=1×10−6−j\(2×10−6\)$/);
    expect(equations.join()).to.match(/6\.283\d*×109/);
    expect(equations.join()).not.to.match(/\de/);
  });

  it('light their part in the chart and the schematic, when pointed at or focused', async () => {
    const element = await mount('<stub-matcher show="schematic smith steps"></stub-matcher>');
    const lit = () =>
      ['smith', 'schematic'].map((part) =>
        findAll(element, `[part=${part}] path[opacity="0.3"]`)
          .find((path) => path.getAttribute('d'))
          ?.getAttribute('class'),
      );
    const steps = findAll(element, 'li');
    expect(lit()).to.eql([undefined, undefined]);
    steps[2].focus();
    await element.updateComplete;
    expect(lit()).to.eql(['tone-1', 'tone-1']);
    await sendMouse({ type: 'move', position: pointIn(steps[4]) });
    await element.updateComplete;
    expect(lit()).to.eql(['tone-2', 'tone-2']);
  });
});
