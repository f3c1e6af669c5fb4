import { expect } from 'chai';
import { sampleOf } from '../support/sweeps.js';
import {
  alerts,
  click,
  control,
  eventsOf,
  find,
  findAll,
  mismatchOf,
  mount,
  panelsOf,
  TAGS,
  textOf,
  reachOf,
  type,
} from './support.js';

describe('with a complex load', () => {
  for (const tag of TAGS)
    it(`<${tag}> is at most 760 px high`, async () => {
      const element = await mount(`<${tag} load="100+j80" ${reachOf(tag)}></${tag}>`);
      expect(element.designs).not.to.be.empty;
      expect(element.offsetHeight).to.be.at.most(760);
    });
});

describe('with no attributes', () => {
  for (const tag of TAGS)
    it(`<${tag}> shows a worked example that is at most 760 px high, and fits 320 px`, async () => {
      const element = await mount(`<${tag}></${tag}>`);
      expect(alerts(element)).to.equal('');
      expect(element.designs).not.to.be.empty;
      if (tag !== 'transmission-line') {
        // The band matcher also lists what fewer parts would do.
        for (const design of element.designs.slice(0, tag === 'band-matcher' ? 1 : undefined))
          expect(mismatchOf(design, element.load)).to.be.at.most(0.1 + 1e-6);
        expect(find(element, 'canvas').width).to.be.above(200);
      }
      expect(element.offsetHeight).to.be.at.most(760);

      const narrow = await mount(`<${tag} show="${panelsOf(tag)}"></${tag}>`, 304);
      const right = narrow.getBoundingClientRect().right;
      const sticksOut = findAll(narrow, 'input, select, button, table, svg, canvas, math, p').filter(
        (node) => node.getBoundingClientRect().right > right + 1,
      );
      expect(sticksOut.map((node) => node.outerHTML.slice(0, 80))).to.eql([]);
    });
});

