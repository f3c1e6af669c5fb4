import { emulateMedia, sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  alerts,
  click,
  control,
  eventsOf,
  find,
  findAll,
  frame,
  mount,
  press,
  METHOD_TAGS,
  textOf,
  type,
  until,
} from './support.js';

describe('tuning', () => {
  it('shows what a stub cut 2 mm long costs, and resets', async () => {
    const element = await mount('<stub-matcher frequency="2 GHz"></stub-matcher>');
    const changes = eventsOf(element, 'zmatch-change');
    const ideal = element.designs;
    await click(element, 'Tune');
    await type(element, 'shorted shunt stub ℓ, length', '16.24 mm');
    // 0.10834 λ adds −j1.2346 to 1 + j1.4720, which leaves a VSWR of 1.267.
    expect(textOf(element, 'tune')).to.match(/VSWR 1\.27.*\+2\.00 mm/);
    expect(textOf(element, 'schematic')).to.include('16.2 mm');
    for (const part of ['smith', 'sweep']) expect(textOf(element, part)).to.include('ideal');
    expect(changes.at(-1).design.parts[1].length).to.be.closeTo(0.10834, 1e-5);
    expect(element.designs).to.eql(ideal);

    await click(element, 'Reset');
    expect([element.tuned, control(element, 'shorted shunt stub ℓ, length').value]).to.eql([undefined, '0.095 λ']);
  });

  it('has a slider and a field for each value, names a bad entry, and lets go when the design changes', async () => {
    const element = await mount('<l-network show="inputs tune"></l-network>');
    expect(findAll(element, '[part=tune] input').map(({ type: kind }) => kind)).to.eql([
      'range',
      'text',
      'range',
      'text',
    ]);
    control(element, 'Slider for series inductor L₂').focus();
    await press(element, 'End');
    expect(control(element, 'series inductor L₂, value').value).to.equal('21.1 nH');
    await type(element, 'shunt capacitor C₁, value', '-1 pF');
    expect(alerts(element)).to.equal('shunt capacitor C₁, value: must be above 0.');
    await type(element, 'Load', '20');
    expect([element.tuned, alerts(element)]).to.eql([undefined, '']);
  });
});

describe('the standing wave', () => {
  const description = (element) => findAll(element, '[part=wave] svg')[1].getAttribute('aria-label');
  const instant = (element) => findAll(element, '[part=wave] svg')[1].lastChild.getAttribute('d');
  const isMoving = async (element) => {
    for (let settle = 0; settle < 3; settle++) await frame();
    const before = instant(element);
    for (let wait = 0; wait < 3; wait++) await frame();
    return instant(element) !== before;
  };

  it('is flat on the source side, and ripples when the sweep’s cursor leaves the design frequency', async () => {
    const element = await mount('<qw-transformer load="200" span="1" show="sweep wave"></qw-transformer>');
    expect(description(element)).to.include('4.00 on the load side and 1.00 on the source side');
    // All the power arrives, so |V| peaks at √4 and dips to 1/√4.
    expect(textOf(element, 'wave')).to.match(/max 2\.00.*min 0\.500/);
    control(element, 'Sweep cursor').focus();
    await press(element, 'End');
    expect(description(element)).to.match(/2 GHz.*4\.00 on the source side/);
  });

  it('moves only when asked, on screen, and where motion is welcome', async () => {
    const element = await mount('<stub-matcher show="wave"></stub-matcher>');
    expect(await isMoving(element)).to.equal(false);
    await click(element, 'Animate');
    expect(await isMoving(element)).to.equal(true);
    element.style.marginTop = '5000px';
    expect(await isMoving(element)).to.equal(false);
    await emulateMedia({ reducedMotion: 'reduce' });
    element.style.marginTop = '';
    expect(await isMoving(element)).to.equal(false);
    await emulateMedia({ reducedMotion: 'no-preference' });
  });
});

