import { say } from '../core/phrase.js';
import { solveLineTransformer } from '../core/solvers/transformers/line-transformer.js';
import { matchFields, NEAREST_FIELDS } from '../state/match-fields.js';
import { METHOD_PANELS } from '../state/panels.js';
import { declareMethod } from '../state/tag-declaration.js';

export default declareMethod({
  tag: 'line-transformer',
  panels: METHOD_PANELS,
  fields: { ...matchFields('100+j50', METHOD_PANELS), ...NEAREST_FIELDS },
  title: () => say('title.lineTransformer', 'Generalized transformer'),
  solve: solveLineTransformer,
  controls: ({ maxGamma }) => ({ main: [{ input: maxGamma }] }),
});
