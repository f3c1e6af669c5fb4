// The copper of a board, read back from its outlines.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { copperOf } from '../../../dist/lib/core/build/copper.js';
import { placedParts } from '../../../dist/lib/core/build/placement.js';
import { dimensions, lineProperties, lNetwork } from '../../../dist/lib/core/index.js';
import { between, designWith, forAll, line, lumped, near, stub } from '../../support/check.js';
import { BOARDS, FR4 } from '../../support/media.js';
import { z } from '../../support/plain-analysis.js';

const on = (medium, ...parts) => ({ ...designWith(...parts), medium });
const COPLANAR = BOARDS[1];
const THIN = [FR4, COPLANAR].map((board) => ({ ...board, height: 2e-4 }));
const widthOf = (medium, z0) => 1000 * lineProperties(medium, { z0 }, 1e9).width;

/** By counting the edges that a ray to the right crosses. */
const isIn = (outlines, x, y) =>
  outlines.some(
    (points) =>
      points.filter(([x1, y1], index) => {
        const [x2, y2] = points.at(index - 1);
        return y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1);
      }).length % 2,
  );

const connection = fc.constantFrom('shunt', 'series');
const anyPrintedPart = fc.oneof(
  fc.tuple(between(25, 70), fc.oneof(between(0, 0.02), between(0, 0.2))).map((values) => line(...values)),
  fc.tuple(fc.constantFrom('short', 'open'), between(0.05, 0.3), between(15, 70)).map((v) => stub('shunt', ...v)),
  connection.map((how) => lumped('capacitor', how, 1e-12)),
);
const anyLayout = fc
  .tuple(fc.constantFrom(...BOARDS, ...THIN), fc.array(anyPrintedPart, { minLength: 1, maxLength: 7 }), fc.boolean())
  .map(([medium, parts, hasSource]) => ({ ...on(medium, ...parts), ...(hasSource && { source: z(20, 5) }) }));

test('no part is drawn inside another, and every chip has its pads', () =>
  forAll(anyLayout, 400, (design) => {
    const { strips, ground, labelAnchors: places, vias } = copperOf(design);
    const isCopper = (x, y) => isIn([...strips, ...ground], x, y);
    design.parts.forEach((part, index) => {
      const [x, tip] = places[index].at;
      const side = Math.sign(tip);
      if (part.kind === 'stub') {
        const [y, half] = [tip - side, widthOf(design.medium, part.z0) / 2];
        for (const way of [-1, 1]) {
          assert.ok(isIn(strips, x + way * (half - 0.01), y), 'a stub has its width');
          assert.ok(!isCopper(x + way * (half + 0.25), y), 'a stub stands free');
        }
      } else if (part.connection === 'series')
        for (const y of [-0.49, 0, 0.49]) {
          assert.ok(
            [-0.39, 0, 0.39].every((step) => !isCopper(x + step, y)),
            'the gap is open',
          );
          assert.ok(
            [-1.39, -0.41, 0.41, 1.39].every((step) => isIn(strips, x + step, y)),
            'both pads are there',
          );
        }
      else if (part.connection === 'shunt') {
        // From the via's end: 2 mm of ground pad, the gap of 0.8 mm, and then the main line.
        assert.ok(vias.some(({ centre }) => Math.hypot(centre[0] - x, centre[1] - tip + side / 2) < 1e-9));
        assert.ok(
          [-0.49, 0.49].every((step) => isIn(ground, x + step, tip - side * 1.99)),
          'the ground pad is there',
        );
        assert.ok(
          [2.01, 2.79].every((step) => !isCopper(x - 0.01, tip - side * step)),
          'the gap is open',
        );
        assert.ok(isIn(strips, x - 0.49, side * 0.49), 'the main line is as wide as a pad');
      }
    });
  }));

test('a design that already has the added track gets no more', () =>
  forAll(anyLayout, 200, (design) => {
    const parts = placedParts(design).map(({ part }) => part);
    assert.ok(placedParts({ ...design, parts: parts.reverse() }).every(({ isAdded }) => !isAdded));
  }));

test('two stubs at one point face each other, and a third is moved along', () => {
  const stubs = [0.1, 0.2, 0.15].map((length) => stub('shunt', 'open', length));
  const [third, second, first] = copperOf(on(FR4, ...stubs)).labelAnchors.map(({ at }) => at);
  assert.deepEqual(
    [first, second, third].map(([, y]) => Math.sign(y)),
    [1, -1, 1],
  );
  near(second[0], first[0], 1e-12);
  near(third[0] - first[0], widthOf(FR4, 50) + 0.3, 1e-9);
});

test('a stub is measured from the edge of the wider line beside it', () => {
  const design = on(FR4, line(30, 0.2), stub('shunt', 'open', 0.1));
  const [, { metres }] = dimensions(design);
  near(copperOf(design).box.top, widthOf(FR4, 30) / 2 + 1000 * metres, 1e-9);
});

test('a via can be drilled and has a ring of copper, however narrow its stub', () => {
  for (const medium of [FR4, THIN[0], BOARDS[2]])
    for (const z0 of [30, 50, 70, 100]) {
      const { strips, vias } = copperOf(on(medium, line(50, 0.1), stub('shunt', 'short', 0.1, z0)));
      const [{ centre, diameter }] = vias;
      assert.ok(diameter >= 0.3 && diameter <= 0.6);
      for (const angle of [0, 1, 2, 3, 4, 5, 6, 7].map((step) => (step * Math.PI) / 4)) {
        const reach = diameter / 2 + 0.149;
        assert.ok(isIn(strips, centre[0] + reach * Math.cos(angle), centre[1] + reach * Math.sin(angle)));
      }
    }
});

test('a shorted coplanar stub reaches the ground, even if it is shorter than the gap', () => {
  const {
    strips,
    ground,
    labelAnchors: places,
    box,
  } = copperOf(on(COPLANAR, line(50, 0.1), stub('shunt', 'short', 0.0005)));
  for (let y = 0.003; y < box.top; y += 0.01) assert.ok(isIn([...strips, ...ground], places[1].at[0], y));
});

test('chips on a board that cannot give z0 stand on pads, with no feed line', () => {
  const { strips, box } = copperOf(lNetwork({ load: z(60, -80), z0: 600, medium: FR4 }).designs[0]);
  assert.ok(strips.flat().every(([, y]) => Math.abs(Math.abs(y) - 0.5) < 1e-9));
  assert.ok(box.right - box.left < 5);
});

test('copper for a source of its own has no feed line before the network', () => {
  const design = on(FR4, stub('shunt', 'open', 0.1), line(50, 0.2));
  const lengthOf = ({ box }) => box.right - box.left;
  near(lengthOf(copperOf(design)) - lengthOf(copperOf({ ...design, source: z(20, -100) })), 4, 1e-9);
  const bareStub = { ...on(FR4, line(50, 0.2), stub('shunt', 'open', 0.1)), source: z(20, -100) };
  near(copperOf(bareStub).labelAnchors[1].at[0], 0, 1e-12);
  assert.equal(copperOf(bareStub).strips.length, 1);
});
