// dist/zmatch.js has its internal names shortened. That must change nothing that its core says.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { useSite } from './support.js';

const site = useSite();

const VERSION_2 = '[Version] 2.0\n# MHz S RI R 50\n';
const FILES = [
  ...readdirSync('test/fixtures/loads').map((name) => readFileSync(`test/fixtures/loads/${name}`, 'utf8')),
  `${VERSION_2}[Number of Ports] 3\n[Network Data]\n100 .2 .1 .5 0 .5 0\n`,
  `${VERSION_2}[Number of Ports] 1\n[Number of Frequencies] 3\n[Network Data]\n100 .2 .1\n200 .2 .1\n`,
];
const TEXTS = [
  '60 − j80 Ω',
  '1,5k',
  '4k7',
  '100∠−53°',
  '1,500',
  '50 x',
  '2.4 mhz',
  '3 kilo',
  '5 micro',
  '7 meg',
  '1 T',
  '2n',
  '3p',
  '4f',
  '5u',
  '6g',
];

/** In the page: what each export gives or throws, as JSON. */
function transcript(core, files, texts, cases) {
  const said = [];
  const ask = (name, ...inputs) => {
    try {
      const answer = core[name](...inputs);
      said.push(`${name} ${JSON.stringify(answer)}`);
      return answer;
    } catch (error) {
      said.push(`${name} threw ${error instanceof core.InputError} ${error.name} ${error.field} ${error.message}`);
    }
  };
  for (const text of texts) for (const name of ['parseImpedance', 'parseFrequency']) ask(name, text);
  for (const file of files)
    for (const port of [undefined, 2]) {
      const measurement = ask('readLoad', file, { port });
      const load = measurement && ask('measuredLoad', measurement);
      if (load) said.push(JSON.stringify([load.range, load(load.range[0])]));
    }
  const extra = [
    { solver: 'tripleStub', input: { load: { re: 12, im: 4 }, choice: 0.3, maxVswr: 1.5, loadModel: 'series' } },
    { solver: 'lNetwork', input: { load: { re: 12, im: 4 }, eSeries: 'E24' } },
    { solver: 'multisection', input: { load: { re: 120, im: 40 }, bandwidth: [1e9, 2e9] } },
    { solver: 'taper', input: { load: { re: 120, im: 40 } } },
    { solver: 'doubleStub', input: { load: { re: 12, im: 4 }, spacing: 0.5 } },
  ];
  for (const { solver, input } of [...cases, ...extra]) {
    const design = ask(solver, input)?.designs[0];
    if (!design) continue;
    const frequencies = [0.9, 1, 1.1].map((ratio) => ratio * design.frequency);
    const load = ask('modelLoad', input.load, 'parallel', design.frequency);
    for (const name of ['sweep', 'toCsv', 'toS1p', 'toSpice']) ask(name, design, load, frequencies);
    for (const name of ['bandwidth', 'impedances']) ask(name, design, load);
    for (const name of ['toSchematicSvg', 'toSmithSvg'])
      ask(name, design, load, { velocityFactor: 0.7, width: 400, grid: 'admittance', frequencies });
    ask('toSpice', design, input.load, frequencies, { loadModel: 'series' });
    ask('toS2p', design, frequencies);
    ask('toProfileCsv', design, { velocityFactor: 0.7 });
    ask('bodeFanoLimit', input.load, 0.1);
  }
  ask('toHtml', 'l-network', { load: '"' }, 'data');
  return said;
}

test('the script’s global answers as the ES core does, for every export', async () => {
  const cases = JSON.parse(readFileSync('test/fixtures/designs.json', 'utf8'));
  const page = await site.open('');
  const [fromScript, fromModules] = await page.evaluate(
    `import('/dist/lib/core/index.js').then((core) => [zmatch, core].map((one) => (${transcript})(one, ...${JSON.stringify([FILES, TEXTS, cases])})))`,
  );
  assert.equal(fromScript.length, fromModules.length);
  fromModules.forEach((answer, index) => assert.equal(fromScript[index], answer));

  const asked = new Set(fromModules.map((answer) => answer.split(' ')[0]));
  assert.deepEqual(
    (await page.evaluate('Object.keys(zmatch)')).filter((name) => !asked.has(name)),
    ['InputError'],
  );
});
