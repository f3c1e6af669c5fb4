import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { dimensionedSchematic } from '../../../dist/lib/core/figures/dimensioned-schematic.js';
import { textWidth } from '../../../dist/lib/core/figures/picture.js';
import { schematic } from '../../../dist/lib/core/figures/schematic.js';
import { multisection, toSchematicSvg } from '../../../dist/lib/core/index.js';
import { labelledParts } from '../../../dist/lib/core/network/pieces.js';
import { plainLabel } from '../../../dist/lib/core/text/format.js';
import { anyPart, anyResistor, anyTaper, designWith, forAll, line, lumped, taperPart } from '../../support/check.js';
import { z } from '../../support/plain-analysis.js';
import { textsOf } from './shapes.js';

/** Half the speed of light at 1 GHz. */
const ruler = { metres: 0.149896229, extraDigits: 0 };
const contentOf = (design) => ({ problem: { ...design, load: z(60, -80) }, pieces: labelledParts(design), ruler });

function boxOf({ text, attributes }) {
  const { x, y, 'font-size': size = 12, 'text-anchor': anchor = 'middle' } = attributes;
  const width = textWidth(text, size);
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
  return { text, left, right: left + width, top: y - 0.8 * size, bottom: y + 0.2 * size };
}

function assertLabelsClear({ shapes, width, height }) {
  const boxes = shapes.filter(({ text }) => text).map(boxOf);
  boxes.forEach((box, index) => {
    assert.ok(
      box.left > -0.1 && box.top > 0 && box.right < width + 2.1 && box.bottom < height,
      `${box.text} is cut off`,
    );
    for (const other of boxes.slice(index + 1)) {
      const isApart =
        box.right <= other.left || other.right <= box.left || box.bottom <= other.top || other.bottom <= box.top;
      assert.ok(isApart, `${box.text} runs into ${other.text}`);
    }
  });
}

const anyParts = fc.array(fc.oneof(anyPart, anyPart, anyPart, anyResistor, anyTaper), { maxLength: 20, size: 'max' });

test('in a file, every part is named in the drawing and in the table, and no labels collide', () =>
  forAll(fc.tuple(anyParts, fc.constantFrom(240, 480, 720)), 150, ([parts, width]) => {
    const content = contentOf(designWith(...parts));
    const picture = dimensionedSchematic(content, width);
    assertLabelsClear(picture);
    const names = textsOf(picture).map((text) => text.split(' ')[0]);
    for (const { label } of content.pieces)
      assert.equal(names.filter((name) => name === plainLabel(label)).length, 2, label);
  }));

test('on screen, no labels collide', () =>
  forAll(fc.tuple(anyParts, fc.constantFrom(320, 720)), 150, ([parts, width]) =>
    assertLabelsClear(schematic({ ...contentOf(designWith(...parts)), width })),
  ));

test('each of twenty sections has its impedance and both of its lengths', () => {
  const [design] = multisection({ load: z(500), sections: 20 }).designs;
  const texts = textsOf(dimensionedSchematic(contentOf(design), 720));
  const rows = design.parts
    .toReversed()
    .flatMap(({ z0 }, index) => [plainLabel(`Z_${index + 1}`), 'line', `${z0.toPrecision(4)} Ω`, '0.250 λ', '37.5 mm']);
  assert.deepEqual(texts.slice(-101), [...rows, 'At 1 GHz and a velocity factor of 0.5, λ = 149.9 mm.']);
});

test('a taper gives its ends and its ripple, and a lumped part its value', () => {
  const design = designWith(taperPart('klopfenstein', 200, 1), lumped('resistor', 'series', 10));
  assert.deepEqual(textsOf(dimensionedSchematic(contentOf(design), 720)).slice(-9, -1), [
    ...['R', 'series resistor', '10.0 Ω'],
    ...['ℓ', 'Klopfenstein taper, for 50 Ω to 200 Ω and a ripple of 0.02', '51.01 Ω to 196.0 Ω', '1.000 λ', '150 mm'],
  ]);
});

test('a crowded file is scaled to the width that was asked for', () => {
  const [design] = multisection({ load: z(500), sections: 20 }).designs;
  const [, width, drawnWidth] = /width="(\d+)".*viewBox="0 0 (\d+)/.exec(
    toSchematicSvg(design, z(500), { width: 300 }),
  );
  assert.ok(width === '300' && drawnWidth > 450);
});

test('a design’s capacitor of no value is drawn, and a solver’s is not', () => {
  const part = lumped('capacitor', 'series', 0);
  assert.match(toSchematicSvg(designWith(part), z(50)), />C = 0\.00 F</);
  const pieces = [{ part, label: 'C', found: ['value'] }];
  assert.deepEqual(textsOf(schematic({ ...contentOf(designWith()), pieces, width: 720 })), [
    'Z₀ = 50 Ω',
    'load',
    '60 − j80 Ω',
  ]);
});

test('a length’s label is not given to the impedance that its line is tuned to', () => {
  const pieces = [{ part: line(60, 0.2), label: 'd', found: ['length'] }];
  const texts = textsOf(schematic({ ...contentOf(designWith()), pieces, width: 720 }));
  assert.deepEqual(texts.slice(0, 2), ['60.00 Ω', 'd = 0.200 λ (30.0 mm)']);
});
