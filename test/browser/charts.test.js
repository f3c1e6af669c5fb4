import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { choose, click, control, find, findAll, frame, mount, pointIn, press, TAGS, textOf, until } from './support.js';

/** Where Γ lies on screen, from the chart's rim: its largest round path. */
function screenPoint(element, re, im) {
  const boxes = findAll(element, '[part=smith] path').map((path) => path.getBoundingClientRect());
  const rim = boxes.filter(({ width, height }) => Math.abs(width - height) < 1).sort((a, b) => b.width - a.width)[0];
  return [rim.left + (rim.width * (1 + re)) / 2, rim.top + (rim.height * (1 - im)) / 2].map(Math.round);
}

/** The canvas's pixels of this colour, as shares of the plotting area. */
function pixelsOf(element, [red, green, blue]) {
  const canvas = find(element, 'canvas');
  const [box, area] = [canvas, control(element, 'Sweep cursor')].map((node) => node.getBoundingClientRect());
  const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  const pixels = [];
  for (let at = 0; at < data.length; at += 4)
    if (data[at + 3] > 200 && Math.hypot(data[at] - red, data[at + 1] - green, data[at + 2] - blue) < 25) {
      const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)].map((pixel) => (pixel * box.width) / width);
      pixels.push({ x: (box.left + x - area.left) / area.width, y: (box.top + y - area.top) / area.height });
    }
  return pixels;
}

const LIGHT_ACCENT = [0x0b, 0x5c, 0xad];
const DARK_ACCENT = [0x7d, 0xb7, 0xff];

describe('the Smith chart', () => {
  for (const scale of [1, 0.6])
    it(`lets the mouse drag the load, at a CSS scale of ${scale}, while the layout holds still`, async () => {
      const element = await mount('<l-network load="200"></l-network>');
      element.parentElement.style.cssText += `; transform: scale(${scale}); transform-origin: 0 0`;
      const target = screenPoint(element, 0.2, 0.6);
      await sendMouse({ type: 'move', position: screenPoint(element, 0.6, 0) });
      await sendMouse({ type: 'down' });
      await sendMouse({ type: 'move', position: target });
      await frame();
      expect(element.designs).to.have.length(4);
      expect(screenPoint(element, 0.2, 0.6)).to.eql(target);
      await sendMouse({ type: 'up' });
      // Γ = 0.2 + j0.6 is 30 + j60 Ω.
      expect(Math.hypot(element.load.re - 30, element.load.im - 60)).to.be.below(2);
    });

  it('brings the comparison’s table up to date when a drag rests, with the button still down', async () => {
    const element = await mount('<match-compare load="200" methods="quarter-wave"></match-compare>');
    const handle = find(element, '[part=handle]');
    await sendMouse({ type: 'move', position: screenPoint(element, 0.6, 0) });
    await sendMouse({ type: 'down' });
    // Two moves within one frame, so that the second comes too soon for the table.
    for (const [clientX, clientY] of [screenPoint(element, 0.4, 0), screenPoint(element, 0, 0.5)]) {
      handle.dispatchEvent(new PointerEvent('pointermove', { pointerId: 1, clientX, clientY }));
      await element.updateComplete;
    }
    // Γ at 90° is λ/8 from the voltage maximum, and the transformer adds λ/4.
    await until(() => /0\.37\d λ/.test(textOf(element, 'solutions')));
    await sendMouse({ type: 'up' });
    expect(textOf(element, 'solutions')).to.match(/0\.37\d λ/);
  });

  it('lets the arrow keys move the load', async () => {
    const element = await mount('<stub-matcher load="150"></stub-matcher>');
    control(element, 'Move the load').focus();
    await press(element, 'Shift+ArrowRight');
    expect(element.load).to.eql({ re: 200, im: 0 });
    await press(element, 'ArrowUp');
    expect(element.load.im).to.be.closeTo(12.5, 0.05);
  });

  it('draws one unbroken path from the load to the centre', async () => {
    for (const attributes of ['', 'stubs="3" offset="0.1"', 'connection="series" termination="lumped"']) {
      const element = await mount(`<stub-matcher load="30+j60" ${attributes}></stub-matcher>`);
      const legs = findAll(element, '[part=smith] path[stroke-width="2.4"]');
      const on = (leg, share) => leg.getPointAtLength(share * leg.getTotalLength()).matrixTransform(leg.getScreenCTM());
      const stops = [
        screenPoint(element, 0.2, 0.6),
        ...legs.flatMap((leg) => [on(leg, 0), on(leg, 1)]).map(({ x, y }) => [x, y]),
        screenPoint(element, 0, 0),
      ];
      expect(legs).to.have.length(element.designs[element.solution - 1].parts.length);
      for (let at = 0; at < stops.length; at += 2)
        expect(Math.hypot(stops[at][0] - stops[at + 1][0], stops[at][1] - stops[at + 1][1])).to.be.below(1.5);
    }
  });

  it('switches its grid, and says so in its text equivalent', async () => {
    const element = await mount('<stub-matcher></stub-matcher>');
    const description = () => find(element, '[part=smith] svg').getAttribute('aria-label');
    expect(description()).to.match(/admittance grid.*60 − j80 Ω.*ℓ leads to 50 Ω/);
    await choose(element, 'Smith chart grid', 'impedance');
    expect(description()).to.include('impedance grid');
  });
});

