// One student's work on one problem.
import { vswrOf } from '../core/analysis/mismatch.js';
import { judgeOf, type Judge } from '../core/exercise/judge.js';
import { remarkOn } from '../core/exercise/remark.js';
import { best } from '../core/lists.js';
import { withAmount, type Outcome, type Piece, type Quantity } from '../core/outcome.js';
import { isLumped } from '../core/parts.js';
import { formatNumber, formatVswr } from '../core/text/format.js';
import { parseAmount } from '../core/text/part-text.js';
import type { Lumped } from '../core/types.js';
import { messageOf } from './inputs.js';
import { checkAmount } from './tuning.js';

export const NO_PART = 'none';

export interface Verdict {
  correct: boolean;
  /** The highest |Γ| where the design was judged. */
  gamma: number;
  remark: string;
}

export const answerKey = (index: number, quantity: Quantity): string => `answer-${index}-${quantity}`;

/** The kinds of lumped part that the student may choose from, such as "shunt capacitor". */
export const kindsFor = ({ part, findsConnection }: Piece): string[] =>
  isLumped(part)
    ? [
        ...(findsConnection ? ['series', 'shunt'] : [part.connection]).flatMap((where) => [
          `${where} inductor`,
          `${where} capacitor`,
        ]),
        NO_PART,
      ]
    : [];

export class Exercise {
  readonly judge: Judge;
  /** The network to fill in. Only its shape and given values are ever shown. */
  readonly template: Piece[];
  readonly texts = new Map<string, string>();
  readonly kinds = new Map<number, string>();
  readonly errors = new Map<string, string>();
  attempt?: Piece[];
  verdict?: Verdict;
  attempts = 0;
  hints = 0;

  constructor(readonly outcome: Outcome) {
    this.judge = judgeOf(outcome);
    this.template = outcome.solutions[0].pieces;
  }

  kindOf = (index: number): string | undefined => this.kinds.get(index) ?? kindsFor(this.template[index])[0];

  #entered(blank: Piece, index: number, metres: number): Piece {
    let piece = blank;
    const chosen = this.kindOf(index);
    if (chosen === NO_PART) return withAmount(piece, 'value', 0);
    if (chosen) {
      const [connection, kind] = chosen.split(' ');
      piece = {
        ...piece,
        part: { kind, connection, value: 0 } as Lumped,
        label: (kind === 'inductor' ? 'L' : 'C') + piece.label.slice(1),
      };
    }
    for (const quantity of piece.found) {
      const key = answerKey(index, quantity);
      try {
        piece = withAmount(
          piece,
          quantity,
          checkAmount(quantity, quantity, parseAmount(piece.part, quantity, this.texts.get(key) ?? '', metres)),
        );
      } catch (error) {
        this.errors.set(key, messageOf(error));
      }
    }
    return piece;
  }

  /** Judges what has been entered, unless some of it cannot be read. */
  check(metres: number): Verdict | undefined {
    this.errors.clear();
    // A taper after a line may start at either real point, and its end impedance is the one that suits.
    const isTaper = (pieces: Piece[]): boolean => pieces.at(-1)?.part.kind === 'taper';
    const templates = isTaper(this.template)
      ? this.outcome.solutions.map(({ pieces }) => pieces).filter(isTaper)
      : [this.template];
    const readings = templates.map((template) => template.map((piece, index) => this.#entered(piece, index, metres)));
    if (this.errors.size > 0) return (this.verdict = undefined);
    const pieces = best(readings, (reading) => -this.judge.worst(reading));
    const gamma = this.judge.worst(pieces);
    const correct = this.judge.passes(pieces);
    const reached = `Your design ${this.judge.low < this.judge.high ? 'peaks at' : 'gives'} |Γ| = ${formatNumber(gamma, 2)}, a VSWR of ${formatVswr(vswrOf(gamma))}.`;
    this.attempt = pieces;
    this.attempts++;
    return (this.verdict = {
      correct,
      gamma,
      remark: correct ? `Correct. ${reached}` : `Not yet. ${reached} ${remarkOn(this.judge, pieces)}`,
    });
  }
}
