// Real keys and a real mouse, on every element.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { assertNear } from '../hosts/reader.js';
import { eventually } from '../support/eventually.js';
import { gammaOf, plainMismatch, vswrOf } from '../support/plain-analysis.js';
import { answerOf, METHOD_TAGS, TAGS } from '../support/tags.js';
import { control, field, pointIn, readerOf } from './support/reader.js';

const CHART = '[part~=smith] svg';
const CURSOR = control('Sweep cursor');

export function inputTests(engine) {
  async function open(markup) {
    await engine().open(markup);
    return readerOf(engine());
  }

  for (const tag of TAGS) {
    it(`<${tag}> takes a typed load, and answers for it`, async () => {
      const { page, type } = await open(`<${tag}></${tag}>`);
      const load = { re: 25.5, im: -10 };
      const answer = await page('textOf', `[part~=${answerOf(tag)}]`);
      await engine().evaluate(() => addEventListener('zmatch-change', ({ detail }) => (window.lastChange = detail)));
      await type('Load', '25.5-j10');
      await eventually(async () => assert.deepEqual(await engine().evaluate(() => window.lastChange.load), load));
      await page('settle');
      assert.equal(await page('propertyOf', field('Load'), 'value'), '25.5-j10');
      assert.notEqual(await page('textOf', `[part~=${answerOf(tag)}]`), answer);
      assert.ok((await page('textOf', '[part~=status]')).includes(`VSWR ${vswrOf(load, 50).toFixed(2)}`));
      const [design] = await page('propertyOf', null, 'designs');
      // A broadband design may use all of the default tolerance.
      if (METHOD_TAGS.includes(tag)) assert.ok(plainMismatch(design, load) < 0.1001);
    });

    it(`<${tag}> lets its load be dragged, and its sweep be read`, async () => {
      const { page, drag } = await open(`<${tag} load="60-j80" show="inputs ${answerOf(tag)} smith sweep"></${tag}>`);
      const [from, centre] = [pointIn(await page('boxOf', '[part~=handle]')), pointIn(await page('boxOf', CHART))];
      // Half way to the centre halves Γ, whatever the chart's size.
      await drag(
        from,
        [0, 1].map((axis) => (from[axis] + centre[axis]) / 2),
      );
      const before = gammaOf({ re: 60, im: -80 }, 50);
      await eventually(async () => {
        const after = gammaOf(await page('propertyOf', null, 'load'), 50);
        for (const axis of ['re', 'im']) assertNear(after[axis], before[axis] / 2, 0.015);
      });

      await eventually(async () => {
        // Clear of the grip on a band's edge, which is at 75 %.
        await engine().moveMouse(...pointIn(await page('boxOf', CURSOR), 0.62));
        assertNear(Number(await page('attributeOf', CURSOR, 'aria-valuenow')), 62, 1);
      });
      assert.ok(await page('isPainted', '[part~=sweep] canvas'), 'The sweep is blank.');
    });
  }

  it('a drag from the load, the chart or the sweep selects nothing, though one over text does', async () => {
    const { page, drag } = await open('<stub-matcher></stub-matcher>');
    const selectedBy = async (from, to) => {
      await drag(from, to);
      return engine().evaluate(() => String(getSelection()));
    };
    const [chart, sweep, status] = [
      await page('boxOf', CHART),
      await page('boxOf', CURSOR),
      await page('boxOf', '[part~=status]'),
    ];
    for (const end of [pointIn(chart, 0.3, 0.3), pointIn(status, 0.1)])
      assert.equal(await selectedBy(pointIn(await page('boxOf', '[part~=handle]')), end), '');
    assert.equal(await selectedBy(pointIn(chart, 0.9, 0.9), pointIn(chart, 0.1, 0.1)), '');
    assert.equal(await selectedBy(pointIn(sweep, 0.9), pointIn(chart, 0.1, 0.1)), '');
    assert.match(await selectedBy(pointIn(status, 0.02), pointIn(status, 0.3)), /VSWR/);
  });

  it('the load and the cursor move by keys', async () => {
    const { page } = await open('<stub-matcher load="100"></stub-matcher>');
    await page('focus', '[part~=handle]');
    await engine().press('ArrowRight');
    // Γ goes from 1/3 to 0.3533.
    await eventually(async () => assertNear((await page('propertyOf', null, 'load')).re, 104.6, 0.5));
    await page('focus', CURSOR);
    await engine().press('End');
    await eventually(async () => assert.equal(await page('attributeOf', CURSOR, 'aria-valuenow'), '100'));
  });

  it('menus change the design and the charts', async () => {
    const { page } = await open('<stub-matcher grid="impedance"></stub-matcher>');
    for (const [name, property, value] of [
      ['Connection', 'connection', 'series'],
      ['Smith chart grid', 'grid', 'admittance'],
    ]) {
      await page('focus', { selector: 'select', name });
      await engine().press('ArrowDown');
      await eventually(async () => assert.equal(await page('propertyOf', null, property), value));
    }
  });

  it('a solution is chosen by a click, and tuned by dragging a slider', async () => {
    const { page, click, drag } = await open('<stub-matcher></stub-matcher>');
    await click('[part~=solution]:nth-of-type(2)');
    await eventually(async () => assert.equal(await page('propertyOf', null, 'solution'), 2));
    await click(control('Tune'));
    // The slider runs over half a wave, and this solution's line is 0.259 λ long.
    const slider = await page('boxOf', control('Slider for line d, length'));
    const length = async () => parseFloat(await page('propertyOf', field('line d, length'), 'value'));
    // Only the ends and the middle are the same whatever the width of an engine's thumb.
    await drag(pointIn(slider, 0.259 / 0.5), pointIn(slider, 0));
    await eventually(async () => assert.equal(await length(), 0));
    await drag(pointIn(slider, 0.02), pointIn(slider, 0.5));
    await eventually(async () => assertNear(await length(), 0.25, 0.005));
  });

  it('the probe is dragged along the line, and stepped by keys', async () => {
    const { page, drag } = await open('<transmission-line length="1"></transmission-line>');
    const track = await page('boxOf', '[part~=probe]');
    await drag(pointIn(track, 0.3), pointIn(track, 0.99));
    await eventually(async () => assert.equal(await page('propertyOf', null, 'position'), 0));
    await page('focus', '[part~=probe]');
    await engine().press('ArrowLeft');
    await eventually(async () => assert.equal(await page('propertyOf', null, 'position'), 0.005));
  });

  it('a part is added by a click, and its corner dragged to a match', async () => {
    // 50 − j50 Ω needs j50 Ω, which is 7.96 nH at 1 GHz.
    const { page, click, drag } = await open('<match-builder load="50-j50"></match-builder>');
    await click(control('series L'));
    await page('settle');
    await drag(pointIn(await page('boxOf', '.corner')), pointIn(await page('boxOf', CHART)));
    await eventually(async () => assertNear((await page('propertyOf', null, 'parts'))[0].value, 7.96e-9, 0.3e-9));
  });

  it('an exercise is answered by keys', async () => {
    const { page, type } = await open('<stub-matcher exercise load="60-j80"></stub-matcher>');
    // Pozar's example 5.2.
    await type('d', '0.110');
    await engine().press('Tab');
    await engine().type('0.095');
    await engine().press('Enter');
    await eventually(async () => assert.match(await page('textOf', '[part~=exercise]'), /Correct\./));
  });
}
