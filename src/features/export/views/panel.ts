// Files to save, and the tag to copy.
import { html, nothing, type TemplateResult } from 'lit';
import { say } from '../../../core/phrase.js';
import { toHtml } from '../../../core/text/markup.js';
import { BUILDER_TAG, builderTagOf, type CopiedTag } from '../../../state/model/copied-tag.js';
import type { PanelView, SceneContext } from '../../../views/context.js';
import { button } from '../../../views/controls/controls.js';
import { copy, downloadButtons, lastExport, pageOf, savedView, savingStyles } from '../../../views/controls/saving.js';
import { downloadsOf } from '../downloads.js';

function exportView(context: SceneContext): TemplateResult {
  const { tag, model, scene, words } = context;
  const copyAs = (name: string, { attributes, data }: CopiedTag, event: Event): void =>
    void copy(context, 'export', toHtml(name, attributes, data), pageOf(event));
  const copyTag = (event: Event): void => copyAs(tag, context.copiedTag(), event);
  const copyBuilder = (event: Event): void => copyAs(BUILDER_TAG, builderTagOf(model, scene), event);
  const canRebuild = tag !== BUILDER_TAG && scene.design.parts.length > 0 && !scene.isExercise;
  const downloads = downloadButtons(context, 'export', downloadsOf(scene, model.source.measured, words));
  return html`<div class="actions">
      ${downloads}${canRebuild ? button(words(say('export.copyBuilder', 'Copy as builder')), copyBuilder) : nothing}${button(words(say('export.copyHtml', 'Copy HTML')), copyTag, 'primary')}
    </div>
    ${savedView(context, 'export')}`;
}

export const exportPanel: PanelView = {
  dependsOn: (context) => [context.scene, lastExport.get(context)],
  view: exportView,
  styles: savingStyles,
};
