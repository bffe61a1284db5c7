// A stand-in for a PICO-8 HTML export: a classic script of globals that keeps the same contract, at 30 frames a second.
/* global Module, pico8_buttons, pico8_state, pico8_mouse, pico8_audio_context, download_browser_file */
var cart = { frames: 0, seen: [], second: [], typed: '', rawKeys: [], pauses: 0, mouse: [], clicks: [], samples: 0 };

(function () {
  Module.canvas.width = Module.canvas.height = 128;
  const context = Module.canvas.getContext('2d');
  const voice = pico8_audio_context.createScriptProcessor(1024, 1, 1);
  voice.onaudioprocess = () => cart.samples++;
  voice.connect(pico8_audio_context.destination);

  // A real one types an event's `key`, and presses these buttons for its `keyCode`, besides those that the page holds.
  const OWN_KEYS = [
    { 37: 1, 39: 2, 38: 4, 40: 8, 90: 16, 67: 16, 78: 16, 88: 32, 86: 32, 77: 32 },
    { 83: 1, 70: 2, 69: 4, 68: 8, 9: 16, 16: 16, 87: 16, 81: 32, 65: 32 },
  ];
  const PAUSE_KEYS = [13, 19, 80];
  const down = new Set();
  document.addEventListener('keydown', ({ key, keyCode }) => {
    if (key.length === 1) cart.typed += key;
    if (PAUSE_KEYS.includes(keyCode)) cart.pauses++;
    if (keyCode) down.add(keyCode);
  });
  document.addEventListener('keyup', ({ keyCode }) => down.delete(keyCode));
  const buttonsOf = (player) => [...down].reduce((bits, key) => bits | OWN_KEYS[player][key], pico8_buttons[player]);

  // What a real one does for `extcmd("audio_end")`, `extcmd("screen")` and `dset`.
  cart.saveSound = () => download_browser_file('cart.wav', btoa('RIFF\xff'));
  cart.saveScreen = () => {
    const holder = document.body.appendChild(document.createElement('div'));
    holder.append(Object.assign(document.createElement('img'), { src: Module.canvas.toDataURL() }));
  };
  cart.saveData = () => {
    const request = indexedDB.open('/user_data');
    request.onupgradeneeded = () => request.result.createObjectStore('FILE_DATA').put('data', 'cdata');
  };

  // An older one knows nothing of `pico8_mouse`, and listens on its canvas.
  const older = document.currentScript.src.endsWith('?older');
  const heardMouse = [0, 0, 0];
  for (const type of ['mousemove', 'mousedown', 'mouseup']) {
    Module.canvas.addEventListener(type, ({ pageX, pageY, button }) => {
      const { width, height } = Module.canvas.getBoundingClientRect();
      heardMouse.splice(0, 2, (pageX * 128) / width, (pageY * 128) / height);
      if (type !== 'mousemove') heardMouse[2] ^= button === 2 ? 2 : 1;
    });
  }

  let looks = 0;
  function look() {
    requestAnimationFrame(look);
    const [buttons, second] = [buttonsOf(0), buttonsOf(1)];
    // Like a real one, it takes a while to start.
    if (++looks < 10 || looks % 2) return;
    pico8_state.frame_number = ++cart.frames;
    const mouse = older ? heardMouse : pico8_mouse;
    if (buttons && buttons !== cart.last) cart.seen.push(buttons);
    if (second && second !== cart.lastSecond) cart.second.push(second);
    if (buttons & ~cart.last & 64) cart.pauses++;
    if (mouse[2] !== (cart.clicks.at(-1) ?? 0)) cart.clicks.push(mouse[2]);
    Object.assign(cart, { last: buttons, lastSecond: second, rawKeys: [...down] });
    if (mouse[2]) cart.mouse = mouse.slice(0, 2);
    // One of the 16 further colours.
    context.fillStyle = '#125359';
    context.fillRect(0, 0, 128, 128);
  }
  requestAnimationFrame(look);
})();
