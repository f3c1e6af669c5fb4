// The exercise of a method: the student fills in the numbers that the method finds.
import { vswrOf } from '../../core/analysis/mismatch.js';
import { judgeOf, type Judge } from '../../core/exercise/judge.js';
import { remarkOn } from '../../core/exercise/remark.js';
import { unitRemark, unlikelyLengthRemark, type BareEntry } from '../../core/exercise/unit-mistakes.js';
import { unknownsOf, type Unknown } from '../../core/exercise/unknowns.js';
import { complaintOf, unlessRefused, type Complaint } from '../../core/input-error.js';
import { best } from '../../core/math/lists.js';
import { isLumped, lengthOf, measureOf } from '../../core/parts/parts.js';
import { letterOf, parseAmount } from '../../core/parts/wording.js';
import { say, sentencesOf, type Phrase } from '../../core/phrase.js';
import { withAmount, type Outcome, type Piece } from '../../core/problem/outcome.js';
import { isBareNumber } from '../../core/text/bare-number.js';
import { formatVswr } from '../../core/text/format.js';
import { parseNumber } from '../../core/text/number.js';
import type { Ruler } from '../../core/text/ruler.js';
import { LANGUAGE_FREE, type Spelling } from '../../core/text/spelling.js';
import type { Lumped } from '../../core/types.js';
import { checkAmount } from '../../state/fields/tuning.js';
import type { ExerciseVerdict, PassMark } from '../../state/scene/exercise.js';
import { Practice, reachedBy, withWording } from './practice.js';

/** The lumped parts that the student may choose from. Undefined leaves the place empty. */
export function optionsFor({ part, findsConnection }: Piece): (Lumped | undefined)[] {
  if (!isLumped(part)) return [];
  const connections = findsConnection ? (['series', 'shunt'] as const) : [part.connection];
  const kinds = ['inductor', 'capacitor'] as const;
  return [...connections.flatMap((connection) => kinds.map((kind) => ({ kind, connection, value: 0 }))), undefined];
}

export const blankIdOf = ({ index, quantity }: Unknown): string => `answer-${index}-${quantity}`;

/** The text that is entered for one unknown, and the spelling that it is read in. */
type Answer = [text: string, spelling: Spelling];

export class MethodExercise extends Practice {
  /** In a comparison, the methods that can solve the problem. The student picks one. */
  readonly methods: NonNullable<Outcome['methods']>;
  outcome: Outcome;
  judge: Judge;
  readonly texts = new Map<string, string>();
  /** For each lumped piece, the index of the option that is chosen. */
  readonly choices = new Map<number, number>();
  readonly errors = new Map<string, Complaint>();
  attempt?: Piece[];

  constructor(outcome: Outcome) {
    super();
    this.methods = outcome.methods?.filter((method) => method.outcome.solutions[0]?.pieces.length) ?? [];
    this.outcome = this.methods[0]?.outcome ?? outcome;
    this.judge = judgeOf(this.outcome);
  }

  get goal(): PassMark {
    return withWording(this.judge);
  }

  /** The network to fill in. Only its shape and given values are ever shown. */
  get template(): Piece[] {
    const [{ pieces, lossless = pieces }] = this.outcome.solutions;
    return lossless;
  }

  chooseMethod(outcome: Outcome): void {
    this.outcome = outcome;
    this.judge = judgeOf(outcome);
    for (const entries of [this.texts, this.choices, this.errors]) entries.clear();
    this.attempt = this.verdict = undefined;
    this.stepsShown = 0;
  }

  /** The piece with the kind of part that the student has chosen, or undefined if they leave it out. */
  blankAt(index: number, piece = this.template[index]): Piece | undefined {
    const options = optionsFor(piece);
    if (options.length === 0) return piece;
    const part = options[this.choices.get(index) ?? 0];
    return part && { ...piece, part, label: letterOf(part, this.outcome.problem.z0) + piece.label.slice(1) };
  }

