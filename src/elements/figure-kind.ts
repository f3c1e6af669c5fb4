// What a tag is: its attributes, its state and its panels, bound together so that the element need not know their types.
import type { CSSResultGroup, TemplateResult } from 'lit';
import type { Field } from '../state/field.js';
import type { OnChange } from '../state/figure-model.js';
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
  openPanels: string[];
  drawers: string[];
  styles: CSSResultGroup;
  create(onChange: OnChange): { model: Model; view(host: Host): TemplateResult };
}

export function figureKind<M extends Model>(
  tag: string,
  fields: object,
  panels: readonly Panel<M>[],
  createModel: (onChange: OnChange) => M,
): FigureKind {
  const table: [string, Field<unknown>][] = Object.entries(fields);
  const namesOf = (isDrawer: boolean): string[] =>
    panels.filter(({ place }) => (place === 'drawer') === isDrawer).map(({ name }) => name);
  return {
    tag,
    properties: table.flatMap(([field, { forms, initial }]) => [
      { name: field, field, form: 0, initial },
      ...forms.flatMap(({ property }, form) => (property ? [{ name: property, field, form }] : [])),
    ]),
    openPanels: ['inputs', ...namesOf(false)],
    drawers: namesOf(true),
    styles: figureStyles(panels),
    create(onChange) {
      const model = createModel(onChange);
      return { model, view: (host) => figureView({ ...host, model }, panels) };
    },
  };
}
