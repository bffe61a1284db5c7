// The editor draws nothing of its own: every picture in it is cut from the game's.
import { World } from '../../../hook/draw/world.js';
import { Playback } from '../../../hook/playback.js';
import { startState, type Level } from '../../../hook/rules/index.js';
import { Screen, type Rect } from '../../../kit/index.js';
import { colours } from '../../../palette/index.js';
import { paintSlots } from '../dom.js';

/** A level at rest, as the game shows it. */
export function drawLevel(level: Level): Screen {
  const screen = new Screen();
  // With its id, the first level would show its lesson.
  const { line, goal, rows } = level;
  new World({ line, goal, rows }).draw(screen, new Playback(startState(level)), true, 0);
  return screen;
}

/** Shows a part of a screen on a canvas. Default: the whole screen. */
export function showScreen(canvas: HTMLCanvasElement, screen: Screen, part?: Rect): void {
  const { x, y, width, height } = part ?? { x: 0, y: 0, width: screen.width, height: screen.height };
  const cut = new Screen(width, height);
  cut.sprite(screen, -x, -y);
  paintSlots(canvas, cut.pixels, cut, colours);
}
