/** One recording case on tests/pages/cases.html, with a text box after it. `open` comes from `useBrowser`. */
export async function openCase(open, { attributes = {}, css = '', ...options } = {}) {
  const page = await open('/tests/pages/cases.html', { width: 500, height: 640, touch: true, ...options });
  await page.evaluate(
    (css, attributes) => {
      window.events = [];
      for (const type of ['buttondown', 'buttonup']) {
        document.addEventListener(type, (event) => events.push(`${type} ${event.detail.button}`));
      }
      const ready = addCase(`width: 360px; height: 560px; margin: 10px; ${css}`, attributes);
      document.body.append(document.createElement('input'));
      return ready;
    },
    css,
    attributes,
  );
  /** What the scene holds now, and the presses that it has seen since the last call. */
  const seen = (updates = 2) =>
    page.evaluate(async (updates) => {
      await nextUpdates(updates);
      return { held: cases[0].scene.held, pressed: cases[0].scene.pressed.splice(0) };
    }, updates);
  return { page, seen };
}
