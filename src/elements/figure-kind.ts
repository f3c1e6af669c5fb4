// A tag's declaration joined to the views of its panels, so that the element need not know the type of its model.
import type { CSSResultGroup, TemplateResult } from 'lit';
import { defaultPanelsOf, type TagDeclaration } from '../state/declare/tag-declaration.js';
import type { FigureValues } from '../state/fields/figure-fields.js';
import type { OnChange } from '../state/model/figure-model.js';
import type { Model } from '../state/model/model.js';
import type { Host, PanelView } from '../views/context.js';
import { figureStyles, figureView } from '../views/figure/figure.js';

export interface FigureKind extends TagDeclaration {
  /** The names of the panels that are open by default, and of the drawers. The playground lists them. */
  openPanels(values: FigureValues): string[];
  drawers: string[];
  styles: CSSResultGroup;
  create(onChange: OnChange): { model: Model; view(host: Host): TemplateResult };
}

export function figureKind<M extends Model, PanelName extends string>(
  declaration: TagDeclaration<M, PanelName>,
  views: Record<NoInfer<PanelName>, PanelView<NoInfer<M>>>,
): FigureKind {
  const panels = declaration.panels.map((panel) => ({ ...panel, ...views[panel.name] }));
  return {
    ...declaration,
    openPanels: (values) => defaultPanelsOf(declaration, values),
    drawers: panels.filter(({ place }) => place === 'drawer').map(({ name }) => name),
    styles: figureStyles(panels),
    create(onChange) {
      const model = declaration.createModel(onChange);
      return { model, view: (host) => figureView({ ...host, model }, panels) };
    },
  };
}
