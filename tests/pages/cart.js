// A stand-in for a PICO-8 HTML export: a classic script of globals that keeps the same contract, at 30 frames a second.
/* global Module, pico8_buttons, pico8_state, pico8_mouse, pico8_audio_context */
var cart = { frames: 0, seen: [], mouse: [], samples: 0 };

(function () {
  Module.canvas.width = Module.canvas.height = 128;
  const context = Module.canvas.getContext('2d');
  const voice = pico8_audio_context.createScriptProcessor(1024, 1, 1);
  voice.onaudioprocess = () => cart.samples++;
  voice.connect(pico8_audio_context.destination);

  let looks = 0;
  function look() {
    requestAnimationFrame(look);
    const buttons = pico8_buttons[0];
    // Like a real one, it takes a while to start.
    if (++looks < 10 || looks % 2) return;
    pico8_state.frame_number = ++cart.frames;
    if (buttons && buttons !== cart.last) cart.seen.push(buttons);
    cart.last = buttons;
    if (pico8_mouse[2]) cart.mouse = pico8_mouse.slice(0, 2);
    // One of the 16 further colours.
    context.fillStyle = '#125359';
    context.fillRect(0, 0, 128, 128);
  }
  requestAnimationFrame(look);
})();
