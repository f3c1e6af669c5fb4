export const PATIENCE = 60_000;

/** Waits until `check` stops throwing. Pages update a frame or a message after the input. */
export async function eventually(check) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

/** Waits for a node. Puppeteer's `waitForSelector` watches only the document, so it misses a change in a shadow root. */
export const appears = (pageOrFrame, selector) =>
  eventually(async () => {
    const node = await pageOrFrame.$(selector);
    if (!node) throw new Error(`${selector} did not appear`);
    return node;
  });
