import { say } from '../core/phrase.js';
import { defaultSectionZ0, solveSeriesSection } from '../core/solvers/transformers/series-section.js';
import { formatOhms } from '../core/text/format.js';
import { METHOD_PANELS } from '../state/declare/panels.js';
import { declareMethod } from '../state/declare/tag-declaration.js';
import { ohmsField, optional } from '../state/fields/field-kinds.js';
import { matchFields, NEAREST_FIELDS } from '../state/fields/match-fields.js';

export default declareMethod({
  tag: 'series-section',
  panels: METHOD_PANELS,
  fields: {
    ...matchFields('70+j30', METHOD_PANELS),
    /** The other line's impedance. Without it, 75 Ω, or 50 Ω on a feed line near 75 Ω. */
    sectionZ0: optional(ohmsField(say('field.sectionZ0', 'Section Z₀'))),
    ...NEAREST_FIELDS,
  },
  title: () => say('method.seriesSection', 'Series section'),
  solve: solveSeriesSection,
  controls: ({ z0, sectionZ0 }) => ({
    main: [{ input: sectionZ0, placeholder: formatOhms(defaultSectionZ0(z0.value)) }],
  }),
});
