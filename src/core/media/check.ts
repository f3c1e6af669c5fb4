// The limits on a medium's values.
import { positive, refuse, within } from '../input-error.js';
import { say } from '../phrase.js';
import type { Cable } from '../types.js';

const MAX_LOSS_POINTS = 100;

export const checkVelocityFactor = (field: string, factor: number): number => within(field, factor, 0.001, 1);
export const checkPermittivity = (field: string, value: number): number => within(field, value, 1, 1000);
export const checkLossTangent = (field: string, value: number): number => within(field, value, 0, 1);
/** A board's size, in metres. */
export const checkSize = (field: string, metres: number): number => within(field, metres, 1e-7, 1, ' m');

export function checkLoss(field: string, loss: NonNullable<Cable['loss']>): NonNullable<Cable['loss']> {
  if (!Array.isArray(loss) || loss.length > MAX_LOSS_POINTS)
    refuse(field, say('medium.notLossPoints', 'must be a list of up to {most} points', { most: MAX_LOSS_POINTS }));
  for (const point of loss) {
    if (point?.dbPerMetre < 0) refuse(field, say('medium.negativeLoss', 'must not be negative: a line has no gain'));
    within(field, point?.dbPerMetre, 0, 1e6, ' dB/m');
    positive(field, point.frequency);
  }
  return loss;
}
