import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { alerts, click, control, eventsOf, find, findAll, frame, mount, pointIn, press } from './support.js';
import { TAGS, textOf, type, until, words } from './support.js';

const WHIP = 'load="12-j60" load-model="series" bands="420-450 MHz"';

/** 20 Ω, 200 nH and 5 pF in series, which resonate at 159.2 MHz. */
const RESONANCE = Array.from({ length: 201 }, (_, index) => {
  const omega = 2e6 * Math.PI * (100 + index / 2);
  return `${100 + index / 2} 20 ${omega * 200e-9 - 1 / (omega * 5e-12)}`;
}).join('\n');
const measured = (attributes = '') =>
  mount(`<band-matcher ${attributes}><script type="text/plain"># MHz Z RI R 1\n${RESONANCE}</script></band-matcher>`);

function worstOf(design, load, [low, high]) {
  const frequencies = Array.from({ length: 401 }, (_, index) => low + ((high - low) * index) / 400);
  const { re, im } = window.zmatch.sweep(design, load, frequencies);
  return Math.max(...frequencies.map((_, index) => Math.hypot(re[index], im[index])));
}

describe('<band-matcher>', () => {
  it('lists each design with its true worst |Γ|, between the limit and the bare load', async () => {
    const element = await mount(`<band-matcher ${WHIP}>`);
    const load = window.zmatch.modelLoad(element.load, 'series', 435e6);
    expect(element.designs).to.eql(
      window.zmatch.bandMatch({ load: element.load, loadModel: 'series', bands: element.bands }).designs,
    );
    const shown = findAll(element, '[part=solution] .worst').map((cell) => Number(words(cell)));
    expect(shown).to.have.length(element.designs.length);
    element.designs.forEach((design, index) =>
      expect(shown[index]).to.be.closeTo(worstOf(design, load, [420e6, 450e6]), 6e-4),
    );
    expect(textOf(element, 'solutions')).to.match(/Bode–Fano limit.*3 parts.*2 parts.*1 part.*No network 0\.83/);
    expect(textOf(element, 'solutions')).to.match(/tolerance of \|Γ\| ≤ 0.1 is not met/);
    expect(textOf(element, 'smith')).to.contain('in band');
  });

  it('meets the tolerance in its example, and keeps that load’s model when the reader changes it', async () => {
    const element = await mount('<band-matcher>');
    expect(textOf(element, 'solutions')).to.contain('The tolerance is met with 3 parts');
    await type(element, 'Load', '40-j90');
    expect(element.loadModel).to.equal('series');
    expect((await mount(element.toHtml())).designs).to.eql(element.designs);
  });

  it('follows a dragged edge while the axis and the load hold still', async () => {
    const element = await mount(`<band-matcher ${WHIP}>`);
    const changes = eventsOf(element, 'zmatch-change');
    const area = control(element, 'Sweep cursor');
    const axis = () =>
      /^Sweep from ([\d.]+) MHz to ([\d.]+) MHz/
        .exec(find(element, '[part=sweep] [role=img]').ariaLabel)
        .slice(1)
        .map(Number);
    const [low, high] = axis();
    await sendMouse({ type: 'move', position: pointIn(control(element, 'Upper edge')) });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: pointIn(area, 0.9) });
    await element.updateComplete;
    await frame();
    expect(axis()).to.eql([low, high]);
    await sendMouse({ type: 'up' });
    await frame();
    expect(element.bands[0][0]).to.equal(420e6);
    expect(element.bands[0][1] / 1e6).to.be.closeTo(low + 0.9 * (high - low), 0.5);
    expect([element.frequency, element.span]).to.eql([435e6, undefined]);
    expect(new Set(changes.map(({ field }) => field))).to.eql(new Set(['bands']));
  });

  it('moves an edge by the keys, and never past its neighbour', async () => {
    const element = await mount('<band-matcher load="30-j20" bands="100-101 MHz; 140-150 MHz">');
    control(element, 'Lower edge of band 1').focus();
    await press(element, 'PageUp', 'PageUp');
    expect(element.bands[0][0]).to.be.within(100.1e6, 100.99e6);
    expect(element.bands[1]).to.eql([140e6, 150e6]);
  });

  it('proposes a band round a measurement’s resonance, and names the range for one outside it', async () => {
    const element = await measured();
    const [[low, high]] = element.bands;
    expect((low + high) / 2e6).to.be.closeTo(159.2, 0.5);
    expect(textOf(element, 'solutions')).to.contain('No band was given');
    await type(element, 'Bands', '430-440 MHz');
    expect(alerts(element)).to.match(/430–440 MHz is not within the measured range, 100–200 MHz/);
  });

  it('gives a footprint’s places with values that are sold', async () => {
    const element = await measured('bands="155-163 MHz" footprint="pi" e-series="E12" max-parts="2"');
    expect(textOf(element, 'solutions')).to.match(/On the board, from the load: .*(left empty|a link)/);
    for (const { value } of element.designs.flatMap(({ parts }) => parts))
      expect([10, 12, 15, 18, 22, 27, 33, 39, 47, 56, 68, 82]).to.include(
        Number((value / 10 ** Math.floor(Math.log10(value) - 0.999)).toFixed(6)),
      );
  });

  it('shows its best so far during a long search, which an edit cancels', async () => {
    const element = await mount(`<band-matcher ${WHIP}>`);
    const three = element.designs;
    Object.assign(element, { maxParts: 6, use: 'both' });
    await until(() => find(element, 'progress')?.value > 0);
    expect(findAll(element, '[part=solution]')).not.to.be.empty;
    Object.assign(element, { maxParts: 3, use: 'lumped' });
    await element.updateComplete;
    expect([find(element, 'progress'), element.designs]).to.eql([null, three]);
  });

  it('has its final designs once updateComplete settles, even far off screen', async () => {
    const holder = await mount(
      `<div style="padding-top: 9000px"><band-matcher ${WHIP} max-parts="5"></band-matcher></div>`,
    );
    const element = holder.firstElementChild;
    await element.updateComplete;
    const { load, bands } = element;
    expect(element.designs).to.eql(window.zmatch.bandMatch({ load, loadModel: 'series', bands, maxParts: 5 }).designs);
  });

  it('judges a tuned network and an exercise over the bands', async () => {
    const element = await mount(`<band-matcher ${WHIP} max-parts="1" tuned="L.value=1e-8" show="tune">`);
    const load = window.zmatch.modelLoad(element.load, 'series', 435e6);
    const tuned = { ...element.designs[0], parts: [{ ...element.designs[0].parts[0], value: 1e-8 }] };
    expect(textOf(element, 'tune')).to.contain(
      `Over 420–450 MHz, |Γ| is at most ${worstOf(tuned, load, [420e6, 450e6]).toFixed(3)}`,
    );

    const exercise = await mount(`<band-matcher ${WHIP} max-parts="1" exercise>`);
    expect(textOf(exercise, 'exercise')).to.match(/passes if it keeps \|Γ\| ≤ [\d.]+ over 420–450 MHz/);
    for (const [text, verdict] of [
      ['10', 'Not yet.'],
      [(1e9 * element.designs[0].parts[0].value).toFixed(1), 'Correct.'],
    ]) {
      await type(exercise, 'Part 1', text);
      await click(exercise, 'Check');
      expect(textOf(exercise, 'exercise')).to.contain(verdict);
    }
  });

  it('is pointed to by a range typed as a frequency, and takes that as its band', async () => {
    expect(alerts(await mount('<l-network frequency="430-440 MHz">'))).to.contain('<band-matcher>');
    const element = await mount('<band-matcher load="30">');
    await type(element, 'Frequency', '144-146 MHz');
    await click(element, 'Make it the band');
    expect([element.bands, element.frequency]).to.eql([[[144e6, 146e6]], 145e6]);
  });
});

