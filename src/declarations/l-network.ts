import { say } from '../core/phrase.js';
import { solveLNetwork } from '../core/solvers/lumped/l-network.js';
import { METHOD_PANELS } from '../state/declare/panels.js';
import { declareMethod } from '../state/declare/tag-declaration.js';
import { E_SERIES_FIELD } from '../state/fields/field-kinds.js';
import { matchFields } from '../state/fields/match-fields.js';

export default declareMethod({
  tag: 'l-network',
  panels: METHOD_PANELS,
  fields: {
    ...matchFields('25+j40', METHOD_PANELS),
    /** Rounds the values to `E12`, `E24` or `E96`, and shows the match that is then had. */
    eSeries: E_SERIES_FIELD,
  },
  title: () => say('method.lNetwork', 'L-network'),
  solve: solveLNetwork,
  controls: ({ eSeries }) => ({ main: [{ input: eSeries }] }),
});
