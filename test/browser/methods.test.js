import { expect } from 'chai';
import {
  alerts,
  choose,
  click,
  control,
  find,
  findAll,
  mismatchOf,
  mount,
  press,
  METHOD_TAGS,
  textOf,
  type,
  words,
} from './support.js';

const kindsOf = (element) =>
  element.designs[0].parts.map(({ kind, connection, termination }) =>
    [termination, connection, kind].filter(Boolean).join(' '),
  );

describe('<line-transformer>', () => {
  it('keeps the sign for R > Z₀, and says what to use for a load that it cannot match', async () => {
    const element = await mount('<line-transformer load="100+j50"></line-transformer>');
    expect(textOf(element, 'solutions')).to.include('86.60 Ω, 0.333 λ');
    expect(textOf(element, 'smith')).to.include('no match');
    await type(element, 'Load', '30+j60');
    expect(alerts(element)).to.match(/inside the r = 1 or the g = 1 circle.*quarter-wave/);
  });
});

describe('<stub-matcher>', () => {
  it('lets the reader change the count, connection, end and impedance of the stubs', async () => {
    const element = await mount('<stub-matcher></stub-matcher>');
    await choose(element, 'Stubs', '2');
    await choose(element, 'Connection', 'series');
    await choose(element, 'Stub end', 'open');
    await click(element, 'More');
    await type(element, 'Stub Z₀', '75');
    await type(element, 'Spacing', '3/8');
    expect(kindsOf(element)).to.eql(['open series stub', 'line', 'open series stub']);
    expect(element.designs[0].parts.map(({ z0 }) => z0)).to.eql([75, 50, 75]);
    expect(element.designs[0].parts[1].length).to.equal(0.375);
    expect(textOf(element, 'smith')).to.include('rotated r = 1');
  });

  it('offers the smallest offset that leaves the forbidden region', async () => {
    const element = await mount('<stub-matcher stubs="2" load="12+j4"></stub-matcher>');
    expect(element.designs).to.eql([]);
    expect(alerts(element)).to.include('forbidden region');
    await click(element, 'Use offset');
    expect(element.designs).to.have.length(2);
    expect(window.zmatch.doubleStub({ load: element.load, offset: element.offset - 0.001 }).designs).to.eql([]);
  });

  it('names a degenerate spacing, and keeps the other entries', async () => {
    const element = await mount('<stub-matcher stubs="2"></stub-matcher>');
    await type(element, 'Load', '40');
    await type(element, 'Spacing', '1/2');
    expect(alerts(element)).to.match(/^Spacing: stubs 0\.5 λ apart act as one/);
    expect(control(element, 'Load').value).to.equal('40 Ω');
  });

  it('starts three stubs on the widest band, and lets a slider move the choice', async () => {
    const element = await mount('<stub-matcher stubs="3" connection="series" termination="lumped"></stub-matcher>');
    const widths = () => element.designs.map((design) => window.zmatch.bandwidth(design, element.load).fraction);
    const widest = Math.max(...widths());
    expect(widths()[element.solution - 1]).to.equal(widest);
    control(element, 'Free choice').focus();
    await press(element, 'PageUp', 'PageUp');
    expect(Math.max(...widths())).to.be.below(widest);
    for (const design of element.designs) expect(mismatchOf(design, element.load)).to.be.below(1e-9);
    await click(element, 'widest band');
    expect(Math.max(...widths())).to.equal(widest);
  });
});

describe('<l-network>', () => {
  it('gives Pozar’s example 5.1, and the match that E12 parts really give', async () => {
    const element = await mount('<l-network load="200-j100" z0="100" frequency="500 MHz"></l-network>');
    expect(textOf(element, 'solutions')).to.match(/0\.923 pF.*39\.0 nH.*low-pass.*46\.1 nH.*2\.60 pF.*high-pass/);
    await choose(element, 'Part values', 'E12');
    expect(element.designs[0].parts.map(({ value }) => value)).to.eql([1e-12, 39e-9]);
    // 1 pF across 200 − j100 Ω leaves 94.2 − j121.1 Ω, and 39 nH adds j122.5 Ω.
    expect(textOf(element, 'solutions')).to.match(/low-pass VSWR 1\.06/);
  });
});

