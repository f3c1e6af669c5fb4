import { expect } from 'chai';
import { sampleOf } from '../support/sweeps.js';
import {
  alerts,
  control,
  eventsOf,
  find,
  findAll,
  frame,
  mount,
  panelsOf,
  press,
  TAGS,
  textOf,
  type,
  words,
} from './support.js';

const LANGUAGES = ['de', 'es', 'fr', 'ja', 'pt', 'tr', 'zh'];
const STUB = '<stub-matcher load="60-j80" frequency="2 GHz"></stub-matcher>';
const load = async (language) => {
  await import(`/dist/lang/${language}.js`);
  await frame();
};
const labelsOf = (element) => findAll(element, 'label').map(words).join(' ');
const inside = async (lang, markup = STUB) => (await mount(`<div lang="${lang}">${markup}</div>`)).firstElementChild;

describe('languages', () => {
  it('leave a page in English until its pack comes, and then it follows', async () => {
    const element = await inside('de');
    expect(labelsOf(element)).to.include('Frequency').and.include('0.110 λ');
    await load('de');
    expect(labelsOf(element)).to.include('Frequenz').and.include('0,110 λ');
  });

  it('share a page, by the nearest lang', async () => {
    await Promise.all(['de', 'ja', 'zh'].map(load));
    const EXPECTED = {
      'de-AT': 'Frequenz',
      DE: 'Frequenz',
      ja: '周波数',
      'zh-CN': '频率',
      zh: '频率',
      'zh-TW': 'Frequency',
      nl: 'Frequency',
      'no such': 'Frequency',
      '': 'Frequency',
    };
    for (const [lang, word] of Object.entries(EXPECTED)) expect(labelsOf(await inside(lang)), lang).to.include(word);
    expect(labelsOf(await inside('de', '<l-network lang="en"></l-network>'))).to.include('Frequency');
  });

  it('follow a lang that changes, also from outside a shadow root', async () => {
    await load('de');
    const host = await mount('<div></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = STUB;
    await frame();
    host.lang = 'de';
    await frame();
    expect(labelsOf(host.shadowRoot.firstElementChild)).to.include('Frequenz');
  });

  it('read a decimal comma as one, and keep the point in attributes and events', async () => {
    await load('de');
    const element = await inside('de', '<stub-matcher load="60.5-j80" frequency="2 GHz"></stub-matcher>');
    const changes = eventsOf(element, 'zmatch-change');
    expect(control(element, 'Last').value).to.include('60,5');
    await type(element, 'Frequenz', '1,500 GHz');
    expect([element.frequency, control(element, 'Frequenz').value]).to.eql([1.5e9, '1,500 GHz']);
    await press(element, 'Enter');
    expect(changes.length).to.be.above(0);
    expect(element.toHtml()).to.include('frequency="1.5').and.include('load="60.5');
    expect((await mount('<l-network lang="de"></l-network>')).toHtml()).to.include('lang="de"');
  });

  it('read the tuner, the builder and an exercise with a decimal comma', async () => {
    await load('de');
    const tuner = await inside('de', '<stub-matcher show="tune"></stub-matcher>');
    await type(tuner, 'Leitung d', '1,125 λ');
    expect(tuner.tuned).to.equal('d.length=1.125');
    await type(tuner, 'Leitung d', '1.125 λ');
    expect(alerts(tuner)).to.include('„1.125“ ist mehrdeutig').and.include('1,125 oder 1125');

    const builder = await inside('de', '<match-builder parts="line 30.5 mm"></match-builder>');
    await type(builder, 'Leitung d', '12,125 mm');
    expect(builder.toHtml()).to.include('parts="line 12.125 mm"');

    // A half wave repeats the load.
    const line = await inside('de', '<transmission-line exercise load="75.125" length="0.5"></transmission-line>');
    const answers = eventsOf(line, 'zmatch-answer');
    await type(line, 'Eingangsimpedanz', '75,125');
    await press(line, 'Enter');
    expect(answers.map(({ correct }) => correct)).to.eql([true]);
  });

  it('let a page replace one phrase, which stays text and outlasts a pack', async () => {
    window.zmatch.setPhrases('fr', { 'field.frequency': '<img src=x> {f}' });
    await load('fr');
    const element = await inside('fr');
    expect(labelsOf(element)).to.include('<img src=x> {f}').and.include('Charge');
    expect(find(element, 'img')).to.equal(null);
  });

  it('never change what the reader typed', async () => {
    await load('de');
    expect(alerts(await inside('de', '<stub-matcher load="1.5 Z Birnen"></stub-matcher>'))).to.include('1.5 Z Birnen');
  });
});

describe('longer words', () => {
  const overflows = (node) => !node.closest('.headings, th.ladder') && node.scrollWidth > node.clientWidth + 3;
  for (const tag of sampleOf(TAGS, 2))
    it(`stay in their places in <${tag}>`, async () => {
      await Promise.all(LANGUAGES.map(load));
      for (const width of [320, 720]) {
        const element = await mount(`<${tag} show="${panelsOf(tag)}">`, width);
        for (const lang of LANGUAGES) {
          element.lang = lang;
          await frame();
          const cramped = findAll(element, '.figure, th, td, .caption, .read-out, .actions').filter(overflows);
          expect(
            cramped.map((node) => words(node).slice(0, 40)),
            `${lang} at ${width} px`,
          ).to.eql([]);
        }
      }
    });
});

describe('symbols', () => {
  it('are renamed in the answer, the drawings, the steps and the exercise together', async () => {
    const tag = '<qw-transformer load="100+j100" symbols="Z_1=Z_02; d=d_s" show="solutions schematic smith steps"';
    const element = await mount(`${tag}>`);
    for (const part of ['solutions', 'schematic'])
      expect(textOf(element, part), part).to.include('Z₀₂').and.match(/d\s?s/).and.not.include('Z₁');
    expect(findAll(element, 'msub').map(words)).to.include('Z02').and.include('ds').and.not.include('Z1');
    const exercise = await mount(`${tag} exercise>`);
    expect(labelsOf(exercise)).to.include('Z₀₂').and.not.include('Z₁');
  });

  it('leave `tuned` with the standard labels', async () => {
    const element = await mount('<stub-matcher tuned="d.length=0.2" symbols="d=s; l=d" show="tune">');
    expect(control(element, 'line s').value).to.equal('0.200 λ');
    await type(element, 'line s', '0.3');
    expect(element.tuned).to.equal('d.length=0.3');
  });

  it('leave the letters in a name alone', async () => {
    await load('fr');
    const element = await inside(
      'fr',
      '<match-compare symbols="L=K; T=U" methods="l-network t-network"></match-compare>',
    );
    expect(words(find(element, '.figure')))
      .to.match(/réseau en L/i)
      .and.match(/réseau en T/i)
      .and.not.match(/en [KU]/);
  });

  it('that clash are refused, and the figure keeps the standard ones', async () => {
    const element = await mount('<stub-matcher stubs="3" symbols="l=s">');
    expect(alerts(element)).to.include('symbols: s_1 would stand for both ℓ_1 and s_1');
    expect(textOf(element, 'schematic')).to.include('ℓ₁').and.include('s₁');
  });

  it('that cannot be read are named', async () =>
    expect(alerts(await mount('<stub-matcher symbols="d=<b>">'))).to.include('“<b>” is not a symbol'));
});
