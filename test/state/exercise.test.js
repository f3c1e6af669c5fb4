// Exercises as a student meets them: the statement is read, numbers are typed, and the verdict comes back.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { statementOf } from '../../dist/lib/core/exercise/statement.js';
import { unknownsOf } from '../../dist/lib/core/exercise/unknowns.js';
import { inEnglish, verbatim } from '../../dist/lib/core/phrase.js';
import { formatAmount } from '../../dist/lib/core/parts/wording.js';
import { blankIdOf, optionsFor } from '../../dist/lib/features/exercises/method-exercise.js';
import { shadedBand } from '../../dist/lib/state/pictures/plot-spec.js';
import { nearInRatio, PROFILES } from '../support/check.js';
import { textbookSections, textbookTaperLength } from '../support/textbook.js';
import { sampleOf } from '../support/sweeps.js';
import { modelOf } from './support.js';

const WAVELENGTH = 0.299792458;
const exerciseOf = (tag, settings) => modelOf(tag, { exercise: true, ...settings }).scene.exercise;
const statement = ({ outcome, judge }) => inEnglish(statementOf(outcome, judge));

/** `parts` choose the kind of each lumped part. */
function answer(exercise, texts, parts = []) {
  parts.forEach((part, index) => {
    const isIt = (option) => option?.kind === part?.kind && option?.connection === part?.connection;
    exercise.choices.set(index, optionsFor(exercise.template[index]).findIndex(isIt));
  });
  unknownsOf(exercise.template).forEach((unknown, place) =>
    exercise.texts.set(blankIdOf(unknown), String(texts[place])),
  );
  const verdict = exercise.check({ metres: WAVELENGTH });
  return verdict && { ...verdict, remark: inEnglish(verdict.remark) };
}

/** Skips the remark, which is slow to find. */
const passesWith = ({ judge, template }, change) =>
  judge.passes(template.map((piece) => ({ ...piece, part: { ...piece.part, ...change(piece.part) } })));

/** The load, the line and the design's target, from the statement alone. */
function stated(exercise) {
  const text = statement(exercise);
  const [resistance, z0] = /load of ([\d.]+) Ω to a ([\d.]+) Ω/.exec(text).slice(1).map(Number);
  const ripple = Number(/Design .*?\|Γ\| [=≤] ([\d.]*\d)/.exec(text)?.[1]);
  return { resistance, z0, ripple, count: text.match(/quarter-wave section/g)?.length, text };
}

for (const settings of [
  {},
  { response: 'binomial' },
  { sections: 2 },
  { sections: 6, maxGamma: 0.02 },
  { maxGamma: 0.3, z0: 75 },
])
  test(`the textbook’s sections pass, and bare line does not: ${JSON.stringify(settings)}`, () => {
    for (let seed = 0; seed < 300; seed++) {
      const exercise = exerciseOf('multisection-transformer', { seed, ...settings });
      const problem = stated(exercise);
      const response = /binomial/.test(problem.text) ? 'binomial' : 'chebyshev';
      const sections = textbookSections({ ...problem, response }).reverse();
      const verdict = answer(
        exercise,
        sections.map((ohms) => ohms.toPrecision(4)),
      );
      assert.ok(verdict.correct, `seed ${seed}: ${problem.text} ${verdict.remark}`);
      assert.ok(!passesWith(exercise, () => ({ z0: problem.z0 })), `seed ${seed}`);
    }
  });

const TAPERS = [...PROFILES.map((profile) => ({ profile })), { profile: 'klopfenstein', maxGamma: 0.02 }];
for (const settings of sampleOf(TAPERS, 2))
  test(`the textbook’s taper passes, and none at all does not: ${JSON.stringify(settings)}`, () => {
    const seen = new Set();
    for (let seed = 0; seed < 200; seed++) {
      const model = modelOf('tapered-line', { exercise: true, seed, ...settings });
      if (seen.has(model.values.load.re)) continue;
      seen.add(model.values.load.re);
      const { exercise } = model.scene;
      const problem = stated(exercise);
      const verdict = answer(exercise, [textbookTaperLength({ ...problem, ...settings }).toFixed(3)]);
      assert.ok(verdict.correct, `seed ${seed}: ${problem.text} ${verdict.remark}`);
      assert.ok(!answer(exercise, [0]).correct);
    }
    assert.ok(seen.size > 25);
  });

const NARROW_BAND = [
  ['qw-transformer', {}],
  ['line-transformer', {}],
  ...[1, 2, 3].flatMap((stubs) =>
    ['short', 'open', 'lumped'].map((termination) => ['stub-matcher', { stubs, termination, choice: 0.4 }]),
  ),
  ['stub-matcher', { stubs: 2, connection: 'series', spacing: 'λ/16', stubZ0: 93 }],
  ...['exact', 'E24', 'E12'].map((eSeries) => ['l-network', { eSeries }]),
];
for (const [tag, settings] of NARROW_BAND)
  test(`every solution passes as it is printed: ${tag} ${JSON.stringify(settings)}`, () => {
    for (let seed = 0; seed < 150; seed++) {
      const exercise = exerciseOf(tag, { seed, ...settings });
      for (const { pieces } of exercise.outcome.solutions) {
        const texts = unknownsOf(pieces).map(({ index, quantity }) => formatAmount(pieces[index].part, quantity));
        const verdict = answer(
          exercise,
          texts,
          pieces.map(({ part }) => (part.value ? part : undefined)),
        );
        assert.ok(verdict.correct, `seed ${seed}: ${verdict.remark}`);
      }
    }
  });