  /** Judges what has been entered, unless some of it cannot be read. */
  check(ruler: Ruler, spelling = LANGUAGE_FREE): ExerciseVerdict | undefined {
    const { judge } = this;
    this.errors.clear();
    const pieces = this.#read(ruler, (key) => [this.texts.get(key) ?? '', spelling], this.errors);
    if (this.errors.size > 0) {
      this.#explainLongLengths(spelling);
      return (this.verdict = undefined);
    }
    const gamma = judge.peakGamma(pieces);
    const correct = judge.passes(pieces);
    this.attempt = pieces;
    const advice = correct ? undefined : (this.#unitRemark(ruler, spelling) ?? remarkOn(judge, pieces));
    const [ideal, built] = [gamma, judge.peakGammaWithLoss(pieces)].map((size) => formatVswr(vswrOf(size)));
    const asBuilt = say('verdict.asBuilt', 'That is on ideal lines and parts. Built, it has a VSWR of {built}.', {
      built,
    });
    return this.record(correct, gamma, [
      reachedBy(gamma, judge.limit, judge.low < judge.high),
      built === ideal ? undefined : asBuilt,
      advice,
    ]);
  }

  /** Puts the entries into whichever solution's network they match best: a taper may start at either real point. */
  #read(ruler: Ruler, answerTo: (key: string, unknown: Unknown) => Answer, errors: Map<string, Complaint>): Piece[] {
    const filled = (original: Piece, index: number): Piece => {
      const blank = this.blankAt(index, original);
      if (!blank) return withAmount(original, 'value', 0);
      return blank.found.reduce((piece, quantity) => {
        const key = blankIdOf({ index, quantity });
        try {
          const [text, spelling] = answerTo(key, { index, quantity });
          const amount = parseAmount(piece.part, quantity, text, ruler, spelling);
          return withAmount(piece, quantity, checkAmount(quantity, quantity, amount));
        } catch (error) {
          errors.set(key, complaintOf(error));
          return piece;
        }
      }, blank);
    };
    const readings = this.outcome.solutions.map(({ pieces, lossless = pieces }) => lossless.map(filled));
    return errors.size > 0 ? [] : best(readings, (reading) => -this.judge.peakGamma(reading));
  }

  #bareEntry(unknown: Unknown, spelling: Spelling): BareEntry | undefined {
    const text = this.texts.get(blankIdOf(unknown))?.trim() ?? '';
    const blank = this.blankAt(unknown.index);
    const value = isBareNumber(text) ? unlessRefused(() => parseNumber('answer', text, '', '', spelling)) : undefined;
    return blank && value !== undefined
      ? { quantity: unknown.quantity, text, value, unit: measureOf(blank.part, unknown.quantity).bareUnit }
      : undefined;
  }

  #unitRemark(ruler: Ruler, spelling: Spelling): Phrase | undefined {
    const entries = unknownsOf(this.template).flatMap((unknown) => this.#bareEntry(unknown, spelling) ?? []);
    const passesWith = (rewrite: (entry: BareEntry) => string): boolean => {
      const errors = new Map<string, Complaint>();
      const answerTo = (key: string, unknown: Unknown): Answer => {
        const entry = this.#bareEntry(unknown, spelling);
        return entry ? [rewrite(entry), LANGUAGE_FREE] : [this.texts.get(key) ?? '', spelling];
      };
      const pieces = this.#read(ruler, answerTo, errors);
      return errors.size === 0 && this.judge.passes(pieces);
    };
    return unitRemark(entries, this.outcome.problem.z0, passesWith) ?? unlikelyLengthRemark(entries, this.#longest);
  }

  /** 146 typed for 146° is refused as too long. This adds the likely cause to that message. */
  #explainLongLengths(spelling: Spelling): void {
    for (const unknown of unknownsOf(this.template)) {
      const key = blankIdOf(unknown);
      const [entry, complaint] = [this.#bareEntry(unknown, spelling), this.errors.get(key)];
      const remark = entry && unlikelyLengthRemark([entry], this.#longest);
      if (complaint && remark) this.errors.set(key, (name) => sentencesOf([complaint(name), remark]));
    }
  }

  get #longest(): number {
    return Math.max(...this.template.map(({ part }) => lengthOf(part)));
  }
}
