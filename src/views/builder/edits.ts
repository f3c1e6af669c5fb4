// Changes to the builder's list of parts. Each rewrites only the items that it touches, so the rest keep their spelling.
import { itemsOf, rewriteItem, writePart } from '../../core/network/part-list.js';
import { amountOf } from '../../core/parts/parts.js';
import type { Part, Quantity } from '../../core/types.js';
import type { BuildingModel } from '../../state/tag-specific/builder-model.js';
import type { SceneContext } from '../context.js';
import { drafts } from '../controls/amount-box.js';

export type BuilderContext = SceneContext<BuildingModel>;

/** Values are written with more digits than anyone types, but too few to show floating-point noise. */
const DIGITS = 12;

const itemsIn = ({ model }: BuilderContext): string[] => itemsOf(model.input.parts.written.text);

/** A part with the feed line's impedance is written without one, so that it follows the feed line's. */
const onFeedLine = ({ scene }: BuilderContext, part: Part): boolean => amountOf(part, 'z0') === scene.problem.z0;

/** Replaces the text, as a separate step in the history. */
function rewrite(context: BuilderContext, text: () => string): void {
  context.model.endEdit();
  drafts.set(context, undefined);
  context.choose(context.model.input.parts, text());
}

/** Puts `parts` in the place of `count` parts. */
export function splice(context: BuilderContext, index: number, count: number, ...parts: Part[]): void {
  rewrite(context, () =>
    itemsIn(context)
      .toSpliced(
        index,
        count,
        ...parts.map((part) => writePart(part, DIGITS, onFeedLine(context, part) ? { z0: '' } : {})),
      )
      .join('; '),
  );
}

export function swap(context: BuilderContext, one: number, other: number): void {
  const items = itemsIn(context);
  rewrite(context, () => items.with(one, items[other]).with(other, items[one]).join('; '));
}

/** Changes one number of a part, as one of many changes while the reader slides, types or drags. */
export function resize(
  context: BuilderContext,
  index: number,
  quantity: Quantity,
  amount: number,
  typed?: string,
): void {
  const items = itemsIn(context);
  const item = rewriteItem(
    items[index],
    { ...context.scene.pieces[index].part, [quantity]: amount },
    quantity,
    DIGITS,
    typed,
  );
  context.choose(context.model.input.parts, items.with(index, item).join('; '), true);
}

export function undoOrRedo(context: BuilderContext, way: 'undo' | 'redo'): void {
  const { history, input } = context.model;
  rewrite(context, () => history[way](input.parts.written.text));
}