describe('labels', () => {
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 4;
  const VARIANTS = [
    ...TAGS,
    'stub-matcher stubs="2" offset="0.02"',
    'stub-matcher stubs="3"',
    'stub-matcher stubs="3" connection="series" termination="lumped"',
    'multisection-transformer sections="9"',
  ];
  for (const width of [720, 304])
    it(`never collide or leave their picture at ${width} px`, async () => {
      for (const variant of VARIANTS) {
        const element = await mount(`<${variant} show="schematic smith wave">`, width);
        for (const load of ['60-j80', '12+j4', '200', '25+j25', '51+j3', '1234-j5678', '2', '30+j60']) {
          element.load = load;
          await element.updateComplete;
          for (const svg of findAll(element, 'svg')) {
            const frameBox = svg.getBoundingClientRect();
            const labels = [...svg.querySelectorAll('text')].map((text) => [
              text.textContent,
              text.getBoundingClientRect(),
            ]);
            const faults = labels.flatMap(([text, box], index) => [
              ...(box.left < frameBox.left - 1 || box.right > frameBox.right + 1 || box.top < frameBox.top - 3
                ? [`${text} is cut off`]
                : []),
              ...labels
                .slice(0, index)
                .filter(([, other]) => overlap(box, other))
                .map(([other]) => `${text} hits ${other}`),
            ]);
            expect(faults.join('; '), `${variant} ${load}`).to.equal('');
          }
        }
        element.parentElement.remove();
      }
    });
});

describe('the sweep', () => {
  for (const scale of [1, 0.6])
    it(`reads out under the pointer and marks the Smith chart, at a CSS scale of ${scale}`, async () => {
      const element = await mount('<qw-transformer load="100" span="1"></qw-transformer>');
      element.parentElement.style.cssText += `; transform: scale(${scale}); transform-origin: 0 0`;
      await sendMouse({ type: 'move', position: pointIn(control(element, 'Sweep cursor'), 0.25) });
      await element.updateComplete;
      // An eighth of a wave of 70.71 Ω on 100 Ω: Γ = 3/17 − j0.1664.
      const [, megahertz, gamma] = /([\d.]+) MHz: \|Γ\| ([\d.]+)/.exec(textOf(element, 'sweep')).map(Number);
      expect(megahertz).to.be.closeTo(500, 11);
      expect(gamma).to.be.closeTo(0.2425, 0.005);
      const [x, y] = pointIn(find(element, '[part=smith] path:last-child'));
      const [wantedX, wantedY] = screenPoint(element, 3 / 17, -0.1664);
      expect(Math.hypot(x - wantedX, y - wantedY)).to.be.below(3);
    });

  it('moves its cursor by keyboard, over the span that is chosen', async () => {
    const element = await mount('<qw-transformer></qw-transformer>');
    await choose(element, 'Span', '10%');
    control(element, 'Sweep cursor').focus();
    await press(element, 'End');
    expect(control(element, 'Sweep cursor').getAttribute('aria-valuetext')).to.match(/^1\.1 GHz/);
  });

  for (const plot of ['gamma', 'vswr', 'return-loss'])
    for (const span of ['auto', '50%'])
      it(`shows the dip of a very narrow match in ${plot}, with span ${span}`, async () => {
        const element = await mount(`<stub-matcher load="1M" plot="${plot}" span="${span}"></stub-matcher>`);
        const lowest = pixelsOf(element, LIGHT_ACCENT).filter(({ y }) => y > 0.97);
        expect(Math.min(...lowest.map(({ x }) => Math.abs(x - 0.5)))).to.be.below(0.01);
        expect(Math.max(...lowest.map(({ x }) => Math.abs(x - 0.5)))).to.be.below(0.15);
      });

  it('follows the page into dark colours, and takes the page’s accent', async () => {
    const element = await mount('<qw-transformer></qw-transformer>');
    expect(pixelsOf(element, DARK_ACCENT)).to.be.empty;
    element.parentElement.style.color = 'oklch(0.92 0.01 250)';
    await until(() => pixelsOf(element, DARK_ACCENT).length > 100);
    element.theme = 'light';
    await until(() => pixelsOf(element, LIGHT_ACCENT).length > 100);
    element.style.setProperty('--zmatch-accent', 'rgb(0, 160, 0)');
    await until(() => pixelsOf(element, [0, 160, 0]).length > 100);
  });

  it('shrinks and grows with its box, and draws when a hidden tab opens', async () => {
    const element = (
      await mount('<details><summary>Tab</summary><div hidden><qw-transformer></qw-transformer></div></details>')
    ).querySelector('qw-transformer');
    expect(element.designs).to.have.length(2);
    await click({ updateComplete: null }, element.closest('details').firstChild);
    element.parentElement.hidden = false;
    for (const width of [720, 320, 760]) {
      element.parentElement.style.width = `${width}px`;
      await until(
        () =>
          find(element, 'canvas')?.width === Math.round(find(element, '[part=sweep]')?.clientWidth * devicePixelRatio),
      );
      expect(find(element, 'canvas').getBoundingClientRect().right).to.be.at.most(
        element.getBoundingClientRect().right + 1,
      );
    }
  });
});
