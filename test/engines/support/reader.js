// What a reader does with a real mouse and real keys. Targets are those of in-page.js.

export const control = (name) => ({ selector: 'input, select, button, [role=slider]', name });
export const field = (name) => ({ selector: 'input[type=text]', name });

/** A point in a box, by shares of its size. */
export const pointIn = ({ left, top, width, height }, across = 0.5, down = 0.5) => [
  Math.round(left + across * width),
  Math.round(top + down * height),
];

export function readerOf(engine) {
  const page = (name, ...values) => engine.call('in-page', name, ...values);
  const click = async (target) => {
    await engine.moveMouse(...pointIn(await page('boxOf', target)));
    await engine.pressMouse();
    await engine.releaseMouse();
    await page('settle');
  };
  return {
    page,
    click,
    /** Replaces a field's text. */
    async type(name, text) {
      await click(field(name));
      await page('selectText', field(name));
      await engine.type(text);
    },
    async drag([fromX, fromY], [toX, toY]) {
      await engine.moveMouse(fromX, fromY);
      await engine.pressMouse();
      for (const share of [0.25, 0.5, 0.75, 1])
        await engine.moveMouse(Math.round(fromX + share * (toX - fromX)), Math.round(fromY + share * (toY - fromY)));
      await engine.releaseMouse();
      await page('settle');
    },
  };
}
