// Sources, real lines and the build sheet, as a reader meets them.
import { expect } from 'chai';
import { sampleOf } from '../support/sweeps.js';
import { alerts, choose, click, control, find, findAll, METHOD_TAGS, mismatchOf, mount } from './support.js';
import { panelsOf, TAGS, textOf, type, words } from './support.js';

const CHIP = 'load="3.8-j13.87" frequency="433.92 MHz"';
const buttons = (element) => findAll(element, 'button').map(words);

describe('a source', () => {
  it('is stated both ways, marked on the chart, and matched', async () => {
    const element = await mount(`<l-network ${CHIP} source-wants="19.3+j113">`);
    expect(element.source).to.eql({ re: 19.3, im: -113 });
    expect(textOf(element, 'conditions')).to.match(/source is 19.3 − j113 Ω.*wants to see Zs\* = 19.3 \+ j113 Ω/);
    expect(control(element, 'Source').value).to.equal('19.3 + j113 Ω');
    expect(textOf(element, 'smith')).to.contain('Zs*');
    expect(textOf(element, 'solutions')).to.match(/9.95 pF series.*13.0 nH shunt/);
    expect(element.toHtml()).to.contain('source-wants="19.3+j113"');
  });

  it('is offered for a complex Z₀, while the reader is still in that box', async () => {
    const element = await mount(`<l-network ${CHIP}>`);
    await type(element, 'Line Z₀', '19.3-j113');
    await click(element, 'Make it the source');
    expect([element.z0, element.source, alerts(element)]).to.eql([50, { re: 19.3, im: -113 }, '']);
    expect(element.designs.length).to.equal(4);
    expect(element.shadowRoot.activeElement).to.equal(control(element, 'Source'));
  });

  it('gets one reason in the comparison for all the methods that cannot take it', async () => {
    const element = await mount(`<match-compare ${CHIP} source="19.3-j113">`);
    expect(textOf(element, 'solutions')).to.match(/Pi network.*Quarter wave, Double stub.*not to a source/);
    for (const design of element.designs) expect(mismatchOf(design, element.load)).to.be.below(1e-9);
  });
});

describe('the Pi, the T and the series section', () => {
  it('names the least Q, and takes it at a click', async () => {
    const element = await mount('<pi-network load="1000" q="2">');
    expect(alerts(element)).to.contain('The least is 4.36');
    await click(element, 'Use Q = 4.36');
    expect(textOf(element, 'smith')).to.contain('Q = 4.36');
    expect(textOf(element, 'solution')).to.match(/low-pass 2f₀ −\d+.\d dB, 3f₀ −\d+.\d dB/);
  });

  it('has the tuner second', async () => {
    const element = await mount('<t-network load="25-j200" frequency="3.6 MHz">');
    expect(words(findAll(element, '[part=solution]')[1])).to.match(/C₁.*L₂.*C₃.*high-pass tuner/);
  });

  it('draws its reach, and offers a line that would do', async () => {
    const element = await mount('<series-section load="150">');
    expect(textOf(element, 'smith')).to.contain('out of reach');
    await click(element, 'Use 93 Ω');
    expect(element.designs.length).to.equal(2);
  });
});

describe('real lines', () => {
  for (const tag of TAGS)
    it(`leave <${tag}> as quiet as it was until they are asked for`, async () => {
      const element = await mount(`<${tag}>`);
      expect(buttons(element)).not.to.include('Build');
      expect(words(find(element, '[part=figure]'))).not.to.match(/Medium|Source|Feedline|power/i);
    });

  it('can be chosen under More, and are still stated when that is closed', async () => {
    const element = await mount('<stub-matcher load="2000" frequency="14.2 MHz">');
    await click(element, 'More');
    await choose(element, 'Medium', 'RG-58');
    await click(element, 'More');
    expect(textOf(element, 'conditions')).to.contain('RG-58: velocity factor 0.66');
    expect(textOf(element, 'solution')).to.match(/for loss.*power in load 52.1 %/);
    await choose(element, 'Sweep of', 'efficiency');
    await click(element, 'Build');
    expect(textOf(element, 'build')).to.match(/3.005 m.*497.9 mm.*Not modelled/);
  });

  it('say what the copper does as it is drawn, and take its track into the builder', async () => {
    const element = await mount('<pi-network medium="microstrip" load="10+j20" frequency="433 MHz" show="build">');
    expect(textOf(element, 'build')).to.match(/adds 3.00 mm of track.*as drawn: VSWR 3.50/);
    await click(element, 'Copy as builder, with the track');
    await new Promise((resolve) => setTimeout(resolve, 50));
    const builder = await mount(find(element, 'textarea').value);
    expect(builder.designs[0].parts.map(({ kind }) => kind).join(' ')).to.equal(
      'capacitor line inductor line capacitor',
    );
    expect(words(find(builder, '[part=figure]'))).to.contain('VSWR 3.50');
  });

  it('add a column to the comparison, to sort by', async () => {
    const element = await mount('<match-compare medium="RG-174" inductor-q="20">');
    await click(element, 'Power');
    const shares = findAll(element, '[part=solution]').map((row) => parseFloat(words(row.children[4])));
    expect(shares).to.eql(shares.toSorted((one, other) => other - one));
    expect(shares[0]).to.be.within(90, 99.9);
  });

  it('show the standing wave on the feedline itself', async () => {
    const element = await mount(
      '<t-network load="30-j200" frequency="7.1 MHz" z0="50" medium="ladder line" feedline="20 m" show="wave">',
    );
    // 30 − j200 Ω on 400 Ω.
    expect(textOf(element, 'wave')).to.match(/feedline 20.0 m.*30 − j200 Ω.*VSWR 16.68/);
  });

  const SETTINGS = [
    'medium="RG-213" feedline="66 ft" power="1.5 kW" units="imperial" frequency="14.2 MHz" inductor-q="150"',
    'medium="cpwg" substrate="RO4350B" substrate-height="20 mil" coplanar-gap="0.2 mm" source="30-j20" source-model="series"',
    'medium="stripline" permittivity="3" loss-tangent="0.001" copper-thickness="0.5 oz" feedline="-5 mm" plot="efficiency"',
  ];
  for (const tag of sampleOf(TAGS, 4))
    it(`give <${tag}> no NaN in any panel, and a copied tag the same designs`, async () => {
      for (const settings of SETTINGS) {
        const element = await mount(`<${tag} ${settings} show="${panelsOf(tag)}">`);
        expect(element.shadowRoot.innerHTML).not.to.match(/NaN|undefined|\[object/);
        const copy = await mount(element.toHtml());
        expect(copy.designs).to.eql(element.designs);
      }
    }).timeout(20_000);

  for (const tag of sampleOf(METHOD_TAGS, 3))
    it(`go with <${tag}> into the builder`, async () => {
      const element = await mount(`<${tag} ${SETTINGS[0]} show="sweep export">`);
      if (element.designs.length === 0) return expect(alerts(element)).not.to.equal('');
      await click(element, 'Copy as builder');
      await new Promise((resolve) => setTimeout(resolve, 50));
      const builder = await mount(find(element, 'textarea').value);
      const powerOf = (figure) => /[\d.]+ % of the power/.exec(textOf(figure, 'sweep'))[0];
      expect(powerOf(builder)).to.equal(powerOf(element));
    });
});
