// A search can grow the last bit of a sine into another answer, so each engine must give Node's designs.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { bandMatch } from '../../dist/lib/core/index.js';

const WHIP = { load: { re: 12, im: -60 }, loadModel: 'series', bands: [[420e6, 450e6]] };
const CASES = [
  { ...WHIP, maxParts: 4 },
  { ...WHIP, eSeries: 'E24', inductorQ: 50, source: { re: 30, im: -20 } },
  { ...WHIP, use: 'both', medium: 'RG-58', feedline: 2 },
  {
    ...WHIP,
    use: 'lines',
    maxParts: 2,
    medium: { kind: 'microstrip', permittivity: 4.4, height: 1e-3, lossTangent: 0.02 },
  },
  {
    load: { re: 180, im: 90 },
    loadModel: 'parallel',
    bands: [
      [144e6, 146e6],
      [430e6, 440e6],
    ],
    maxParts: 4,
  },
];

export function bandTests(engine) {
  it('gives the same designs as Node', async () => {
    await engine().open('<band-matcher></band-matcher>');
    for (const options of CASES)
      assert.deepEqual(JSON.parse(await engine().call('in-page', 'bandDesigns', options)), bandMatch(options).designs);
  });
}
