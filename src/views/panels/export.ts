// Files to save, and the tag to copy.
import { css, html, nothing, type TemplateResult } from 'lit';
import { toHtml } from '../../core/files/write/markup.js';
import { complaintOf } from '../../core/input-error.js';
import { say, verbatim, type Phrase } from '../../core/phrase.js';
import { BUILDER_TAG, builderTagOf, type CopiedTag } from '../../state/copied-tag.js';
import { downloadsOf, type Download } from '../../state/downloads.js';
import type { Model } from '../../state/model.js';
import type { Scene } from '../../state/scene.js';
import { putOnClipboard } from '../clipboard.js';
import type { SceneContext } from '../context.js';
import { button, message } from '../controls.js';
import { PanelState, type Drawer } from '../panel.js';

const KEEP_URL_MS = 60_000;

/** What the last button did. It is shown for as long as the scene that it came from. */
const lastExport = new PanelState<{ scene: Scene; status?: Phrase; text?: string; error?: Phrase }>();

function save(page: Document, fileName: string, text: string): void {
  const type = fileName.endsWith('.svg') ? 'image/svg+xml' : 'application/octet-stream';
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(page.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}

function download(context: SceneContext, { fileName, write }: Download, page: Document): void {
  const { scene, tag } = context;
  try {
    const [name, text] = [`${tag}-${fileName}`, write()];
    save(page, name, text);
    // A sandbox that forbids downloads says nothing, and cannot be asked.
    const isFramed = page.defaultView !== page.defaultView?.top;
    const status = say(
      'export.mayBeBlocked',
      'If {file} was not saved, this frame does not allow downloads. Copy its text instead:',
      { file: verbatim(name) },
    );
    lastExport.set(context, isFramed ? { scene, status, text } : undefined);
  } catch (error) {
    lastExport.set(context, { scene, error: complaintOf(error)(verbatim(fileName)) });
  }
}

/** The text is shown in any case, to be copied by hand. */
async function copy(context: SceneContext, text: string, page: Document): Promise<void> {
  const isOnClipboard = await putOnClipboard(page, text);
  const status = isOnClipboard
    ? say('export.copied', 'Copied to the clipboard:')
    : say('export.copyByHand', 'Select this and copy it:');
  lastExport.set(context, { scene: context.scene, status, text });
}

const pageOf = ({ target }: Event): Document => (target as Element).ownerDocument;

function exportView(context: SceneContext): TemplateResult {
  const { tag, model, scene, words } = context;
  const last = lastExport.get(context);
  const { status = '', text, error } = last?.scene === scene ? last : {};
  const copyAs = (name: string, { attributes, data }: CopiedTag, event: Event): void =>
    void copy(context, toHtml(name, attributes, data), pageOf(event));
  const copyTag = (event: Event): void => copyAs(tag, context.copiedTag(), event);
  const copyBuilder = (event: Event): void => copyAs(BUILDER_TAG, builderTagOf(model, scene), event);
  const canRebuild = tag !== BUILDER_TAG && scene.design.parts.length > 0 && !scene.isExercise;
  const downloads = downloadsOf(scene, model.source.measured, words).map((file) =>
    button(words(file.label), (event) => download(context, file, pageOf(event))),
  );
  return html`<div class="actions">
      ${downloads}${canRebuild ? button(words(say('export.copyBuilder', 'Copy as builder')), copyBuilder) : nothing}${button(words(say('export.copyHtml', 'Copy HTML')), copyTag, 'primary')}
    </div>
    ${message('export', error && words(error))}
    <p class="aside" role="status">${words(status)}</p>
    ${text ? html`<textarea readonly rows="3" aria-label=${words(say('export.text', 'Text to copy'))} .value=${text}></textarea>` : nothing}`;
}

export const exportPanel: Drawer<Model, 'export'> = {
  name: 'export',
  place: 'drawer',
  title: say('panel.export', 'Export'),
  dependsOn: (context) => [context.scene, lastExport.get(context)],
  view: exportView,
  styles: css`
    textarea {
      width: 100%;
      padding-block: 0.3em;
      font-family: monospace;
      resize: vertical;
    }
  `,
};
