import { say } from '../core/phrase.js';
import {
  BUILD_PANEL,
  EXPORT_PANEL,
  SMITH_PANEL,
  STEPS_PANEL,
  SWEEP_PANEL,
  YIELD_PANEL,
  type PanelDeclaration,
} from '../state/declare/panels.js';
import { declareTag } from '../state/declare/tag-declaration.js';
import { figureFields } from '../state/fields/figure-fields.js';
import { lineSchematicOf, lineWaveOf } from '../state/pictures/line.js';
import { LINE_FIELDS, LineModel, type ProbedModel } from '../state/tag-specific/line-model.js';

const PANELS = [
  { name: 'reading', place: 'answer' },
  { name: 'schematic', place: 'picture', pictures: (context) => ({ schematic: lineSchematicOf(context) }) },
  { name: 'wave', place: 'picture', pictures: (context) => ({ wave: lineWaveOf(context) }) },
  SMITH_PANEL,
  { name: 'values', place: 'chart' },
  STEPS_PANEL,
  { ...SWEEP_PANEL, place: 'drawer', title: say('panel.sweep', 'Sweep'), givesAnswerAway: true },
  YIELD_PANEL,
  BUILD_PANEL,
  { ...EXPORT_PANEL, givesAnswerAway: true },
] as const satisfies PanelDeclaration[];

export default declareTag(
  {
    tag: 'transmission-line',
    panels: PANELS,
    fields: { ...figureFields('100+j50', PANELS), ...LINE_FIELDS },
    title: () => say('title.line', 'Transmission line'),
    implied: (model) => ({
      length: () => (model.isSeeded ? model.features.exercises.seededLength(model.values.seed) : undefined),
    }),
    controls: ({ length, position }) => ({ main: [{ input: length }], more: [{ input: position }] }),
  },
  (declaration, features, onChange): ProbedModel => new LineModel(declaration, features, onChange),
);
