// Buttons that save a file or copy a text, and the message that follows a press.
import { css, html, nothing, type TemplateResult } from 'lit';
import { complaintOf } from '../../core/input-error.js';
import { say, verbatim, type Phrase } from '../../core/phrase.js';
import { Scene } from '../../state/scene/scene.js';
import type { SceneContext } from '../context.js';
import { putOnClipboard } from '../dom/clipboard.js';
import { PanelState } from '../panel-state.js';
import { button, message } from './controls.js';

export interface Download {
  label: Phrase;
  fileName: string;
  write(): string;
}

/** A browser may still be reading the file this long after the click. */
const KEEP_URL_MS = 60_000;

/** The result of the last press. It is shown until the scene changes. */
export const lastExport = new PanelState<{
  scene: Scene;
  panel: string;
  status?: Phrase;
  text?: string;
  error?: Phrase;
}>();

function save(page: Document, fileName: string, text: string): void {
  const type = fileName.endsWith('.svg') ? 'image/svg+xml' : 'application/octet-stream';
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(page.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}

function download(context: SceneContext, panel: string, { fileName, write }: Download, page: Document): void {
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
    lastExport.set(context, isFramed ? { scene, panel, status, text } : undefined);
  } catch (error) {
    lastExport.set(context, { scene, panel, error: complaintOf(error)(verbatim(fileName)) });
  }
}

/** The text is shown in any case, to be copied by hand. */
export async function copy(context: SceneContext, panel: string, text: string, page: Document): Promise<void> {
  const isOnClipboard = await putOnClipboard(page, text);
  const status = isOnClipboard
    ? say('export.copied', 'Copied to the clipboard:')
    : say('export.copyByHand', 'Select this and copy it:');
  lastExport.set(context, { scene: context.scene, panel, status, text });
}

export const pageOf = ({ target }: Event): Document => (target as Element).ownerDocument;

export const downloadButtons = (context: SceneContext, panel: string, files: Download[]): TemplateResult[] =>
  files.map((file) => button(context.words(file.label), (event) => download(context, panel, file, pageOf(event))));

/** The result of the last export, shown only in the panel whose button was pressed. */
export function savedView(context: SceneContext, panel: string): TemplateResult {
  const { scene, words } = context;
  const last = lastExport.get(context);
  const { status = '', text, error } = last?.scene === scene && last.panel === panel ? last : {};
  return html`${message(panel, error && words(error))}
    <p class="aside" role="status">${words(status)}</p>
    ${text ? html`<textarea readonly rows="3" aria-label=${words(say('export.text', 'Text to copy'))} .value=${text}></textarea>` : nothing}`;
}

export const savingStyles = css`
  textarea {
    width: 100%;
    padding-block: 0.3em;
    font-family: monospace;
    resize: vertical;
  }
`;