describe('an exercise', () => {
  const focused = (element) => element.shadowRoot.activeElement;

  it('can be done by keyboard alone: a wrong answer, hints, and a right one a half wave further on', async () => {
    const before = await mount('<button>Before</button><stub-matcher exercise load="60-j80"></stub-matcher>');
    const element = before.nextSibling;
    const answers = eventsOf(element, 'zmatch-answer');
    before.focus();
    await press(element, 'Tab', 'Enter');
    expect(alerts(element)).to.match(/^d: enter a value/);
    await sendKeys({ type: '0.11' });
    await press(element, 'Tab');
    await sendKeys({ type: '0.2' });
    await press(element, 'Enter');
    expect(textOf(element, 'exercise')).to.include('Only the length ℓ is off: make it shorter.');
    expect(findAll(element, '[part=smith] path[stroke-width="2.4"]')).to.have.length(2);

    await press(element, 'Tab', 'Tab', 'Enter');
    expect(findAll(element, 'li')).to.have.length(1);
    await press(element, 'Space');
    expect(findAll(element, 'li')).to.have.length(2);
    await press(element, 'Shift+Tab', 'Shift+Tab');
    await sendKeys({ type: '0.595' });
    await press(element, 'Tab', 'Enter');
    expect(textOf(element, 'exercise')).to.include('Correct.');
    expect(answers.map(({ correct, attempts, hints, seed }) => [correct, attempts, hints, seed])).to.eql([
      [false, 1, 0, null],
      [true, 2, 2, null],
    ]);
    expect(answers[1].design.parts.map(({ length }) => length)).to.eql([0.11, 0.595]);
  });

  it('takes an L-network by keyboard alone, with the kinds of part chosen by the student', async () => {
    const before = await mount(
      '<button>Before</button><l-network exercise load="200-j100" z0="100" frequency="500 MHz"></l-network>',
    );
    const element = before.nextSibling;
    before.focus();
    await press(element, 'Tab', 'ArrowDown', 'ArrowDown');
    expect(focused(element).selectedOptions[0].text).to.equal('shunt inductor');
    await press(element, 'Tab');
    await sendKeys({ type: '46' });
    await press(element, 'Tab', 'ArrowDown', 'Tab');
    await sendKeys({ type: '2.6pf' });
    await press(element, 'Enter');
    expect(textOf(element, 'exercise')).to.include('Correct.');
  });

  it('passes a taper at either real point, and takes its verdict back when the answer is edited', async () => {
    const element = await mount('<tapered-line exercise load="100+j50"></tapered-line>');
    await type(element, 'ℓ', '0.4');
    for (const distance of ['0.037', '0.287']) {
      await type(element, 'd', distance);
      expect(textOf(element, 'exercise')).not.to.include('Correct.');
      await press(element, 'Enter');
      expect(textOf(element, 'exercise')).to.include('Correct.');
    }
  });

  for (const tag of METHOD_TAGS)
    it(`hides the answer of <${tag}> everywhere`, async () => {
      const element = await mount(
        `<${tag} exercise seed="7" textbook all-profiles show="inputs solutions schematic smith sweep steps tune wave export"></${tag}>`,
      );
      const visible = element.shadowRoot.innerHTML.replace(/ (d|x|y|style)="[^"]*"|<!--.*?-->/g, '') + element.toHtml();
      const secrets = element.designs
        .flatMap(({ parts }) => parts)
        .flatMap(({ length, z0, value }) => [
          ...(length && ![0.25, 0.125].includes(length) ? [`${length.toFixed(3)} λ`] : []),
          ...(z0 && z0 !== 50 ? [z0.toPrecision(4)] : []),
          ...(value ? [`${(value * 1e9).toPrecision(3)} nH`, `${(value * 1e12).toPrecision(3)} pF`] : []),
        ]);
      expect(secrets).not.to.be.empty;
      expect(secrets.filter((secret) => visible.includes(secret))).to.eql([]);
      expect(findAll(element, '[part=smith] path[stroke-width="2.4"], math, [part=solution]')).to.eql([]);
    });

  it('gives the same problem for a seed, and a new one on request', async () => {
    const [one, other] = [
      await mount('<stub-matcher exercise seed="4"></stub-matcher>'),
      await mount('<stub-matcher exercise seed="4"></stub-matcher>'),
    ];
    expect(textOf(other, 'exercise')).to.include('Match a load of 40 + j45 Ω to a 50 Ω line at 400 MHz');
    await type(other, 'd', '0.1');
    await click(other, 'New problem');
    await until(() => other.seed === '5');
    expect(other.load).not.to.eql(one.load);
    expect(control(other, 'd').value).to.equal('');
    expect(find(other, '[part=inputs]')).to.equal(null);
  });
});
