// Text in a schematic. A caption has several wordings, and the fullest one that fits is drawn.
import type { Point } from '../../math/geometry.js';
import { clamp } from '../../math/lists.js';
import type { PhraseValue, Translate } from '../../phrase.js';
import { label, textWidth, type Shape } from '../picture.js';
import { textOf } from '../wording.js';

export interface Caption {
  /** From the fullest to the briefest. */
  wordings: PhraseValue[];
  at: Point;
  /** The width that is available, in pixels. */
  room: number;
  tone?: number;
  /** Whether the caption identifies its part. An exported schematic is widened until all such captions fit. */
  isName?: boolean;
}

export function fittingText({ wordings, room }: Caption, translate: Translate): string | undefined {
  for (const wording of wordings) {
    const text = textOf(wording, translate);
    if (textWidth(text) <= room) return text;
  }
  return undefined;
}

/** The caption, kept inside a picture of this width, or nothing if it has no room. */
export function captionShapes(caption: Caption, width: number, translate: Translate): Shape[] {
  const text = fittingText(caption, translate);
  if (!text) return [];
  const [x, y] = caption.at;
  const half = textWidth(text) / 2;
  return [label(text, [clamp(x, half, width - half), y], { tone: caption.tone })];
}
