import { expectPixels, grid, shownGame } from './game-picture.js';

// Pages of our own that do what engines' pages do. The test server serves each from its address.

export const pageUrl = (html) => `/game/index.html?html=${encodeURIComponent(html)}`;

const COLOURS = ['e01010', '10c020', '2030f0', 'f0f0a0', '202020'];
/** No two neighbours are alike, so a doubled or dropped row or column shows. */
const patternAt = (x, y) => COLOURS[(x + 2 * y) % 5];

/** Defines `paint(canvas, width, height)`, which fills a canvas of any size with the pattern on that grid. */
export const PAINT = `<script>
  function paint(canvas, width = canvas.width, height = canvas.height) {
    const small = Object.assign(document.createElement('canvas'), { width, height });
    const colours = ${JSON.stringify(COLOURS)}.map((hex) => hex.match(/../g).map((byte) => parseInt(byte, 16)).concat(255));
    const image = new ImageData(width, height);
    for (let at = 0; at < width * height; at++) image.data.set(colours[(at % width + 2 * Math.floor(at / width)) % 5], at * 4);
    small.getContext('2d').putImageData(image, 0, 0);
    if (!canvas.dataset.webgl) {
      const context = Object.assign(canvas.getContext('2d'), { imageSmoothingEnabled: false });
      return context.drawImage(small, 0, 0, canvas.width, canvas.height);
    }
    const gl = canvas.getContext('webgl2', { antialias: false });
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, image);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, gl.createFramebuffer());
    gl.framebufferTexture2D(gl.READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, gl.getParameter(gl.TEXTURE_BINDING_2D), 0);
    gl.blitFramebuffer(0, 0, width, height, 0, canvas.height, canvas.width, 0, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  }
</script>`;

/** Pixel-art games, each with its grid. */
export const PIXEL_GAMES = {
  'a bordered canvas under a heading': [
    `<!doctype html>${PAINT}<h1 style="margin: 9.3px">A heading</h1>
    <canvas id="c" width="67" height="45" style="margin-left: 3.4px; border: 3px solid; padding: 2px"></canvas>
    <footer>A footer</footer><script>paint(c)</script>`,
    67,
    45,
  ],
  'a canvas of a fractional size': [
    `<!doctype html>${PAINT}<body style="background: #00f"><canvas id="c" width="67" height="45" data-webgl="2"
      style="margin: 2.2px 5.7px; width: 133.3px"></canvas><script>paint(c)</script>`,
    67,
    45,
  ],
  'a picture that its engine has enlarged': [
    `${PAINT}<center><canvas id="c" width="672" height="448"></canvas></center><script>paint(c, 96, 64)</script>`,
    96,
    64,
  ],
  'a WebGL canvas in a shadow root, fitted to the window': [
    `<!doctype html>${PAINT}<div id="app"></div><script>
      app.attachShadow({ mode: 'open' }).innerHTML = '<canvas width="80" height="64" data-webgl="2" ' +
        'style="position: fixed; inset: 0; width: 100%; height: 100%; object-fit: contain"></canvas>';
      paint(app.shadowRoot.firstChild);
    </script>`,
    80,
    64,
  ],
};

/** Notes keys and focus in `heard`, and draws on every frame. */
export const KEY_LOGGER = `<!doctype html><canvas id="c" width="64" height="64"></canvas><script>
  var heard = [];
  var metEarly = !String(Element.prototype.requestFullscreen).includes('[native code]');
  for (const type of ['keydown', 'keyup']) {
    addEventListener(type, (event) => heard.push([event.isTrusted && 'real', event.repeat && 'repeat', type, event.code].filter(Boolean).join(' ')));
  }
  for (const type of ['focus', 'blur']) addEventListener(type, () => heard.push(type));
  requestAnimationFrame(function draw() {
    c.getContext('2d').fillRect(0, 0, 64, 64);
    requestAnimationFrame(draw);
  });
</script>`;

/** Leaves the page with one case, as `element`, that plays this page. `gameWindow()` then gives the game's window. */
export function showPage(page, html, attributes = {}, css = 'height: 100dvh') {
  return page.evaluate(
    (attributes, css) => {
      window.element = document.createElement('pocket-case');
      window.gameWindow = () => element.shadowRoot.querySelector('iframe').contentWindow;
      window.errors = [];
      element.addEventListener('error', ({ message }) => errors.push(message));
      element.style.cssText = css;
      for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
      document.body.replaceChildren(element);
      return element.ready;
    },
    { src: pageUrl(html), ...attributes },
    css,
  );
}

/** Checks that the screen shows the pattern on this grid, each of its pixels a plain square, and nothing else. */
export async function expectPattern(page, width, height) {
  expectPixels(await shownGame(page), grid(width, height, patternAt));
}
