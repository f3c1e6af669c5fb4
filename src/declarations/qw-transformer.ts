import { say } from '../core/phrase.js';
import { solveQuarterWave } from '../core/solvers/transformers/quarter-wave.js';
import { METHOD_PANELS } from '../state/declare/panels.js';
import { declareMethod } from '../state/declare/tag-declaration.js';
import { matchFields } from '../state/fields/match-fields.js';

export default declareMethod({
  tag: 'qw-transformer',
  panels: METHOD_PANELS,
  fields: matchFields('100+j100', METHOD_PANELS),
  title: () => say('title.quarterWave', 'Quarter-wave transformer'),
  solve: solveQuarterWave,
  controls: ({ maxGamma }) => ({ main: [{ input: maxGamma }] }),
});
