// What the Pi and the T network's tags share.
import { say } from '../../core/phrase.js';
import { checkNetworkQ } from '../../core/solvers/lumped/pi-and-t.js';
import { formatNumber } from '../../core/text/format.js';
import { E_SERIES_FIELD, numberField, optional } from '../fields/field-kinds.js';
import type { ValuesOf } from '../fields/field.js';
import type { InputsOf } from '../inputs/input.js';
import type { Controls } from '../model/model.js';
import { MatchScene } from '../scene/match-scene.js';

export const THREE_PART_FIELDS = {
  /** The higher Q of the network's two halves. Without it, 5, or more where both a low-pass and a high-pass design need that. */
  q: optional(numberField(say('field.q', '$Q$'), '5', checkNetworkQ)),
  /** Rounds the values to `E12`, `E24` or `E96`, and shows the match that is then had. */
  eSeries: E_SERIES_FIELD,
};

export const threePartControls = (
  { q, eSeries }: InputsOf<ValuesOf<typeof THREE_PART_FIELDS>>,
  scene?: MatchScene,
): Controls => ({
  main: [
    { input: q, placeholder: say('field.autoQ', 'auto: {q}', { q: formatNumber(scene?.q ?? 5) }) },
    { input: eSeries },
  ],
});
