// What a tag is: its attributes, its state and its panels, bound together so that the element need not know their types.
import type { CSSResultGroup, TemplateResult } from 'lit';
import type { Field } from '../state/field.js';
import type { FigureValues } from '../state/figure-fields.js';
import type { Declaration, OnChange } from '../state/figure-model.js';
import type { Model } from '../state/model.js';
import type { Host } from '../views/context.js';
import { figureStyles, figureView } from '../views/figure.js';
import type { Panel } from '../views/panel.js';

/** A property, and the field and form that it sets. */
export interface Property {
  name: string;
  field: string;
  form: number;
  /** The default, as an attribute would give it. */
  initial?: string;
}

export interface FigureKind {
  tag: string;
  properties: Property[];
  /** The names of the panels that are open by default, and of the drawers. */
  openPanels(values: FigureValues): string[];
  drawers: string[];
  styles: CSSResultGroup;
  create(onChange: OnChange): { model: Model; view(host: Host): TemplateResult };
}

/** All that a tag says of itself. */
export interface TagDeclaration<Values, M extends Model> extends Declaration<Values, NonNullable<M['scene']>> {
  tag: string;
  panels: readonly Panel<M>[];
}

export function figureKind<Values, M extends Model>(
  declaration: TagDeclaration<Values, M>,
  createModel: (declaration: Declaration<Values, NonNullable<M['scene']>>, onChange: OnChange) => M,
): FigureKind {
  const { tag, fields, panels } = declaration;
  const table: [string, Field<unknown>][] = Object.entries(fields);
  const namesOf = (isWanted: (panel: Panel<M>) => unknown): string[] => panels.filter(isWanted).map(({ name }) => name);
  return {
    tag,
    properties: table.flatMap(([field, { forms, initial }]) => [
      { name: field, field, form: 0, initial },
      ...forms.flatMap(({ property }, form) => (property ? [{ name: property, field, form }] : [])),
    ]),
    openPanels: (values) => ['inputs', ...namesOf((panel) => panel.place !== 'drawer' || panel.isAskedFor?.(values))],
    drawers: namesOf(({ place }) => place === 'drawer'),
    styles: figureStyles(panels),
    create(onChange) {
      const model = createModel(declaration, onChange);
      return { model, view: (host) => figureView({ ...host, model }, panels) };
    },
  };
}
