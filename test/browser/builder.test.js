import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { alerts, choose, click, control, eventsOf, find, METHOD_TAGS, mismatchOf } from './support.js';
import { mount, pointIn, press, textOf, type } from './support.js';

const kindsOf = ({ parts }) => parts.map(({ kind }) => kind);

describe('<match-builder>', () => {
  it('adds, reorders, changes and removes parts, and undoes each', async () => {
    const element = await mount('<match-builder load="25">');
    const history = [kindsOf(element)];
    for (const act of [
      () => click(element, 'series L'),
      () => click(element, 'stub'),
      () => click(element, 'Move ℓ toward the load'),
      () => choose(element, 'Kind of L', 'shunt resistor'),
      () => click(element, 'Remove ℓ'),
      () => click(element, 'Remove R'),
    ]) {
      await act();
      history.push(kindsOf(element));
    }
    expect(history).to.eql([
      [],
      ['inductor'],
      ['inductor', 'stub'],
      ['stub', 'inductor'],
      ['stub', 'resistor'],
      ['resistor'],
      [],
    ]);
    for (const kinds of history.toReversed().slice(1)) {
      await click(element, 'Undo');
      expect(kindsOf(element)).to.eql(kinds);
    }
    await press(element, 'Control+y');
    expect(kindsOf(element)).to.eql(['inductor']);
  });

  it('keeps the focus on a part that is moved by keyboard', async () => {
    const element = await mount('<match-builder parts="series 1 nH; shunt 1 pF; line 0.1">');
    control(element, 'Move L toward the source').focus();
    await press(element, 'Enter');
    await press(element, 'Enter');
    expect(kindsOf(element)).to.eql(['capacitor', 'line', 'inductor']);
  });

  it('takes a typed value in the unit that was showing, and leaves the other parts as they were written', async () => {
    const element = await mount('<match-builder parts="series 4.7 nH; line 30 mm">');
    await type(element, 'series inductor L, value', '12');
    expect(element.parts[0].value).to.be.closeTo(12e-9, 1e-20);
    await type(element, 'Frequency', '2 GHz');
    expect(element.parts[1].length).to.be.closeTo(0.2001, 1e-4);
  });

  it('keeps a typed length in metres, and an unsaid impedance with the feed line', async () => {
    const element = await mount('<match-builder parts="line 0.1">');
    await type(element, 'line d, length', '30 mm');
    await type(element, 'Frequency', '2 GHz');
    await type(element, 'Line Z₀', '75');
    expect(element.parts[0].length).to.be.closeTo(0.2001, 1e-4);
    expect(element.parts[0].z0).to.equal(75);
    expect(control(element, 'line d, length').value).to.equal('0.200 λ');
  });

  it('leaves nothing behind of an entry that it refuses', async () => {
    const element = await mount('<match-builder parts="series 4.7 nH">');
    await type(element, 'series inductor L, value', '3 pF');
    expect(alerts(element)).not.to.equal('');
    expect(element.parts[0].value).to.equal(4.7e-9);
    await type(element, 'series inductor L, value', '5');
    expect(element.parts[0].value).to.equal(5e-9);
  });

  it('starts a new problem from nothing, and draws the answer of its key', async () => {
    const element = await mount('<match-builder exercise seed="2">');
    await click(element, 'series L');
    await click(element, 'New problem');
    await click(element, 'Undo');
    expect(element.parts).to.eql([]);
    element.answerKey = true;
    expect(mismatchOf(element.designs[0], element.load)).to.be.below(1e-9);
  });

  it('drags a corner along its arc, and undoes the whole drag at once', async () => {
    const element = await mount('<match-builder load="50-j50" parts="series 2 nH">');
    const [x, y] = pointIn(find(element, '.chart'));
    await sendMouse({ type: 'move', position: pointIn(find(element, '.corner')) });
    await sendMouse({ type: 'down' });
    for (const below of [30, 15, 0]) await sendMouse({ type: 'move', position: [x, y + below] });
    await sendMouse({ type: 'up' });
    // j50 Ω at 1 GHz.
    expect(element.parts[0].value).to.be.closeTo(7.96e-9, 0.2e-9);
    await press(element, 'Control+z');
    expect(element.parts[0].value).to.equal(2e-9);
  });

  it('names a bad part, and keeps the text to be mended', async () => {
    const element = await mount('<match-builder parts="series 4.7 nH; shunt 2 pH F">');
    expect(alerts(element)).to.include('part 2, “shunt 2 pH F”');
    expect(control(element, 'Parts').value).to.equal('series 4.7 nH; shunt 2 pH F');
    await type(element, 'Parts', 'series 4.7 nH; shunt 2 pF');
    expect(alerts(element)).to.equal('');
    expect(kindsOf(element)).to.eql(['inductor', 'capacitor']);
  });

  it('takes parts as a property, and comes back from its copied tag', async () => {
    const element = await mount('<match-builder>');
    const parts = [
      { kind: 'stub', connection: 'series', termination: 'short', z0: 61.5, length: 1 / 7 },
      { kind: 'resistor', connection: 'shunt', value: 1e3 / 3 },
    ];
    element.parts = parts;
    expect((await mount(element.toHtml())).designs).to.eql([{ z0: 50, frequency: 1e9, parts }]);
    element.parts = [];
    expect((await mount(element.toHtml())).parts).to.eql([]);
  });

  it('stops adding at 20 parts', async () => {
    const element = await mount(`<match-builder parts="${'series 1 nH;'.repeat(19)}">`);
    await click(element, 'shunt C');
    expect(element.parts).to.have.length(20);
    expect(textOf(element, 'parts')).to.include('The limit is 20 parts');
    await press(element, 'Enter');
    expect(element.parts).to.have.length(20);
    expect(element.shadowRoot.activeElement).to.equal(control(element, 'shunt C'));
  });

  it('as an exercise, passes any network that matches, and says what a resistor costs', async () => {
    const element = await mount('<match-builder exercise load="25">');
    const answers = eventsOf(element, 'zmatch-answer');
    for (const parts of ['', 'line λ/4 35.4 Ω', 'series 3.98 nH; shunt 3.18 pF', 'series 25 Ω']) {
      element.parts = parts;
      await element.updateComplete;
      await click(element, 'Check');
    }
    expect(answers.map(({ correct }) => correct)).to.eql([false, true, true, true]);
    expect(answers[3].remark).to.include('only 50.0 % of the power');
  });
});

describe('“Copy as builder”', () => {
  for (const tag of [...METHOD_TAGS, 'multisection-transformer sections="20" load="30+j40"'])
    it(`gives a builder with the design of <${tag}>`, async () => {
      const element = await mount(`<${tag} frequency="433 MHz" z0="75" show="export">`);
      await click(element, 'Copy as builder');
      await new Promise((resolve) => setTimeout(resolve, 100));
      const builder = await mount(find(element, 'textarea').value);
      const design = element.designs[element.solution - 1];
      expect(kindsOf(builder)).to.eql(kindsOf(design));
      expect(mismatchOf(builder.designs[0], builder.load)).to.be.closeTo(mismatchOf(design, element.load), 1e-6);
    });
});
