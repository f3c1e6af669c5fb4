// What a tag is without its element: its attributes, its model and its panels.
import type { FigureValues } from '../fields/figure-fields.js';
import type { MatchValues } from '../fields/match-fields.js';
import type { Features } from '../model/features.js';
import type { ModelDeclaration, OnChange } from '../model/figure-model.js';
import { MatchModel, type Method, type SolvingModel } from '../model/match-model.js';
import type { Model } from '../model/model.js';
import { propertiesOf, type Property } from '../model/properties.js';
import type { PanelDeclaration } from './panels.js';

export interface TagDeclaration<M extends Model = Model, PanelName extends string = string> {
  tag: string;
  properties: Property[];
  /** The panels are in their order on screen. */
  panels: readonly PanelDeclaration<PanelName>[];
  createModel(features: Features, onChange: OnChange): M;
}

interface TagAndPanels<Panel> {
  tag: string;
  panels: readonly Panel[];
}

/** Declares a tag that has a model of its own. */
export function declareTag<Values, M extends Model, Panel extends PanelDeclaration>(
  options: ModelDeclaration<Values, NonNullable<M['scene']>> & TagAndPanels<Panel>,
  createModel: (
    options: ModelDeclaration<Values, NonNullable<M['scene']>>,
    features: Features,
    onChange: OnChange,
  ) => M,
): TagDeclaration<M, Panel['name']> {
  const { tag, fields, panels } = options;
  return {
    tag,
    panels,
    properties: propertiesOf(Object.entries(fields)),
    createModel: (features, onChange) => createModel(options, features, onChange),
  };
}

/** Declares a tag that solves. */
export const declareMethod = <Values extends MatchValues, Panel extends PanelDeclaration>(
  method: Method<Values> & TagAndPanels<Panel>,
): TagDeclaration<SolvingModel<Values>, Panel['name']> =>
  declareTag<Values, SolvingModel<Values>, Panel>(
    method,
    (_, features, onChange) => new MatchModel(method, features, onChange),
  );

/** The names of the panels that are open unless `show` says otherwise. */
export const defaultPanelsOf = ({ panels }: TagDeclaration, values: FigureValues): string[] => [
  'inputs',
  ...panels.filter((panel) => panel.place !== 'drawer' || panel.isAskedFor?.(values)).map(({ name }) => name),
];

/** `opened` names the drawers that the reader has opened. */
export function isPanelShown(
  declaration: TagDeclaration,
  { values, scene }: Model,
  panel: string,
  opened: string[] = [],
): boolean {
  if (values.show) return values.show.includes(panel);
  // An exercise states its problem in words, and its inputs would only be a way to change the question.
  if (panel === 'inputs' && scene && values.exercise && (scene.isExercise || values.answerKey)) return false;
  return [...defaultPanelsOf(declaration, values), ...opened].includes(panel);
}
