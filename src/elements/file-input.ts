import type { LoadSource } from '../state/measurement/load-source.js';

/** Lets the reader drop or paste a measurement anywhere on the element, while `isAllowed`. */
export function acceptFiles(
  host: HTMLElement,
  source: LoadSource,
  isAllowed: () => boolean,
  onHover: (isOver: boolean) => void,
): void {
  const take = (event: Event, data: DataTransfer | null): void => {
    const [file] = data?.files ?? [];
    const content = data?.getData('text/plain') ?? '';
    // One line is a value for the field that has the focus. A spreadsheet offers a picture of its cells as a file too.
    const isTable = /\S\s*[\r\n]\s*\S/.test(content.slice(0, 1e4)) && !(file && event.type === 'drop');
    if (!isAllowed() || !(file || isTable)) return;
    event.preventDefault();
    event.stopPropagation();
    if (isTable) source.paste(content);
    else source.open(file);
  };
  host.addEventListener('paste', (event) => take(event, event.clipboardData));
  host.addEventListener('dragover', (event) => {
    if (!isAllowed() || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    onHover(true);
  });
  host.addEventListener('dragleave', () => onHover(false));
  host.addEventListener('drop', (event) => {
    onHover(false);
    take(event, event.dataTransfer);
  });
}
