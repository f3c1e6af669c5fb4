// One file, so that the engines run one after another and each starts once.
import { after, afterEach, before, describe } from 'node:test';
import { bandTests } from './band.js';
import { formulaTests } from './formulas.js';
import { inputTests } from './input.js';
import { lookTests } from './looks.js';
import { measuredTests } from './measured.js';
import { ENGINES, startEngine } from './support/engines.js';

const SUITES = {
  formulas: formulaTests,
  input: inputTests,
  looks: lookTests,
  'a measured load': measuredTests,
  'the band matcher': bandTests,
};

for (const name of ENGINES)
  describe(name, () => {
    let engine;
    before(async () => {
      engine = await startEngine(name);
    });
    after(() => engine?.close());

    for (const [title, tests] of Object.entries(SUITES))
      describe(title, () => {
        afterEach(() => engine.assertNoProblems());
        tests(() => engine, name);
      });
  });