describe('yield', () => {
  it('is the share worked in closed form for one part', async () => {
    // An error ε in 500 Ω of reactance keeps |Γ| ≤ 0.1 while |ε| ≤ 0.0201, which is 40.2 % of ±5 %.
    const parts = `series ${500 / (2e9 * Math.PI)} H`;
    const element = await mount(`<match-builder load="50-j500" parts="${parts}" part-tolerance="5%">`);
    expect(Number(/([\d.]+) % of 1000 builds/.exec(textOf(element, 'yield'))[1])).to.be.closeTo(40.2, 4);
  });

  it('names the part that matters most', async () => {
    // The capacitor cancels 200 Ω against 10 Ω of resistance, and the inductor only 25 Ω.
    const element = await mount('<l-network load="10+j200" part-tolerance="1%" solution="2">');
    expect(textOf(element, 'yield')).to.contain('C₁ matters most');
  });

  for (const tag of TAGS)
    it(`is drawn on <${tag}> only when it is asked for`, async () => {
      const element = await mount(`<${tag}>`);
      expect(words(find(element, '[part=figure]'))).not.to.match(/yield|builds/i);
      Object.assign(element, { partTolerance: 0.05, show: 'sweep smith yield' });
      await element.updateComplete;
      expect(textOf(element, 'yield')).to.match(/within ±5 %, [\d.]+ % of \d+ builds/);
      expect(textOf(element, 'sweep')).to.contain('builds');
    });
});