describe('<l-network>’s rows', () => {
  for (const width of [720, 304])
    it(`show their band edges at ${width} px`, async () => {
      const element = await mount('<l-network load="200-j100" z0="100" frequency="500 MHz"></l-network>', width);
      const edges = element.designs.map((design) => window.zmatch.bandwidth(design, element.load));
      findAll(element, '[part=solution]').forEach(({ innerText }, index) => {
        const [low, high] = /([\d.]+)–([\d.]+) MHz/.exec(innerText).slice(1).map(Number);
        expect(Math.hypot(low - edges[index].low / 1e6, high - edges[index].high / 1e6)).to.be.below(0.1);
      });
    });

  it('flag a part that nobody sells', async () => {
    const element = await mount('<l-network load="5000" frequency="10 GHz"></l-network>');
    expect(textOf(element, 'solutions')).to.match(/0\.0317 pF shunt · not sold.*cannot be bought/);
  });
});

describe('<multisection-transformer>', () => {
  it('prints Pozar’s example 5.7 beside the exact design', async () => {
    const element = await mount('<multisection-transformer load="100" max-gamma="0.05"></multisection-transformer>');
    expect(words(find(element, 'table'))).to.match(/Z₁ ?Z₂ ?Z₃ ?57\.49 Ω ?70\.71 Ω ?86\.98 Ω/);
    await click(element, 'Textbook');
    expect(words(find(element, 'table'))).to.match(/Bandwidth claimed ?100 % ?101 %/);
    expect(textOf(element, 'sweep')).to.include('textbook’s prediction');
  });

  it('claims no true peak for a complex load, whose band is another', async () => {
    const element = await mount('<multisection-transformer load="100+j60" textbook></multisection-transformer>');
    expect(words(find(element, 'table')))
      .to.include('Bandwidth claimed')
      .and.not.to.include('True peak');
  });

  it('finds the fewest sections for a band, centred on its edges, until the reader sets the count', async () => {
    const element = await mount('<multisection-transformer load="100" max-gamma="0.05"></multisection-transformer>');
    await type(element, 'Wanted bandwidth', '1.1-2.9 GHz');
    expect([element.frequency, element.designs[0].parts.length, control(element, 'Sections').value]).to.eql([
      2e9,
      3,
      '3',
    ]);
    await type(element, 'Wanted bandwidth', '199%');
    expect(alerts(element)).to.include('20 sections');
    await type(element, 'Sections', '5');
    expect([element.bandwidth, element.designs[0].parts.length]).to.eql([undefined, 5]);
    await type(element, 'Sections', '21');
    expect(alerts(element)).to.include('1 to 20');
  });
});

describe('<tapered-line>', () => {
  it('finds the shortest Klopfenstein taper, analyses a given one, and overlays the profiles', async () => {
    const element = await mount('<tapered-line load="500" max-gamma="0.02" textbook></tapered-line>');
    expect(element.designs[0].parts[0].length).to.be.within(0.789, 0.83);
    expect(words(find(element, 'table'))).to.match(/0\.7553 λ.*0\.059/);
    await choose(element, 'Profile', 'exponential');
    await type(element, 'Length', '600 mm');
    expect(element.length).to.be.closeTo(2.0014, 1e-4);
    expect(textOf(element, 'solutions')).to.match(/keeps \|Γ\| ≤ 0\.02 from [\d.]+ GHz up/);
    await click(element, 'All profiles');
    expect(textOf(element, 'sweep')).to.match(/exponential.*klopfenstein.*linear.*triangular.*raised-cosine/i);
    await type(element, 'Length', '51 λ');
    expect(alerts(element)).to.include('50 λ');
  });
});

