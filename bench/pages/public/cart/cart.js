// A stand-in for a PICO-8 export. It changes every pixel in each frame, or with `?answering` is white while O is down.
/* global Module, pico8_buttons */
(function () {
  const O_BUTTON = 16;
  const answering = document.currentScript.src.endsWith('?answering');
  const context = Module.canvas.getContext('2d');
  const image = context.createImageData(128, 128);
  const pixels = new Uint32Array(image.data.buffer);
  let frames = 0;
  function loop() {
    requestAnimationFrame(loop);
    const answer = pico8_buttons[0] & O_BUTTON ? 0xffe8f1ff : 0xff000000;
    pixels.fill(answering ? answer : 0xff000000 | (frames++ & 0xff));
    context.putImageData(image, 0, 0);
  }
  requestAnimationFrame(loop);
})();
