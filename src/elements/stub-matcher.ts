import { TERMINATIONS, type Termination } from '../core/solvers/branch.js';
import { solveDoubleStub } from '../core/solvers/double-stub.js';
import { solveSingleStub } from '../core/solvers/single-stub.js';
import { solveTripleStub } from '../core/solvers/triple-stub.js';
import { CONNECTIONS } from '../core/parts.js';
import { parseNumber } from '../core/text/number.js';
import { describePart } from '../core/text/part-text.js';
import type { Connection } from '../core/types.js';
import { ohmsField } from '../state/common-fields.js';
import { asWritten, countField, lengthField, menuField, type Field } from '../state/field.js';
import type { Method } from '../state/model.js';
import { propertiesOf, type Setting } from './attributes.js';
import { MatchingElement } from './matching-element.js';

const STUBS = { ...countField('stubs', 'Stubs', 3, '1'), choices: asWritten(['1', '2', '3']) };
const CONNECTION = menuField('connection', 'Connection', asWritten(CONNECTIONS));
const TERMINATION = menuField('termination', 'Stub end', { ...asWritten(TERMINATIONS), lumped: 'L or C' });
const STUB_Z0 = { ...ohmsField('stubZ0', 'Stub Z₀'), placeholder: 'as line' };
const SPACING = lengthField('spacing', 'Spacing', '0.125');
const OFFSET = lengthField('offset', 'Offset', '0');
const CHOICE: Field<number> = {
  name: 'choice',
  label: 'Free choice',
  control: 'slider',
  forms: [{ parse: (text) => parseNumber('choice', text, '0.4') }],
};

const METHOD: Method = {
  example: '60-j80',
  fields: [STUBS, CONNECTION, TERMINATION, STUB_Z0, SPACING, OFFSET, CHOICE],
  title: (read) => `${['Single', 'Double', 'Triple'][read('stubs') - 1]}-stub match`,
  solve: (options) =>
    [solveSingleStub, solveDoubleStub, solveTripleStub][(options as typeof options & { stubs: number }).stubs - 1](
      options,
    ),
  controls(read, outcome) {
    const firstStub = outcome?.solutions[0]?.pieces[1]?.part;
    const choice = { ...CHOICE, shown: String(outcome?.choice ?? 0.5), spoken: firstStub && describePart(firstStub) };
    const placing = [[], [STUB_Z0, SPACING, OFFSET], [STUB_Z0, SPACING, OFFSET, choice]][read('stubs') - 1];
    return [[STUBS, CONNECTION, TERMINATION, ...placing], [STUB_Z0]];
  },
};

/**
 * One, two or three stubs, in shunt or in series: shorted, open, or each replaced by an L or a C.
 * @tag stub-matcher
 */
export class StubMatcher extends MatchingElement {
  /** @internal */
  static override properties = propertiesOf(METHOD);

  constructor() {
    super(METHOD);
  }

  /**
   * How many stubs.
   * @attr stubs
   * @default 1
   */
  get stubs(): 1 | 2 | 3 {
    return this.read('stubs');
  }
  set stubs(value: Setting<1 | 2 | 3>) {
    this.write('stubs', value);
  }

  /**
   * `shunt` or `series`.
   * @attr connection
   * @default shunt
   */
  get connection(): Connection {
    return this.read('connection');
  }
  set connection(value: Setting<Connection>) {
    this.write('connection', value);
  }

  /**
   * `short`, `open`, or `lumped` for an L or a C in the place of each stub.
   * @attr termination
   * @default short
   */
  get termination(): Termination {
    return this.read('termination');
  }
  set termination(value: Setting<Termination>) {
    this.write('termination', value);
  }

  /**
   * The stubs' own impedance. Without it, that of the line.
   * @attr stub-z0
   */
  get stubZ0(): number | undefined {
    return this.read('stubZ0');
  }
  set stubZ0(value: Setting<number>) {
    this.write('stubZ0', value);
  }

  /**
   * From one stub to the next: wavelengths, or `λ/8`, `45°`, `12 mm`.
   * @attr spacing
   * @default 0.125
   */
  get spacing(): number {
    return this.read('spacing');
  }
  set spacing(value: Setting<number>) {
    this.write('spacing', value);
  }

  /**
   * From the load to the first of two or three stubs.
   * @attr offset
   * @default 0
   */
  get offset(): number {
    return this.read('offset');
  }
  set offset(value: Setting<number>) {
    this.write('offset', value);
  }

  /**
   * The free choice of three stubs, from 0 to 1. Without it, the one that gives the widest band.
   * @attr choice
   */
  get choice(): number | undefined {
    return this.read('choice');
  }
  set choice(value: Setting<number>) {
    this.write('choice', value);
  }
}
