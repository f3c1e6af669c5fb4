import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { alerts, choose, click, control, find, findAll, mount, press, textOf, type, until, words } from './support.js';

describe('typing', () => {
  it('never blanks the figure, moves the caret or shifts the layout', async () => {
    for (const tag of ['stub-matcher', 'l-network', 'multisection-transformer']) {
      const element = await mount(`<${tag}></${tag}>`);
      const input = control(element, 'Load');
      const top = () => find(element, '[part=smith]').getBoundingClientRect().top;
      const before = top();
      input.focus();
      input.select();
      let typed = '';
      for (const character of '0.5e2 - j30') {
        await sendKeys({ type: character });
        await element.updateComplete;
        typed += character;
        expect([input.value, input.selectionStart]).to.eql([typed, typed.length]);
        expect(top(), `${tag} after ${typed}`).to.be.closeTo(before, 0.1);
      }
      expect(element.load).to.eql({ re: 50, im: -30 });
    }
  });

  it('keeps the text and the caret when a framework hands the value back', async () => {
    const element = await mount('<stub-matcher></stub-matcher>');
    element.addEventListener('zmatch-change', ({ detail }) => (element.load = detail.load));
    await type(element, 'Load', '75.50+20i');
    expect(control(element, 'Load').value).to.equal('75.50+20i');
  });

  it('puts a message by a bad field, and marks what is shown out of date', async () => {
    const element = await mount('<stub-matcher></stub-matcher>');
    await type(element, 'Load', '100+j80 x');
    const input = control(element, 'Load');
    const message = element.shadowRoot.getElementById(input.getAttribute('aria-describedby'));
    expect(words(message)).to.match(/^Load: “x” is left over/);
    expect(message.getBoundingClientRect().top - input.getBoundingClientRect().bottom).to.be.within(0, 10);
    expect(textOf(element, 'figure')).to.include('Out of date');
    expect(element.designs).to.have.length(2);

    await type(element, 'Line', '75');
    expect([input.value, alerts(element)]).to.eql(['100+j80 x', words(message)]);
    await type(element, 'Load', '100');
    expect(alerts(element)).to.equal('');
    expect(textOf(element, 'figure')).not.to.include('Out of date');
    expect(element.z0).to.equal(75);
  });

  it('keeps the unit that was showing for a bare number, and shows it', async () => {
    const element = await mount('<stub-matcher frequency="7.1 MHz" show="inputs tune"></stub-matcher>');
    await type(element, 'Frequency', '14.2');
    const input = control(element, 'Frequency');
    expect([element.frequency, input.value, words(input.parentElement)]).to.eql([14.2e6, '14.2', 'MHz']);
    await press(element, 'Tab');
    expect([input.value, words(input.parentElement)]).to.eql(['14.2 MHz', '']);

    const name = 'shorted shunt stub ℓ, length';
    await type(element, name, '30°');
    await type(element, name, '45');
    await press(element, 'Enter');
    expect([element.tuned, control(element, name).value]).to.eql(['l.length=0.125', '45°']);
  });

  it('steps the number at the caret with the arrow keys, up to its limit', async () => {
    const element = await mount('<multisection-transformer load="60-j80" sections="19"></multisection-transformer>');
    control(element, 'Load').focus();
    await press(element, 'Home', 'ArrowUp', 'End', 'Shift+ArrowDown');
    expect(element.load).to.eql({ re: 61, im: -90 });
    control(element, 'Sections').focus();
    await press(element, 'ArrowUp', 'ArrowUp');
    expect([element.sections, alerts(element)]).to.eql([20, '']);
  });

  it('takes the load as an admittance or as Γ', async () => {
    const element = await mount('<stub-matcher load="60-j80"></stub-matcher>');
    await choose(element, 'Form of Load', '1');
    expect(control(element, 'Load').value).to.equal('6 + j8 mS');
    await type(element, 'Load', '10 mS');
    expect(element.load.re).to.be.closeTo(100, 1e-9);

    await choose(element, 'Form of Load', '2');
    expect(control(element, 'Load').value).to.equal('0.333∠0°');
    await type(element, 'Load', '0.5@180');
    await type(element, 'Line', '75');
    expect(element.load.re).to.be.closeTo(25, 1e-9);
    element.load = '150';
    await element.updateComplete;
    expect(element.load).to.eql({ re: 150, im: 0 });
  });

  it('takes the tolerance as a VSWR or a return loss', async () => {
    const element = await mount('<multisection-transformer></multisection-transformer>');
    await choose(element, 'Form of Tolerance', '2');
    expect(control(element, 'Tolerance').value).to.equal('20 dB');
    await type(element, 'Tolerance', '40');
    expect(element.maxGamma).to.be.closeTo(0.01, 1e-12);
    await choose(element, 'Form of Tolerance', '1');
    await type(element, 'Tolerance', '1.5:1');
    expect(element.maxGamma).to.be.closeTo(0.2, 1e-12);
  });

  const SENTENCES = [
    ['0', /short circuit absorbs no power/],
    ['open', /open circuit absorbs no power/],
    ['-j40', /pure reactance absorbs no power/],
    ['-10+j5', /negative resistance/],
    ['50', /already matches/],
  ];
  for (const [load, sentence] of SENTENCES)
    it(`explains a load of ${load}`, async () => {
      const element = await mount('<qw-transformer></qw-transformer>');
      await type(element, 'Load', load);
      expect(textOf(element, 'solutions')).to.match(sentence);
      expect(element.designs.map(({ parts }) => parts)).to.eql(load === '50' ? [[]] : []);
    });

  it('announces the result when an edit ends', async () => {
    const element = await mount('<qw-transformer></qw-transformer>');
    const said = () => findAll(element, '[role=status]').map(words).join('');
    expect(said()).to.equal('');
    await type(element, 'Load', '200');
    await until(() => said().includes('line of 0.250 λ, 100.0 Ω'));
  });

  it('keeps its keys from the page, but for Tab, Escape and shortcuts', async () => {
    const element = await mount('<qw-transformer></qw-transformer>');
    const heard = [];
    element.parentElement.addEventListener('keydown', ({ key }) => heard.push(key));
    await type(element, 'Frequency', '2.4 G/');
    await press(element, 'ArrowLeft', 'Escape', 'Control+k', 'Tab');
    await click(element, 'More');
    await press(element, 'Space', 'ArrowRight');
    expect(heard).to.eql(['Escape', 'Control', 'k', 'Tab', 'ArrowRight']);
  });
});
