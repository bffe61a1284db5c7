/** `late` makes its context only after the case has met the canvas. */
export const SELDOM_GAMES = [
  { type: 'webgl', alpha: true, late: false },
  { type: 'webgl2', alpha: false, late: true },
];

/** Runs in the page. Gives `element` a WebGL canvas that is not preserved, and returns the red drawn and shown in each frame. */
export const drawSeldom = async ({ type, alpha, late }) => {
  const canvas = element.appendChild(Object.assign(document.createElement('canvas'), { width: 32, height: 32 }));
  if (late) await nextFrames(3);
  const gl = canvas.getContext(type, { alpha });
  const probe = new OffscreenCanvas(1, 1).getContext('2d');
  const [shown, drawn] = [[], []];
  await nextFrames(3);
  // This loop's callbacks come after the case's. It draws in every fourth frame, and looks once a frame has ended.
  for (let frame = 0; frame < 12; frame++) {
    await nextFrames(1);
    const red = 50 * (1 + (frame >> 2));
    if (frame % 4 === 0) gl.clearColor(red / 255, 0, 0, 1);
    if (frame % 4 === 0) gl.clear(gl.COLOR_BUFFER_BIT);
    await new Promise((resolve) => setTimeout(resolve));
    // In a stack the game has the front canvas to itself.
    const front = element.shadowRoot.querySelector('canvas:last-child');
    const { x, y } = front.previousSibling ? { x: 0, y: 0 } : element.layout.game;
    probe.drawImage(front, -x, -y);
    shown.push(probe.getImageData(0, 0, 1, 1).data[0]);
    drawn.push(red);
  }
  return { shown, drawn };
};
