// The attributes of a table of designs.
import { say } from '../../core/phrase.js';
import { cosmetic, listField, menuField } from '../fields/field-kinds.js';
import type { ValuesOf } from '../fields/field.js';

export type SortKey = 'bandwidth' | 'length' | 'parts' | 'efficiency';

export const COMPARE_FIELDS = {
  /** The table's order: `bandwidth`, `length`, `parts`, or `efficiency` for the power in the load. */
  sort: cosmetic(
    menuField<SortKey>(undefined, {
      bandwidth: say('compare.bandwidth', 'Bandwidth'),
      length: say('field.length', 'Length'),
      parts: say('compare.parts', 'Parts'),
      efficiency: say('compare.efficiency', 'Power'),
    }),
  ),
  /** The designs to plot beside the selected one, each as its method and number (`single-stub-2`), or `none`. */
  overlay: cosmetic(listField((id) => id, 'quarter-wave-1 single-stub-1 l-network-1')),
};

export type CompareValues = ValuesOf<typeof COMPARE_FIELDS>;
