import { Colour, flipBook, type GameScreen, type Screen, type Sprite } from '../../../kit/index.js';
import { Pose } from '../../art/boat.js';
import { CRAB, FISH, JELLYFISH, STINGER } from '../../art/pieces.js';
import type { Game } from '../../context.js';
import { SURFACE, sway } from '../../draw/basics.js';
import { drawBoat } from '../../draw/boat.js';
import { drawKelp } from '../../draw/deep.js';
import { paintReef } from '../../draw/reef.js';
import { drawBubbles, drawWaves, paintWater } from '../../draw/sea.js';
import { drawSky } from '../../draw/sky.js';
import { createMenu, menuScreen, openMenu, textButton } from '../../ui/menu.js';
import { drawLogo, EYELET_X } from './logo.js';

const PLACES = ['levels', 'aquarium', 'settings', 'about'] as const;

export function createTitleScreen(game: Game): GameScreen {
  const menu = createMenu(game, {
    items: PLACES.map((place) =>
      textButton(game, `title.${place}`, () => {
        game.goTo(place);
      }),
    ),
    area: { x: 32, y: 78, width: 64, height: 48 },
    rowHeight: 12,
  });
  return {
    ...menuScreen(() => menu),
    enter(): void {
      menu.focus = 0;
      openMenu(game, menu, 'Hook');
    },
    draw(screen): void {
      drawScenery(screen, game.reducedMotion ? 0 : game.tick);
      menu.draw(screen);
    },
  };
}

const LOGO_X = 9;
const LOGO_Y = 35;
const LINE_X = LOGO_X + EYELET_X;

const REEF = [
  ...Array<string>(7).fill('................'),
  '#...............',
  '##.............#',
  '##............##',
  '###...........##',
  '################',
];

const fishAt = flipBook(FISH, 16);
const crabAt = flipBook(CRAB, 32);
const stingerAt = flipBook(STINGER, 16);
const jellyfishAt = flipBook(JELLYFISH, 32);

let water: Sprite | undefined;
let reef: Sprite | undefined;

/** The play screen's boat and sea, with the logo on the line. */
function drawScenery(screen: Screen, tick: number): void {
  drawSky(screen, tick);
  screen.sprite((water ??= paintWater()), 0, SURFACE);
  drawBubbles(screen, tick);
  screen.sprite(fishAt(tick), (((tick >> 3) + 34) % 168) - 20, 84 + sway(tick >> 2, 1));
  screen.sprite(fishAt(tick >> 1), 140 - (((tick >> 4) + 36) % 168), 100, true);
  drawKelp(screen, 27, 122, 27, tick, Colour.forest, Colour.green);
  drawKelp(screen, 99, 122, 18, tick, Colour.forest, Colour.green);
  drawBoat(screen, tick % 200 > 190 ? Pose.blinking : Pose.waiting, LINE_X, 0, tick);
  drawWaves(screen, tick);
  screen.sprite((reef ??= paintReef({ line: 0, goal: {}, rows: REEF })), 0, SURFACE);
  screen.sprite(crabAt(tick), 102, 112);
  const float = 76 + sway(tick >> 3, 2);
  screen.sprite(stingerAt(tick), 114, float + 7);
  screen.sprite(jellyfishAt(tick), 114, float);
  screen.fillRect(LINE_X, SURFACE - 1, 1, LOGO_Y - SURFACE, Colour.white);
  drawLogo(screen, LOGO_X, LOGO_Y, tick);
}
