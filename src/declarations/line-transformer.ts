import { say } from '../core/phrase.js';
import { solveLineTransformer } from '../core/solvers/transformers/line-transformer.js';
import { METHOD_PANELS } from '../state/declare/panels.js';
import { declareMethod } from '../state/declare/tag-declaration.js';
import { matchFields, NEAREST_FIELDS } from '../state/fields/match-fields.js';

export default declareMethod({
  tag: 'line-transformer',
  panels: METHOD_PANELS,
  fields: { ...matchFields('100+j50', METHOD_PANELS), ...NEAREST_FIELDS },
  title: () => say('title.lineTransformer', 'Generalized transformer'),
  solve: solveLineTransformer,
  controls: ({ maxGamma }) => ({ main: [{ input: maxGamma }] }),
});
