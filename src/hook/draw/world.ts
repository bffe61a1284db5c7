import { Colour, type Screen, type Sprite } from '../../kit/index.js';
import { Pose } from '../art/boat.js';
import type { Playback } from '../playback.js';
import { hookedCreature, type Level } from '../rules/index.js';
import { leftOf, SURFACE } from './basics.js';
import { drawBoard, drawSeaweed, LINE_X } from './board.js';
import { drawBoat } from './boat.js';
import { drawCounters } from './counters.js';
import { drawEffects } from './effects.js';
import { drawGoalGuide } from './goal-guide.js';
import { paintReef } from './reef.js';
import { drawBubbles, drawWaves, paintWater } from './sea.js';
import { applyTint, drawSky, MORNING, type Daylight } from './sky.js';

let water: Sprite | undefined;

/** The picture of one level. What never moves is painted once, when it is first drawn. */
export class World {
  /** False hides the first level's guide, whose dashes would be mistaken for a hint's. */
  showsGoalGuide = true;
  private reef: Sprite | undefined;

  constructor(
    private readonly level: Level,
    private readonly light: Daylight = MORNING,
  ) {}

  /** With `reducedMotion`, only what the player moves is animated. */
  draw(screen: Screen, view: Playback, reducedMotion: boolean, time: number): void {
    const { light } = this;
    const { state } = view;
    const tick = reducedMotion ? 0 : time;
    const strain = hookedCreature(state) ? 3 + ((tick >> 3) & 1) : 0;
    const idle = tick % 200 > 190 ? Pose.blinking : Pose.waiting;
    const pose = strain ? Pose.hauling : view.isWon ? Pose.cheering : idle;
    drawSky(screen, tick, light);
    applyTint(screen, light.sea);
    screen.sprite((water ??= paintWater()), 0, SURFACE);
    drawBubbles(screen, tick);
    screen.resetSwaps();
    drawSeaweed(screen, this.level, tick);
    drawCounters(screen, state, light.isNight ? Colour.black : Colour.navy);
    drawBoat(screen, pose, leftOf(state.trail[0] ?? state.hook) + LINE_X, strain, tick);
    applyTint(screen, light.sea);
    drawWaves(screen, tick);
    screen.resetSwaps();
    screen.sprite((this.reef ??= paintReef(this.level)), 0, SURFACE);
    if (this.showsGoalGuide) drawGoalGuide(screen, this.level, view, tick);
    drawBoard(screen, view, tick);
    drawEffects(screen, view.effects, reducedMotion);
  }
}
