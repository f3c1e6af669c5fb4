import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { evaluateMath } from './evaluate-math.js';
import { findAll, mount, pointIn, TAGS, words } from './support.js';

describe('steps', () => {
  const VARIANTS = [
    ...TAGS,
    'stub-matcher connection="series" termination="open" stub-z0="75"',
    'stub-matcher termination="lumped"',
    'stub-matcher stubs="2" offset="0.07"',
    'stub-matcher stubs="3" connection="series"',
    'multisection-transformer response="binomial" load="20+j30"',
    'tapered-line profile="linear" length="1"',
  ];
  for (const variant of VARIANTS)
    it(`of <${variant}> work out, on a calculator, to the results that they print`, async () => {
      const element = await mount(`<${variant} show="steps">`);
      let checked = 0;
      for (let solution = 1; solution <= element.designs.length; solution++) {
        element.solution = solution;
        await element.updateComplete;
        for (const equation of findAll(element, '.equation').filter(({ children }) => children.length === 3)) {
          const [numbers, result] = [1, 2].map((index) => evaluateMath(equation.children[index].lastChild));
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
    expect(findAll(element, '.equation').map((equation) => words(equation.lastElementChild.lastChild))).to.eql([
      '0.4054 − j0.4324',
      '0.5927',
      '−46.85°',
      '1.472',
      '0.1104 λ',
      '−1.472',
      '0.09497 λ',
    ]);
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
