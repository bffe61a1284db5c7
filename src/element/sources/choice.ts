import { readAttribute } from '../attributes.js';
import { sceneSource } from '../scene-source.js';
import type { Scene } from '../scene.js';
import type { Source } from '../source.js';
import { canvasSource } from './canvas-source.js';
import { pico8Source } from './pico8-source.js';

/** A scene, the URL of a PICO-8 export, or a child canvas. */
export type Game = Scene | string | HTMLCanvasElement;

export function gameOf(element: HTMLElement, scene: Scene | undefined): Game | undefined {
  return scene ?? readAttribute(element, 'pico8') ?? element.querySelector('canvas') ?? undefined;
}

export function sourceOf(element: HTMLElement, game: Game): Source {
  if (typeof game === 'string') return pico8Source(game);
  return 'draw' in game ? sceneSource(game) : canvasSource(element, game);
}