describe('attributes and properties', () => {
  it('gives Pozar’s example 5.2 in wavelengths, degrees and metres', async () => {
    const element = await mount(
      '<stub-matcher load="60-j80" z0="50" frequency="2 GHz" load-model="series"></stub-matcher>',
    );
    expect(textOf(element, 'solutions')).to.match(
      /d 0\.110 λ 39\.8° · 16\.6 mm ℓ 0\.095 λ 34\.2° · 14\.2 mm.*d 0\.259 λ.*ℓ 0\.405 λ/,
    );
    expect(textOf(element, 'status')).to.include('|Γ| 0.593, VSWR 3.91 at 2 GHz: 60 Ω in series with 0.995 pF');
  });

  it('shortens lengths by a velocity factor or a permittivity', async () => {
    for (const attribute of ['velocity-factor="0.5"', 'permittivity="4"']) {
      const element = await mount(`<qw-transformer load="100" frequency="300 MHz" ${attribute}></qw-transformer>`);
      expect(textOf(element, 'solutions')).to.include('70.71 Ω 0.250 λ · 90.0° · 125 mm');
      expect([element.velocityFactor, element.permittivity]).to.eql([0.5, 4]);
    }
  });

  it('gives Pozar’s bandwidth at a VSWR', async () => {
    const element = await mount('<qw-transformer load="10" max-vswr="1.5"></qw-transformer>');
    expect(textOf(element, 'solutions')).to.match(/22\.36 Ω.*?bandwidth 29\.3 %/);
    expect(element.maxGamma).to.be.closeTo(0.2, 1e-12);
  });

  it('takes a typed value or text, gives a typed value, and returns to the default', async () => {
    const element = await mount('<stub-matcher z0="75"></stub-matcher>');
    Object.assign(element, {
      load: { re: 100, im: 80 },
      frequency: '2,4 ghz',
      stubs: '2',
      spacing: 'λ/4',
      termination: 'OPEN',
      exercise: 'false',
      show: ['inputs', 'smith'],
    });
    element.removeAttribute('z0');
    await element.updateComplete;
    expect([
      element.load,
      element.frequency,
      element.stubs,
      element.spacing,
      element.termination,
      element.z0,
      element.exercise,
      element.show,
    ]).to.eql([{ re: 100, im: 80 }, 2.4e9, 2, 0.25, 'open', 50, false, ['inputs', 'smith']]);
    expect(control(element, 'Load').value).to.equal('100 + j80 Ω');
    expect(element.designs).to.eql(
      window.zmatch.doubleStub({ load: { re: 100, im: 80 }, frequency: 2.4e9, spacing: 0.25, termination: 'open' })
        .designs,
    );
  });

  it('falls back on the other attribute of a pair', async () => {
    const element = await mount('<qw-transformer max-vswr="3" max-gamma="0.05"></qw-transformer>');
    expect(element.maxGamma).to.equal(0.05);
    element.removeAttribute('max-gamma');
    expect(element.maxGamma).to.equal(0.5);
    element.removeAttribute('max-vswr');
    expect(element.maxGamma).to.equal(0.1);
  });

  it('keeps the selected solution when something else changes', async () => {
    const element = await mount('<stub-matcher solution="2"></stub-matcher>');
    await type(element, 'Load', '100');
    expect(element.solution).to.equal(2);
  });

  it('fills a flex or grid parent, and does not push it wider', async () => {
    for (const display of ['flex', 'grid', 'flex; flex-direction: column'])
      for (const width of [320, 700]) {
        const parent = await mount(`<div style="display: ${display}"><qw-transformer></qw-transformer></div>`, width);
        expect([parent.firstChild.offsetWidth, parent.scrollWidth], display).to.eql([width, width]);
      }
  });

  it('keeps a property that was set before the element was upgraded', async () => {
    const element = Object.assign(
      new DOMParser().parseFromString('<l-network>', 'text/html').querySelector('l-network'),
      { load: '200-j100' },
    );
    (await mount('<p></p>')).append(element);
    await element.updateComplete;
    expect(element.load).to.eql({ re: 200, im: -100 });
  });

  const BAD = [
    ['load="banana"', /^load: .*banana/],
    ['load=""', /^load: enter/],
    ['z0="-50"', /^z0: .*above 0/],
    ['frequency="1,500 MHz"', /^frequency: .*ambiguous/],
    ['max-gamma="1.5"', /^max-gamma: .*below 1/],
    ['max-vswr="0.5"', /^max-vswr: .*above 1/],
    ['velocity-factor="66"', /^velocity-factor: .*to 1/],
    ['stubs="4"', /^stubs: .*1 to 3/],
    ['stubs="2" spacing="0.5"', /^spacing: .*half wave/],
    ['termination="wet"', /^termination: .*short, open, lumped/],
  ];
  for (const [attributes, message] of BAD)
    it(`says what is wrong with ${attributes}, and gives no design`, async () => {
      const element = await mount(`<stub-matcher ${attributes}></stub-matcher>`);
      expect(alerts(element)).to.match(message);
      expect(element.designs).to.eql([]);
      expect(find(element, '[part=solutions]')).to.equal(null);
    });

  for (const attribute of ['theme="blue"', 'show="smth"', 'solution="7"', 'tuned="q.length=0.1"', 'tuned="?"'])
    it(`says what is wrong with ${attribute}, and still designs`, async () => {
      const element = await mount(`<stub-matcher ${attribute}></stub-matcher>`);
      expect(alerts(element)).to.match(new RegExp(`^${attribute.split('=')[0]}: `));
      expect(element.designs).to.have.length(2);
    });

  it('shows a bad attribute as text, even with no inputs on show', async () => {
    const element = await mount('<qw-transformer show="smith" z0="&lt;img src=x&gt;"></qw-transformer>');
    expect(alerts(element)).to.include('<img src=x>');
    expect(find(element, 'img')).to.equal(null);
  });

  it('shows exactly the panels that are named', async () => {
    const panels = ['inputs', 'solutions', 'schematic', 'smith', 'sweep', 'steps', 'values', 'tune', 'wave', 'export'];
    const shown = (element) => panels.filter((panel) => find(element, `[part=${panel}]`));
    const element = await mount('<stub-matcher></stub-matcher>');
    expect(shown(element)).to.eql(panels.slice(0, 5));
    for (const wanted of [...panels.map((panel) => [panel]), ['smith', 'steps'], panels]) {
      element.show = wanted.join(', ');
      await element.updateComplete;
      expect(shown(element)).to.eql(wanted);
    }
  });

  it('never throws or prints NaN, whatever the load', async () => {
    for (const tag of sampleOf(TAGS, 2)) {
      const element = await mount(
        `<${tag} show="${panelsOf(tag)}" scales frequency-marks textbook all-profiles></${tag}>`,
      );
      for (const load of [
        '0',
        'open',
        'j50',
        '-50',
        '-20+j5',
        '50',
        '50.000001',
        '52',
        '0.01',
        '1M',
        '0.01+j1M',
        '1e-300',
        '1e300',
        '25+j25',
        '50+j50',
      ])
        for (const loadModel of ['constant', 'series', 'parallel']) {
          Object.assign(element, { load, loadModel });
          await element.updateComplete;
          const markup = element.shadowRoot.innerHTML;
          const at = markup.search(/NaN|Infinity|undefined/);
          expect(at, `${tag} ${load} ${loadModel}: ${markup.slice(at - 80, at + 30)}`).to.equal(-1);
        }
    }
  });
});

describe('zmatch-change', () => {
  it('bubbles with plain data when the reader changes something, and only then', async () => {
    const element = await mount('<qw-transformer></qw-transformer>');
    const changes = eventsOf(element, 'zmatch-change');
    element.load = '300';
    element.setAttribute('z0', '75');
    await element.updateComplete;
    await click(element, 'Steps');
    await type(element, 'Frequency', 'x');
    expect(changes).to.eql([]);

    await type(element, 'Frequency', '5');
    await click(element, findAll(element, '[type=radio]')[1]);
    const [first, second] = changes;
    expect(first).to.deep.include({
      field: 'frequency',
      frequency: 5e9,
      z0: 75,
      load: { re: 300, im: 0 },
      solution: 1,
    });
    expect(first.designs[0].parts).to.eql([{ kind: 'line', z0: 150, length: 0.25 }]);
    expect(second).to.deep.include({ field: 'solution', solution: 2, design: second.designs[1] });
    expect(JSON.parse(JSON.stringify(second))).to.eql(second);
    expect(element.solution).to.equal(2);
  });
});
