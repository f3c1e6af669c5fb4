// Runs in the page, and reads a screenshot of it.

/** `ink(x, y)` is how far a pixel is from the page's background, from 0 to 1. */
export async function readScreenshot(base64) {
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
  const { width, height } = image;
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const grey = (x, y) => data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3).reduce((sum, one) => sum + one, 0);
  const background = grey(5, 5);
  return (x, y) => {
    if (x >= width || y >= height) throw new Error(`${x}, ${y} is outside the screenshot`);
    return Math.abs(grey(x, y) - background) / (3 * 255);
  };
}

/** The pixels from one edge to another. */
export const span = (from, to) =>
  Array.from({ length: Math.max(0, Math.round(to) - Math.round(from)) }, (_, index) => Math.round(from) + index);

/** For each box, the share of its pixels that are not background. */
export async function coverage(base64, boxes) {
  const ink = await readScreenshot(base64);
  return boxes.map(({ left, right, top, bottom }) => {
    const pixels = span(top, bottom).flatMap((y) => span(left, right).map((x) => ink(x, y)));
    return pixels.filter((amount) => amount > 0.01).length / pixels.length;
  });
}
