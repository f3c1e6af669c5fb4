import { say } from '../core/phrase.js';
import { solveSeriesSection, usualSectionFor } from '../core/solvers/transformers/series-section.js';
import { formatOhms } from '../core/text/format.js';
import { define } from '../elements/define.js';
import { MatchingElement, METHOD_PANELS, solving } from '../elements/matching-element.js';
import { ohmsField, optional } from '../state/field-kinds.js';
import { matchFields, NEAREST_FIELDS } from '../state/match-fields.js';

/** A length of the feed line, then a length of one other line that you have. */
export class SeriesSection extends MatchingElement {
  /** @internal */
  static override readonly kind = solving({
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
      main: [{ input: sectionZ0, placeholder: formatOhms(usualSectionFor(z0.value)) }],
    }),
  });
}

define(SeriesSection);
