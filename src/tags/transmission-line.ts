import { say } from '../core/phrase.js';
import { define } from '../elements/define.js';
import { FigureElement } from '../elements/figure-element.js';
import { figureKind } from '../elements/figure-kind.js';
import { figureFields } from '../state/figure-fields.js';
import { LINE_FIELDS, LineModel, type ProbedModel } from '../state/line-model.js';
import { buildPanel } from '../views/panels/build.js';
import { exportPanel } from '../views/panels/export.js';
import { lineSchematicPanel, lineSmithPanel, lineWavePanel } from '../views/panels/line-pictures.js';
import { readingPanel } from '../views/panels/line-reading.js';
import { stepsPanel } from '../views/panels/steps.js';
import { sweepDrawer } from '../views/panels/sweep.js';
import { probeValuesPanel } from '../views/panels/values.js';
import { yieldPanel } from '../views/panels/yield.js';

const PANELS = [
  readingPanel,
  lineSchematicPanel,
  lineWavePanel,
  lineSmithPanel,
  probeValuesPanel,
  stepsPanel,
  sweepDrawer,
  yieldPanel,
  buildPanel,
  { ...exportPanel, givesAnswerAway: true },
];

/**
 * A line of any length on any load, with a probe to move along it.
 *
 * @csspart reading - Z, Y and Γ at the probe.
 * @csspart probe - The strip that the probe is dragged along.
 */
export class TransmissionLine extends FigureElement {
  /** @internal */
  static override readonly kind = figureKind(
    {
      tag: 'transmission-line',
      panels: PANELS,
      fields: { ...figureFields('100+j50', PANELS), ...LINE_FIELDS },
      title: () => say('title.line', 'Transmission line'),
      controls: ({ length, position }) => ({ main: [{ input: length }], more: [{ input: position }] }),
    },
    (declaration, onChange): ProbedModel => new LineModel(declaration, onChange),
  );
}

define(TransmissionLine);
