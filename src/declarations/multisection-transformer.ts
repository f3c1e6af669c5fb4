import { say } from '../core/phrase.js';
import { MAX_SECTIONS, solveMultisection, type ResponseShape } from '../core/solvers/broadband/multisection.js';
import { areBareBands } from '../core/text/bands.js';
import { percentIn, siUnitIn, withUnit } from '../core/text/bare-number.js';
import { formatPercent, formatRange } from '../core/text/format.js';
import { HERTZ } from '../core/text/number.js';
import { parseBandwidth } from '../core/text/parse.js';
import { METHOD_PANELS } from '../state/declare/panels.js';
import { declareMethod } from '../state/declare/tag-declaration.js';
import { countField, menuField } from '../state/fields/field-kinds.js';
import type { Field } from '../state/fields/field.js';
import { matchFields, TEXTBOOK_FIELDS } from '../state/fields/match-fields.js';

const SECTIONS: Field<number> = {
  ...countField(say('field.sections', 'Sections'), MAX_SECTIONS, '3'),
  outdates: () => ['bandwidth'],
  unused: {
    by: 'bandwidth',
    when: ({ valueOf }) => valueOf('bandwidth') !== undefined,
    why: say('unused.byBandwidth', 'the wanted bandwidth sets the number of sections'),
  },
};

const BANDWIDTH: Field<number | [number, number] | undefined> = {
  label: say('field.bandwidth', 'Wanted bandwidth'),
  placeholder: say('field.bandwidthHint', '80 % or 1–3 GHz'),
  initial: undefined,
  size: 14,
  forms: [
    {
      parse: (text, { spelling }) => parseBandwidth(text, spelling),
      bare: {
        test: (text, spelling) => !text.includes('%') && areBareBands(text, spelling),
        withUnit,
        hasUnit: (text) => /hz|%/i.test(text),
      },
      format: (wanted) => (Array.isArray(wanted) ? formatRange(...wanted) : formatPercent(wanted)),
      unitIn: (text) => (/hz/i.test(text) ? siUnitIn(HERTZ)(text) : percentIn(text)),
      isUnitOptional: true,
    },
  ],
};

export default declareMethod({
  tag: 'multisection-transformer',
  panels: METHOD_PANELS,
  fields: {
    ...matchFields('200', METHOD_PANELS),
    /** `chebyshev` or `binomial`. */
    response: menuField<ResponseShape>(say('field.response', 'Response'), {
      chebyshev: say('method.chebyshev', 'Chebyshev'),
      binomial: say('response.binomial', 'binomial'),
    }),
    /** How many sections, from 1 to 20. */
    sections: SECTIONS,
    /** Asks for the fewest sections that cover `0.8`, `80%` or `1-3 GHz`. It overrules `sections`. */
    bandwidth: BANDWIDTH,
    ...TEXTBOOK_FIELDS,
  },
  title: ({ response }) =>
    response === 'chebyshev'
      ? say('title.chebyshev', 'Chebyshev transformer')
      : say('title.binomial', 'Binomial transformer'),
  solve: solveMultisection,
  isBroadband: true,
  extras: ({ textbook }) => ({ textbook }),
  impliedFrequency: ({ bandwidth }) => (Array.isArray(bandwidth) ? (bandwidth[0] + bandwidth[1]) / 2 : undefined),
  controls({ maxGamma, response, sections, bandwidth, textbook, textbookForm }, scene) {
    const needed = scene?.outcome.solutions[0]?.pieces.filter(({ found }) => found.includes('z0')).length;
    const shown = bandwidth.value ? String(needed || '') : undefined;
    return {
      more: textbook.value ? [{ input: textbookForm }] : [],
      main: [
        { input: maxGamma },
        { input: response },
        { input: sections, shown },
        { input: bandwidth },
        { input: textbook },
      ],
    };
  },
});
