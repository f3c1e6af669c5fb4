import { describePart } from '../core/text/part-text.js';
import type { Model } from '../state/model.js';
import { bandText, vswrText } from './band-text.js';

/** What a screen reader is told when an edit ends. Errors and refusals announce themselves. */
export function announcementOf({ scene, isStale }: Model): string {
  if (!scene?.solution || isStale) return '';
  const { design, pieces, index, solutions, outcome } = scene;
  if (pieces.length === 0) return outcome.note ?? '';
  const parts = design.parts.map((part) => describePart(part, scene.ruler().extraDigits)).join('; ');
  return `Design ${index + 1} of ${solutions.length}, from the load: ${parts}. ${vswrText(scene, pieces)}, bandwidth ${bandText(scene, pieces)[0]}.`;
}
