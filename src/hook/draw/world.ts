import type { Screen, Sprite } from '../../kit/index.js';
import { Pose } from '../art/boat.js';
import type { Playback } from '../playback.js';
import { hookedCreature, type Level } from '../rules/index.js';
import { drawBoard, drawSeaweed } from './board.js';
import { drawBoat } from './boat.js';
import { drawCounters } from './counters.js';
import { drawEffects } from './effects.js';
import { LINE_X } from './line.js';
import { leftOf, SURFACE } from './metrics.js';
import { paintReef } from './reef.js';
import { drawBubbles, drawWaves, paintWater } from './sea.js';
import { drawSky } from './sky.js';
import { drawTie } from './tie.js';

/** The picture of one level. What never moves is painted once. */
export class World {
  private readonly water = paintWater();
  private readonly reef: Sprite;

  constructor(private readonly level: Level) {
    this.reef = paintReef(level);
  }

  draw(screen: Screen, view: Playback, isWon: boolean, tick: number): void {
    const { state } = view;
    const strain = hookedCreature(state) ? 3 + ((tick >> 3) & 1) : 0;
    const idle = tick % 200 > 190 ? Pose.blinking : Pose.waiting;
    const pose = isWon ? Pose.cheering : strain ? Pose.hauling : idle;
    drawSky(screen, tick);
    screen.sprite(this.water, 0, SURFACE);
    drawBubbles(screen, tick);
    drawSeaweed(screen, this.level, tick);
    drawCounters(screen, state);
    drawBoat(screen, pose, leftOf(state.trail[0] ?? state.hook) + LINE_X, strain, tick);
    drawWaves(screen, tick);
    screen.sprite(this.reef, 0, SURFACE);
    drawTie(screen, this.level, view, tick);
    drawBoard(screen, view, tick);
    drawEffects(screen, view.effects);
  }
}
