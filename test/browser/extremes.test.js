import { expect } from 'chai';
import { sampleOf } from '../support/sweeps.js';
import { findAll, mount, panelsOf, TAGS } from './support.js';

const SETTINGS = [
  { load: '1e308+j1e308' },
  { load: '7e99-j7e99', loadModel: 'parallel' },
  { load: '1e100' },
  { load: '50+j1e100', loadModel: 'series' },
  { load: '1e-320+j1e-320', loadModel: 'parallel' },
  { load: '1e-300-j1e99', feedline: '2 m' },
  { load: '7e99+j7e99', source: '10+j10', feedline: '2 m' },
  { load: 'Y=1e308+j1e308' },
  { load: 'Γ=1e308+j1e308' },
  { load: '-50' },
  { load: '60', source: '1e308+j1e308' },
];

describe('a load at the ends of the range of numbers', () => {
  for (const tag of sampleOf(TAGS, 4))
    it(`never shows NaN in <${tag}>`, async () => {
      const element = await mount(`<${tag} show="${panelsOf(tag)}" power="1 W">`);
      const found = [];
      for (const settings of SETTINGS) {
        Object.assign(element, { loadModel: null, feedline: null, source: null }, settings);
        await element.updateComplete;
        const boxes = findAll(element, 'input').map(({ value }) => value);
        const [first] =
          /.{0,60}NaN.{0,30}/s.exec(element.shadowRoot.innerHTML.replace(/<!--.*?-->/g, '') + boxes) ?? [];
        if (first) found.push(`${Object.values(settings)}: ${first}`);
      }
      expect(found).to.eql([]);
    });
});
