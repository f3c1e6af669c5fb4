/** Returns whether the text reached the clipboard. A frame or an insecure page may have no clipboard. */
export const putOnClipboard = async (page: Document, text: string): Promise<boolean> =>
  page.defaultView?.navigator.clipboard?.writeText(text).then(
    () => true,
    () => false,
  ) ?? false;
