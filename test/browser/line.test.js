import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { click, eventsOf, find, findAll, mount, pointIn, press, textOf, type } from './support.js';

describe('<transmission-line>', () => {
  it('shows Z, Y and Γ at its input', async () => {
    const element = await mount('<transmission-line load="75-j20" length="250 mm" frequency="300 MHz">');
    expect(textOf(element, 'reading')).to.match(/Z = 31\.13 \+ j8\.334 Ω Y = 29\.97 − j8\.024 mS Γ = 0\.253∠150\.3°/);
    expect(element.designs).to.have.length(1);
  });

  it('moves its probe in the schematic, the wave and the chart together', async () => {
    const element = await mount('<transmission-line load="150" length="0.5" position="0">');
    const places = () => findAll(element, '.track i').map((line) => pointIn(line)[0]);
    const [atLoad] = places();
    find(element, '[part=probe]').focus();
    await press(element, 'End');
    const [atInput] = places();
    const changes = eventsOf(element, 'zmatch-change');
    await sendMouse({
      type: 'click',
      position: [Math.round((atLoad + atInput) / 2), pointIn(find(element, '[part=probe]'))[1]],
    });
    await element.updateComplete;
    expect(element.position).to.be.closeTo(0.25, 0.002);
    expect(changes.at(-1).field).to.equal('position');
    for (const x of places()) expect(x).to.be.closeTo((atLoad + atInput) / 2, 2);
    // A quarter wave on, the probe is opposite the load.
    const [load, probe, centre] = ['.handle', '.corner', '.chart'].map(
      (selector) => pointIn(find(element, selector))[0],
    );
    expect(probe - centre).to.be.closeTo(centre - load, 2);
    expect(textOf(element, 'reading')).to.match(/Z = 16\.67/);
  });

  it('draws its wave to scale: the minima of a short are half a wave apart, all along', async () => {
    const element = await mount('<transmission-line load="short" length="1.6" show="wave">');
    const curve = find(element, '[part=wave] path[stroke-width="2.2"]').getAttribute('d');
    const points = curve
      .slice(1)
      .split('L')
      .map((point) => point.split(' ').map(Number));
    const floor = Math.max(...points.map(([, y]) => y));
    const nulls = points.filter(
      ([, y], index) => y > floor - 3 && y > points[index - 1]?.[1] && y >= points[index + 1]?.[1],
    );
    const gaps = nulls.slice(1).map(([x], index) => nulls[index][0] - x);
    expect(gaps.length).to.be.at.least(2);
    for (const gap of gaps) expect(gap).to.be.closeTo(gaps[0], 2);
  });

  it('gives nothing away in an exercise, and judges the answer', async () => {
    const element = await mount('<transmission-line exercise load="100" length="0.25">');
    const answers = eventsOf(element, 'zmatch-answer');
    for (const part of ['reading', 'values', 'wave', 'probe'])
      expect(find(element, `[part=${part}]`), part).to.equal(null);
    expect(element.shadowRoot.innerHTML).not.to.match(/\b25(\.0+)? Ω/);
    await type(element, 'Input impedance', '30');
    await click(element, 'Check');
    await type(element, 'Input impedance', '25');
    await press(element, 'Enter');
    expect(answers.map(({ correct, attempts }) => [correct, attempts])).to.eql([
      [false, 1],
      [true, 2],
    ]);
  });

  it('leaves out a swept trace that turns too fast to be drawn', async () => {
    const element = await mount('<transmission-line load="100" length="50" show="smith">');
    expect(textOf(element, 'smith')).not.to.include('swept');
    element.length = 0.3;
    await element.updateComplete;
    expect(textOf(element, 'smith')).to.include('swept');
  });

  it('comes back from its copied tag', async () => {
    const element = await mount('<transmission-line load="VSWR 3, minimum 42 mm" length="1.2" position="45°">');
    const copy = await mount(element.toHtml());
    expect(textOf(copy, 'reading')).to.equal(textOf(element, 'reading'));
  });
});
