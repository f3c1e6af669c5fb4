import { css, html, nothing, type TemplateResult } from 'lit';
import { downloadsOf, htmlOf } from '../state/exports.js';
import { messageOf } from '../state/inputs.js';
import type { SceneContext } from './context.js';
import { button, message } from './controls.js';

const KEEP_URL_MS = 60_000;

function save(fileName: string, text: string): void {
  const type = fileName.endsWith('.svg') ? 'image/svg+xml' : 'application/octet-stream';
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}

export function exportView({ tag, model, scene, display, setDisplay }: SceneContext): TemplateResult {
  const copy = async (): Promise<void> => {
    const text = htmlOf(tag, model, display.opened);
    // A frame or an insecure page may have no clipboard. The text is shown in any case, to be copied by hand.
    const isOnClipboard = await navigator.clipboard?.writeText(text).then(
      () => true,
      () => false,
    );
    setDisplay({ copied: { html: text, isOnClipboard } });
  };
  const download = (fileName: string, write: () => string): void => {
    try {
      save(`${tag}-${fileName}`, write());
      setDisplay({ exportError: undefined });
    } catch (error) {
      setDisplay({ exportError: messageOf(error) });
    }
  };
  const { copied } = display;
  return html`<div class="actions">
      ${downloadsOf(scene, model.source.measured).map(([label, fileName, write]) => button(label, () => download(fileName, write)))}${button('Copy HTML', copy, 'primary')}
    </div>
    ${message('export', display.exportError)}
    <p class="aside" role="status">
      ${copied && (copied.isOnClipboard ? 'Copied to the clipboard:' : 'Select this and copy it:')}
    </p>
    ${copied ? html`<textarea readonly rows="3" aria-label="HTML of this figure" .value=${copied.html}></textarea>` : nothing}`;
}

export const exportStyles = css`
  textarea {
    width: 100%;
    padding-block: 4px;
    font-family: monospace;
    resize: vertical;
  }
`;
