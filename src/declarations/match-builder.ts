import { centreOfBands } from '../core/analysis/bands.js';
import { say } from '../core/phrase.js';
import {
  BUILD_PANEL,
  EXPORT_PANEL,
  SCHEMATIC_PANEL,
  SMITH_PANEL,
  STEPS_PANEL,
  SWEEP_PANEL,
  VALUES_PANEL,
  WAVE_PANEL,
  YIELD_PANEL,
  type PanelDeclaration,
} from '../state/declare/panels.js';
import { declareTag } from '../state/declare/tag-declaration.js';
import { figureFields } from '../state/fields/figure-fields.js';
import { BUILDER_FIELDS, BuilderModel, type BuildingModel } from '../state/tag-specific/builder-model.js';

const PARTS_PANEL: PanelDeclaration<'parts'> = { name: 'parts', place: 'answer' };

const PANELS = [
  PARTS_PANEL,
  SCHEMATIC_PANEL,
  SMITH_PANEL,
  SWEEP_PANEL,
  STEPS_PANEL,
  VALUES_PANEL,
  WAVE_PANEL,
  YIELD_PANEL,
  BUILD_PANEL,
  EXPORT_PANEL,
];

export default declareTag(
  {
    tag: 'match-builder',
    panels: PANELS,
    fields: { ...figureFields('20-j15', PANELS), ...BUILDER_FIELDS },
    title: () => say('title.builder', 'Network builder'),
    implied: (model) => ({
      parts() {
        const { values, input, source } = model;
        // The example's parts match only the example load.
        return values.exercise || input.load.isSet || input.source.isSet || source.measured ? [] : undefined;
      },
    }),
    impliedFrequency: ({ bands, exercise }) => (bands && !exercise ? centreOfBands(bands) : undefined),
    controls: ({ parts, bands }) => ({
      main: bands.isSetByPage ? [{ input: bands }] : [],
      more: [{ input: parts }, { input: bands }],
      needsMore: Boolean(parts.complaint),
    }),
  },
  (declaration, features, onChange): BuildingModel => new BuilderModel(declaration, features, onChange),
);