describe('<match-compare>', () => {
  const column = (element, index) =>
    findAll(element, '[part=solution]').map((row) => parseFloat(words(row.cells[index]).replace('≥', '')));

  it('holds every method’s designs, and says why a method has none', async () => {
    const element = await mount('<match-compare load="10+j15"></match-compare>');
    const solvers = [
      'quarterWave',
      'lineTransformer',
      'singleStub',
      'doubleStub',
      'tripleStub',
      'lNetwork',
      'multisection',
      'taper',
      'piNetwork',
      'tNetwork',
      'seriesSection',
    ];
    expect(element.designs).to.eql(solvers.flatMap((solver) => window.zmatch[solver]({ load: element.load }).designs));
    element.load = '12+j4';
    await element.updateComplete;
    await click(element, 'All 21 designs');
    expect(textOf(element, 'solutions')).to.match(/Double stub: The load is in the forbidden region/);
    element.methods = 'qw-transformer, lNetwork';
    expect(element.designs).to.have.length(4);
  });

  it('shows each method’s best by the chosen order, with no scroller, and unfolds the rest', async () => {
    const element = await mount('<match-compare></match-compare>');
    const rows = () => findAll(element, '[part=solution]').map((row) => words(row.cells[0]));
    const folded = rows();
    await click(element, 'All 24 designs');
    const methodOf = (name) => name.replace(/ \d.*/, '');
    expect(rows()).to.have.length(24);
    const sold = findAll(element, '[part=solution]')
      .filter((row) => !words(row).includes('not sold'))
      .map((row) => words(row.cells[0]));
    expect(folded).to.eql(sold.filter((name) => name === sold.find((other) => methodOf(other) === methodOf(name))));
    const table = find(element, '.comparison');
    expect(table.scrollHeight).to.equal(table.clientHeight);
  });

  it('sorts by bandwidth, length and part count', async () => {
    const element = await mount('<match-compare></match-compare>');
    expect(column(element, 1)).to.eql(column(element, 1).sort((a, b) => b - a));
    for (const [heading, index] of [
      ['Length', 2],
      ['Parts', 3],
    ]) {
      await click(element, heading);
      expect(column(element, index)).to.eql(column(element, index).sort((a, b) => a - b));
    }
  });

  it('draws the selected design, overlays the chosen ones, and keeps the selection when the list changes', async () => {
    const element = await mount('<match-compare overlay="none"></match-compare>');
    await click(element, 'All 24 designs');
    await click(element, 'Single stub 2');
    await click(element, 'Plot Klopfenstein 1');
    expect(textOf(element, 'sweep')).to.match(/Single stub 2 ?Klopfenstein 1 ?unmatched/);
    expect(find(element, '[part=schematic]').getAttribute('aria-label')).to.include('shorted shunt stub');
    await type(element, 'Load', '100');
    expect(control(element, 'Single stub 2').checked).to.equal(true);
  });

  it('shows the Bode–Fano limit for an RC load only', async () => {
    const element = await mount('<match-compare load="20-j100" load-model="parallel"></match-compare>');
    // π/(Q·ln 10) with Q = 5.
    expect(textOf(element, 'solutions')).to.match(/Bode–Fano limit: 27\.3 %.*parallel RC/);
    await click(element, 'More');
    await choose(element, 'Off frequency', 'constant');
    expect(textOf(element, 'solutions')).not.to.include('Bode–Fano limit:');
  });
});

describe('every element', () => {
  for (const tag of METHOD_TAGS)
    it(`<${tag}> tells a load that is already within the tolerance so`, async () => {
      const element = await mount(`<${tag} load="49.9+j0.1"></${tag}>`);
      expect(textOf(element, 'solutions')).to.include('The load already meets the tolerance');
      expect(element.designs).not.to.be.empty;
    });
});
