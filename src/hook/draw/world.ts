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
import { drawWaves, paintBoardWater } from './sea.js';
import { applyTint, drawSky, MORNING, type Daylight } from './sky.js';
import { drawSnag } from './snag.js';

let water: Sprite | undefined;

/** The picture of one level. What never moves is painted once, when it is first drawn. */
export class World {
  /** False hides the first level's guide, which lies where the signs of a hint and a pause do. */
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
    const lineX = leftOf(state.trail[0] ?? state.hook) + LINE_X;
    const plate = light.isNight ? Colour.black : Colour.navy;
    drawSky(screen, tick, light);
    applyTint(screen, light.sea);
    screen.sprite((water ??= paintBoardWater()), 0, SURFACE);
    screen.resetSwaps();
    drawSeaweed(screen, this.level, tick);
    drawBoat(screen, pose, lineX, strain, tick);
    applyTint(screen, light.sea);
    drawWaves(screen, tick);
    screen.resetSwaps();
    screen.sprite((this.reef ??= paintReef(this.level)), 0, SURFACE);
    drawCounters(screen, view, plate, reducedMotion);
    if (this.showsGoalGuide) drawGoalGuide(screen, this.level, state, lineX, tick);
    drawBoard(screen, view, tick);
    drawSnag(screen, view, lineX, reducedMotion);
    drawEffects(screen, view.effects, reducedMotion);
  }
}
