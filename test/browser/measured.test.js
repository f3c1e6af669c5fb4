import { expect } from 'chai';
import {
  alerts,
  choose,
  click,
  control,
  eventsOf,
  find,
  frame,
  mount,
  reachOf,
  TAGS,
  textOf,
  type,
  until,
} from './support.js';

/** Γ = 0.2, 0.4 and 0.6, which is 75, 116.7 and 200 Ω. */
const ONE_PORT = '# MHz S RI R 50\n100 0.2 0\n200 0.4 0\n300 0.6 0\n';
const TWO_PORT = '# GHz S RI R 50\n1 0.2 0 0 0 0 0 0.5 0\n2 0.2 0 0 0 0 0 0.5 0\n';

const inline = (tag, data, attributes = '') =>
  mount(`<${tag} ${attributes}><script type="text/plain">\n${data}</script></${tag}>`);

function transfer(content, name) {
  const data = new DataTransfer();
  if (name) data.items.add(new File([content], name));
  else data.setData('text/plain', content);
  return data;
}
const drop = (element, content, name) =>
  element.dispatchEvent(new DragEvent('drop', { dataTransfer: transfer(content, name), cancelable: true }));
const paste = (element, text) =>
  control(element, 'Load').dispatchEvent(
    new ClipboardEvent('paste', { clipboardData: transfer(text), bubbles: true, composed: true, cancelable: true }),
  );

describe('a measured load', () => {
  for (const tag of TAGS)
    it(`can sit inside <${tag}>, which picks a frequency and sweeps only the file’s range`, async () => {
      const element = await inline(
        tag,
        ONE_PORT,
        `show="inputs sweep" ${tag === 'band-matcher' ? 'bands="150-250 MHz"' : reachOf(tag)}`,
      );
      expect(control(element, 'Frequency').value).to.equal('200 MHz');
      expect(element.load.re).to.be.closeTo(350 / 3, 1e-9);
      expect(element.designs).not.to.be.empty;
      expect(find(element, '[part=sweep] [role=img]').getAttribute('aria-label')).to.match(
        /^Sweep from 100 MHz to 300 MHz/,
      );
    });

  it('is interpolated, and names its range for a frequency outside it', async () => {
    const element = await inline('qw-transformer', ONE_PORT, 'frequency="250 MHz" span="3"');
    expect(element.load.re).to.be.closeTo(150, 1e-9);
    expect(find(element, '[part=sweep] [role=img]').getAttribute('aria-label')).to.match(
      /^Sweep from 100 MHz to 300 MHz/,
    );
    await type(element, 'Frequency', '1 GHz');
    expect(alerts(element)).to.equal('Frequency: 1 GHz is outside the measured range, 100–300 MHz.');
  });

  it('may have a single point, or start at 0 Hz', async () => {
    expect(
      (await inline('stub-matcher', '# MHz S RI R 50\n100 0.2 0.3\n', 'show="sweep smith wave solutions"')).frequency,
    ).to.equal(1e8);
    expect((await inline('l-network', '# MHz S RI R 50\n0 1 0\n100 0.2 0.3\n200 0.2 0.3\n')).designs).not.to.be.empty;
  });

  it('lets the reader pick the port, and shows warnings', async () => {
    const element = await inline('qw-transformer', `${TWO_PORT}1.5 0.2 0 0 0 0 0 0.5 0\n`);
    expect(alerts(element)).to.match(/^Warning: /);
    await click(element, 'More');
    await choose(element, 'Port', '2');
    expect(element.load.re).to.be.closeTo(150, 1e-9);
  });

  it('can be pasted or dropped, stays when a later file is broken, and can be removed', async () => {
    const element = await mount('<stub-matcher load="30"></stub-matcher>');
    const changes = eventsOf(element, 'zmatch-change');
    expect(paste(element, '60-j80\n')).to.equal(true);
    paste(element, 'Frequency (MHz)\tR\tX\n7\t20\t-5\n7,5\t25\t0\n8\t30\t5\n');
    await element.updateComplete;
    expect([element.frequency, element.load]).to.eql([7.5e6, { re: 25, im: 0 }]);

    drop(element, ONE_PORT, '<b>dipole</b>.s1p');
    await until(() => element.frequency === 2e8);
    drop(element, '# MHz S RI R 50\n100 0.2 0\n200 oops 0\n', 'broken.s1p');
    await until(() => alerts(element));
    expect(alerts(element)).to.match(/^broken\.s1p: .*line 3/i);
    expect(textOf(element, 'status')).to.include('<b>dipole</b>.s1p, 3 points, 100–300 MHz');
    expect(element.load.re).to.be.closeTo(350 / 3, 1e-9);

    await click(element, 'Remove');
    expect([element.load, alerts(element)]).to.eql([{ re: 30, im: 0 }, '']);
    expect(element.shadowRoot.activeElement).to.equal(control(element, 'Measured load…'));
    expect(changes.map(({ field }) => field)).to.eql(['src', 'src', 'src']);
  });

  it('does not credit a new file with the old load’s figures', async () => {
    const element = await mount('<stub-matcher frequency="2 GHz"></stub-matcher>');
    drop(element, ONE_PORT, 'dipole.s1p');
    await until(() => alerts(element));
    expect([textOf(element, 'status'), control(element, 'Load').value].join()).to.match(/^Load: dipole\.s1p.*,$/);
  });

  it('refuses a file past the limit without reading it', async () => {
    const element = await mount('<stub-matcher></stub-matcher>');
    drop(element, new Uint8Array(70e6), 'huge.s1p');
    await until(() => alerts(element));
    expect(alerts(element)).to.match(/huge\.s1p: .*64 MB/);
  });

  it('reads 100,001 two-port points', async () => {
    const element = await mount('<match-compare></match-compare>');
    const rows = Array.from(
      { length: 100_001 },
      (_, index) => `${1e9 + 1e4 * index} 0.5 ${-index / 500} 0.1 0 0.1 0 0.2 0`,
    );
    drop(element, `# Hz S MA R 50\n${rows.join('\n')}`, 'long.s2p');
    await until(() => element.frequency === 1.5e9);
    await frame();
    expect(textOf(element, 'status')).to.include('100001 points, 1–2 GHz');
  });
});

