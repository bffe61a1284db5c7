import Phaser from 'phaser';
import { cachedCase, deviceSize, imageOf, movingFrame, SIDE } from './game.js';
import { probe } from './probe.js';

function run(
  config: Phaser.Types.Core.GameConfig,
  create: (scene: Phaser.Scene) => void,
  update?: () => void,
): Promise<void> {
  const scene = {
    create(this: Phaser.Scene): void {
      create(this);
      this.game.events.once(Phaser.Core.Events.POST_RENDER, () => this.game.events.emit('shown'));
    },
    update,
  };
  const game = new Phaser.Game({
    type: Phaser.WEBGL,
    pixelArt: true,
    banner: false,
    audio: { noAudio: true },
    ...config,
    scene,
  });
  return new Promise((shown) => game.events.once('shown', shown));
}

export async function start(): Promise<void> {
  const { image, layout } = await cachedCase();
  const images = Array.from({ length: 16 }, (_, frame) => imageOf(movingFrame(frame)));
  let texture: Phaser.Textures.CanvasTexture;
  await run(
    { ...deviceSize, scale: { zoom: 1 / devicePixelRatio } },
    (scene) => {
      scene.textures.createCanvas('case', image.width, image.height)?.draw(0, 0, image as unknown as HTMLImageElement);
      texture = scene.textures.createCanvas('game', SIDE, SIDE) as Phaser.Textures.CanvasTexture;
      scene.add.image(layout.grid.x, layout.grid.y, 'case').setOrigin(0).setScale(layout.caseScale);
      scene.add.image(layout.game.x, layout.game.y, 'game').setOrigin(0).setScale(layout.gameScale);
    },
    () => texture.putData(images[probe.frames++ & 15] as ImageData, 0, 0).refresh(),
  );
}