test('doing nothing never passes, however loose the tolerance or near the load', () => {
  const tags = [
    'qw-transformer',
    'line-transformer',
    'stub-matcher',
    'l-network',
    'multisection-transformer',
    'tapered-line',
  ];
  const variants = [{}, { response: 'binomial' }, { eSeries: 'E12' }, { profile: 'linear' }];
  let judged = 0;
  for (const tag of tags)
    for (const variant of variants.filter((one) => Object.keys(one).every((name) => name in modelOf(tag).input)))
      for (const load of ['75', '51', '49.9+j0.1', '62', '70+j15', '0.5-j900', '400'])
        for (const maxGamma of [0.02, 0.1, 1 / 6, 0.199, 0.5, 0.9]) {
          const exercise = exerciseOf(tag, { ...variant, load, maxGamma });
          if (!exercise) continue;
          assert.ok(!exercise.judge.passes([]), `${tag} ${load} ${maxGamma}`);
          if (!variant.eSeries) assert.ok(exercise.judge.passes(exercise.template), `${tag} ${load} ${maxGamma}`);
          judged++;
        }
  assert.ok(judged > 250);
  assert.ok(!answer(exerciseOf('multisection-transformer', { load: 75, maxGamma: 1 / 6 }), [50, 50, 50]).correct);
});

test('a taper may be a quarter longer than it need be, and no more', () => {
  const exercise = exerciseOf('tapered-line', { load: 200 });
  assert.match(statement(exercise), /at most 25 % longer/);
  const passesAt = (factor) => passesWith(exercise, ({ length }) => ({ length: factor * length }));
  assert.deepEqual([1, 1.24, 1.26].map(passesAt), [true, true, false]);
});

test('the band that is shaded is the band that is stated, before and after an attempt', () => {
  const model = modelOf('multisection-transformer', { exercise: true, seed: 5 });
  const { exercise } = model.scene;
  const [, low, high, prefix] = /over ([\d.]+)–([\d.]+) (.)Hz/.exec(statement(exercise));
  const check = () =>
    [low, high].forEach((edge, side) =>
      nearInRatio(shadedBand(model.scene)[side], edge * { M: 1e6, G: 1e9 }[prefix], 2e-3),
    );
  check();
  answer(exercise, [90, 70, 60]);
  model.refresh();
  check();
});

test('a remark tells two parts of one kind apart', () => {
  const capacitor = { kind: 'capacitor', connection: 'series' };
  const remarks = [3, 4, 5, 6, 7].map(
    (seed) => answer(exerciseOf('l-network', { seed }), [2, 5], [capacitor, capacitor]).remark,
  );
  for (const remark of remarks) assert.match(remark, /Only part [12] is off|Two parts in one connection act as one/);
});

test('a right number in the wrong unit is told so', () => {
  const stub = () => exerciseOf('stub-matcher', { load: '60-j80' });
  assert.match(answer(stub(), [40, 34]).remark, /40 was read as 40 λ\. If you meant 40°, write that/);
  assert.match(answer(stub(), [33.1, 28.5]).remark, /If you meant 33\.1 mm/);
  assert.match(answer(stub(), [0.11, 20]).remark, /reflects all the power.*20 was read as 20 λ\. For degrees/);
  assert.ok(answer(stub(), ['39.8°', '28.5 mm']).correct);

  const tooLong = stub();
  assert.equal(answer(tooLong, [93.4, 146]), undefined);
  assert.match(
    inEnglish(tooLong.errors.get('answer-1-length')(verbatim('ℓ'))),
    /^ℓ: must be from 0 to 50 λ\..*write 146°/,
  );

  assert.match(answer(exerciseOf('qw-transformer', { load: 200 }), [0, 2]).remark, /normalised impedance/);
  const parts = [
    { kind: 'capacitor', connection: 'shunt' },
    { kind: 'inductor', connection: 'series' },
  ];
  const shortWave = exerciseOf('l-network', { load: '200-j100', z0: 100, frequency: '5 MHz' });
  assert.match(answer(shortWave, [92.3, 3.9], parts).remark, /3\.9 was read as 3\.9 nH\. If you meant 3\.9 µH/);
});

test('the comparison’s exercise is solved by whichever method the student picks', () => {
  const exercise = exerciseOf('match-compare', { load: '60-j80' });
  assert.match(statement(exercise), /quarter-wave section/);
  exercise.chooseMethod(exercise.methods.find(({ id }) => id === 'single-stub').outcome);
  assert.match(statement(exercise), /shorted shunt stub/);
  assert.ok(answer(exercise, [0.11, 0.095]).correct);
});

test('the statement gives what is judged, to enough digits', () => {
  const exercise = exerciseOf('stub-matcher', {
    load: '123.45-j678.91',
    stubs: 2,
    spacing: 'λ/16',
    frequency: '433.92 MHz',
  });
  assert.match(statement(exercise), /123\.45 − j678\.91 Ω.*433\.92 MHz.*0\.0625 λ of line/);
});