describe('Copy HTML', () => {
  const onScreen = (element) => ['solutions', 'schematic', 'smith', 'sweep'].map((part) => textOf(element, part));

  it('gives a tag that reproduces what is on screen, tuning included', async () => {
    const element = await mount('<stub-matcher max-vswr="1.5"></stub-matcher>');
    await choose(element, 'Form of Load', '1');
    await type(element, 'Load', '7+j9 mS');
    await choose(element, 'Stubs', '2');
    await choose(element, 'Sweep of', 'vswr');
    await click(element, find(element, '[part=solution]:last-child'));
    await click(element, 'Tune');
    await type(element, 'shorted shunt stub ℓ₁, length', '0.4');
    await click(element, 'Export');
    await click(element, 'Copy HTML');
    await until(() => find(element, 'textarea'));
    const copy = await mount(find(element, 'textarea').value);
    expect(copy.designs).to.eql(element.designs);
    expect([...onScreen(copy), textOf(copy, 'tune')]).to.eql([...onScreen(element), textOf(element, 'tune')]);
  });

  it('carries a dropped file inside the tag, but none of the file’s own text', async () => {
    const element = await mount('<l-network></l-network>');
    drop(element, `! </script><img src=x>\n${ONE_PORT}`, '"><img src=x>.s1p');
    await until(() => element.frequency === 2e8);
    await element.updateComplete;
    expect(element.toHtml()).not.to.include('img');
    expect(onScreen(await mount(element.toHtml()))).to.eql(onScreen(element));
  });
});
