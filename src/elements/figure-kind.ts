// A tag's declaration joined to the views of its panels, so that the element need not know the type of its model.
import type { CSSResultGroup, TemplateResult } from 'lit';
import { BROWSER_FEATURES } from '../features/browser.js';
import { defaultPanelsOf, type TagDeclaration } from '../state/declare/tag-declaration.js';
import type { FigureValues } from '../state/fields/figure-fields.js';
import type { OnChange } from '../state/model/figure-model.js';
import type { Model } from '../state/model/model.js';
import type { BrowserFeatures, Host, PanelView } from '../views/context.js';
import { figureStyles, figureView } from '../views/figure/figure.js';

export interface FigureKind extends TagDeclaration {
  /** The names of the panels that are open by default, and of the drawers. The playground lists them. */
  openPanels(values: FigureValues): string[];
  drawers: string[];
  features: BrowserFeatures;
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
    features: BROWSER_FEATURES,
    styles: figureStyles(panels, BROWSER_FEATURES),
    create(onChange) {
      const model = declaration.createModel(BROWSER_FEATURES, onChange);
      return { model, view: (host) => figureView({ ...host, model }, panels) };
    },
  };
}
