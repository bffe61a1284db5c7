import { Colour, type Screen } from '../../kit/index.js';
import { EFFECT_TICKS, type Effect } from '../playback.js';
import type { GameEvent } from '../rules/index.js';
import { wayOfBoat } from './boat.js';
import { LINE_X } from './line.js';
import { leftOf, SURFACE, topOf } from './metrics.js';
import { drawPiece } from './pieces.js';
import { sway } from './scatter.js';

const SPRAY: Partial<Record<GameEvent['type'], number>> = {
  hooked: Colour.white,
  dropped: Colour.lightGrey,
  landed: Colour.white,
  smashed: Colour.brown,
  inked: Colour.indigo,
  stung: Colour.yellow,
  cut: Colour.pink,
  soaked: Colour.indigo,
};

export function drawEffects(screen: Screen, effects: readonly Effect[]): void {
  for (let index = 0; index < effects.length; index++) {
    const effect = effects[index];
    if (!effect) continue;
    const colour = SPRAY[effect.event.type];
    if (colour !== undefined) drawSpray(screen, effect, colour);
    if (effect.event.type === 'landed') drawLeap(screen, effect);
  }
}

function drawSpray(screen: Screen, { event, age }: Effect, colour: number): void {
  if (age >= 16) return;
  const reach = 5 + sway(age, 5);
  const size = age < 9 ? 2 : 1;
  for (let angle = 4; angle < 64; angle += 8) {
    const x = leftOf(event.tile) + 3 + sway(angle + 16, reach);
    screen.fillRect(x, topOf(event.tile) + 3 + sway(angle, reach), size, size, colour);
  }
}

/** The catch flies out of the water, over the angler and into the bucket. */
function drawLeap(screen: Screen, { event, thing, age }: Effect): void {
  const way = wayOfBoat(leftOf(event.tile) + LINE_X);
  const part = ((age * 32) / EFFECT_TICKS) | 0;
  const x = leftOf(event.tile) - way * ((part * 29) >> 5);
  drawPiece(screen, thing, x, SURFACE - (part >> 1) - sway(part, 20), age * 4, way > 0);
}
