// Whether a page's own symbols give one name to two things in a figure.
import type { Phrase } from '../../core/phrase.js';
import type { Piece } from '../../core/problem/outcome.js';
import { clashIn, type Notation } from '../../core/text/notation.js';
import type { Scene } from './scene.js';
import { workingOf } from './working.js';

const SYMBOL_IN_FORMULA = /\p{L}+(?:_\w+)?/gu;

const labelsOf = (pieces: Piece[]): string[] => pieces.flatMap(({ label, plane }) => (plane ? [label, plane] : label));

/** Looks for a clash among the parts' labels, and in the worked steps unless the page leaves those out. */
export function symbolClash(notation: Notation, scene: Scene): Phrase | undefined {
  // An exercise hides its answer, but names the parts in it and gives the steps as hints.
  const answer = scene.exercise?.outcome?.solutions[0];
  const { pieces = [], steps = [] } = scene.working ?? (answer && workingOf(answer)) ?? {};
  const hasSteps = scene.isExercise || (scene.values.show?.includes('steps') ?? true);
  const inSteps = (hasSteps ? steps : [])
    .flatMap(({ equations }) => equations)
    .flatMap(({ symbol, formula = '' }) => `${symbol} ${formula}`.match(SYMBOL_IN_FORMULA) ?? []);
  return clashIn(notation, [...labelsOf([...scene.pieces, ...pieces]), ...inSteps]);
}
