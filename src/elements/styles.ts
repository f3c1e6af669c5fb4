// A constructed style sheet belongs to one document, so an element that is moved into another needs sheets made there.
import { adoptStyles, type CSSResultOrNative } from 'lit';

const foreignSheets = new WeakMap<Document, Map<CSSResultOrNative, CSSStyleSheet>>();

const textOf = (style: CSSResultOrNative): string =>
  'cssText' in style ? style.cssText : Array.from(style.cssRules, ({ cssText }) => cssText).join('');

export function applyStyles(root: ShadowRoot, styles: CSSResultOrNative[]): void {
  const page = root.ownerDocument;
  if (page === document) return adoptStyles(root, styles);
  const view = page.defaultView;
  if (!view) return;
  const sheets = foreignSheets.get(page) ?? new Map<CSSResultOrNative, CSSStyleSheet>();
  foreignSheets.set(page, sheets);
  root.adoptedStyleSheets = styles.map((style) => {
    const sheet = sheets.get(style) ?? new view.CSSStyleSheet();
    if (!sheets.has(style)) sheet.replaceSync(textOf(style));
    sheets.set(style, sheet);
    return sheet;
  });
}
