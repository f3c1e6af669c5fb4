import { say } from '../core/phrase.js';
import { solvePiNetwork } from '../core/solvers/lumped/pi-and-t.js';
import { METHOD_PANELS } from '../state/declare/panels.js';
import { declareMethod } from '../state/declare/tag-declaration.js';
import { matchFields } from '../state/fields/match-fields.js';
import { THREE_PART_FIELDS, threePartControls } from '../state/tag-specific/three-part-fields.js';

export default declareMethod({
  tag: 'pi-network',
  panels: METHOD_PANELS,
  fields: { ...matchFields('200-j60', METHOD_PANELS), ...THREE_PART_FIELDS },
  title: () => say('method.piNetwork', 'Pi network'),
  solve: solvePiNetwork,
  controls: threePartControls,
});
