import { Application, BufferImageSource, Sprite, Texture, TextureStyle } from 'pixi.js';
import { cachedCase, deviceSize, imageOf, movingFrame, SIDE } from './game.js';
import { probe } from './probe.js';

export async function start(): Promise<void> {
  TextureStyle.defaultOptions.scaleMode = 'nearest';
  const app = new Application();
  const [{ image, layout }] = await Promise.all([
    cachedCase(),
    app.init({ ...deviceSize, preference: 'webgl', antialias: false }),
  ]);
  document.body.appendChild(app.canvas).style.cssText = 'display: block; width: 100vw; height: 100vh';

  const images = Array.from({ length: 16 }, (_, frame) => new Uint8Array(imageOf(movingFrame(frame)).data.buffer));
  const source = new BufferImageSource({ resource: images[0], width: SIDE, height: SIDE, format: 'rgba8unorm' });
  app.stage.addChild(
    new Sprite({ texture: Texture.from(image), x: layout.grid.x, y: layout.grid.y, scale: layout.caseScale }),
    new Sprite({ texture: new Texture({ source }), x: layout.game.x, y: layout.game.y, scale: layout.gameScale }),
  );
  app.ticker.add(() => {
    source.resource = images[probe.frames++ & 15] as Uint8Array;
    source.update();
  });
  app.render();
}
