import { whole } from '../core/input-error.js';
import { describePart } from '../core/parts/wording.js';
import { say } from '../core/phrase.js';
import type { Termination } from '../core/solvers/stubs/branch.js';
import { solveDoubleStub } from '../core/solvers/stubs/double-stub.js';
import { solveSingleStub } from '../core/solvers/stubs/single-stub.js';
import { solveTripleStub } from '../core/solvers/stubs/triple-stub.js';
import { parseNumber } from '../core/text/number.js';
import type { Connection } from '../core/types.js';
import { METHOD_PANELS } from '../state/declare/panels.js';
import { declareMethod } from '../state/declare/tag-declaration.js';
import { asWritten, lengthField, menuField, ohmsField, optional, withTraits } from '../state/fields/field-kinds.js';
import type { Field, FieldTraits } from '../state/fields/field.js';
import { matchFields, NEAREST_FIELDS } from '../state/fields/match-fields.js';

const METHODS = {
  1: { title: say('title.singleStub', 'Single-stub match'), solve: solveSingleStub },
  2: { title: say('title.doubleStub', 'Double-stub match'), solve: solveDoubleStub },
  3: { title: say('title.tripleStub', 'Triple-stub match'), solve: solveTripleStub },
};

const STUBS: Field<1 | 2 | 3> = {
  label: say('field.stubs', 'Stubs'),
  initial: '1',
  choices: asWritten(['1', '2', '3']),
  forms: [{ parse: (text, { name }) => ([1, 2, 3] as const)[whole(name, parseNumber(name, text, '2'), 1, 3) - 1] }],
};

const STUB_Z0: Field<number | undefined> = {
  ...optional(ohmsField(say('field.stubZ0', 'Stub Z₀')), say('field.asLine', 'as line')),
  unused: {
    by: 'termination',
    when: ({ valueOf }) => valueOf('termination') === 'lumped',
    why: say('unused.noStubs', 'an L or a C takes the place of each stub'),
  },
};

const LINE_Z0: Field<number | undefined> = {
  ...optional(ohmsField(say('field.lineZ0', 'Load’s line Z₀')), say('field.asLine', 'as line')),
  mainRowOrder: 1,
};

const NEEDS_SEVERAL_STUBS: FieldTraits = {
  unused: {
    by: 'stubs',
    when: ({ valueOf }) => valueOf('stubs') === 1,
    why: say('unused.oneStub', 'there is only one stub'),
  },
};

const CHOICE: Field<number | undefined> = {
  label: say('field.choice', 'Free choice'),
  initial: undefined,
  control: 'slider',
  isWide: true,
  reset: say('field.widestBand', 'widest band'),
  unused: {
    by: 'stubs',
    when: ({ valueOf }) => valueOf('stubs') !== 3,
    why: say('unused.noChoice', 'only three stubs leave a free choice'),
  },
  forms: [{ parse: (text, { name }) => parseNumber(name, text, '0.4') }],
};

export default declareMethod({
  tag: 'stub-matcher',
  panels: METHOD_PANELS,
  fields: {
    ...matchFields('60-j80', METHOD_PANELS),
    /** How many stubs. */
    stubs: STUBS,
    /** `shunt` or `series`. */
    connection: menuField<Connection>(say('field.connection', 'Connection'), {
      shunt: say('connection.shunt', 'shunt'),
      series: say('connection.series', 'series'),
    }),
    /** `short`, `open`, or `lumped` for an L or a C in the place of each stub. */
    termination: menuField<Termination>(say('field.termination', 'Stub end'), {
      short: say('termination.short', 'short'),
      open: say('termination.open', 'open'),
      lumped: say('termination.lumped', 'L or C'),
    }),
    /** The stubs' own impedance. Without it, that of the line. */
    stubZ0: STUB_Z0,
    /** For a single stub, the impedance of the line from the load to it, and of the stub. Without it, `z0`. */
    lineZ0: LINE_Z0,
    /** From one stub to the next: wavelengths, or `λ/8`, `45°`, `12 mm`. */
    spacing: withTraits(lengthField(say('field.spacing', 'Spacing'), '0.125'), NEEDS_SEVERAL_STUBS),
    /** From the load to the first of two or three stubs. */
    offset: withTraits(lengthField(say('field.offset', 'Offset')), NEEDS_SEVERAL_STUBS),
    /** The free choice of three stubs, from 0 to 1. Without it, the one that gives the widest band. */
    choice: CHOICE,
    ...NEAREST_FIELDS,
  },
  title: ({ stubs }) => METHODS[stubs].title,
  solve(options) {
    const outcome = METHODS[options.stubs].solve(options);
    if (options.stubs === 1 || !options.lineZ0) return outcome;
    const unused = say(
      'note.lineZ0Unused',
      'Two or three stubs stand on the feed line: the load’s line Z₀ is not used.',
    );
    return { ...outcome, notes: [...(outcome.notes ?? []), unused] };
  },
  controls({ stubs, connection, termination, stubZ0, lineZ0, spacing, offset, choice }, scene) {
    const inputs = [stubs, connection, termination, ...(stubs.value > 1 ? [stubZ0, spacing, offset] : [])];
    const firstStub = scene?.outcome.solutions[0]?.pieces[1]?.part;
    // In an exercise, the first stub is part of the answer.
    const spoken = firstStub && !scene.isExercise ? describePart(firstStub) : undefined;
    const slider = { input: choice, shown: String(scene?.outcome.specification?.choice ?? 0.5), spoken };
    return {
      main: [...inputs.map((input) => ({ input })), ...(stubs.value > 2 ? [slider] : [])],
      more: [{ input: stubZ0 }, { input: lineZ0 }],
    };
  },
});
