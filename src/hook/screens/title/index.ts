import {
  Colour,
  contains,
  flipBook,
  type Button,
  type GameScreen,
  type Menu,
  type Rect,
  type Screen,
  type Sprite,
} from '../../../kit/index.js';
import { Pose } from '../../art/boat.js';
import { CRAB, FISH, JELLYFISH, STINGER } from '../../art/pieces.js';
import type { Game, Place } from '../../context.js';
import { SURFACE, sway } from '../../draw/basics.js';
import { drawBoat } from '../../draw/boat.js';
import { drawKelp } from '../../draw/deep.js';
import { paintReef } from '../../draw/reef.js';
import { drawBubbles, drawWaves, paintWater } from '../../draw/sea.js';
import { drawSky } from '../../draw/sky.js';
import { createMenu, openMenu, textButton } from '../../ui/menu.js';
import { KEY_MENU_SKIN } from '../../ui/widgets.js';
import { drawLogo, EYELET_X } from './logo.js';

const FIRST_ROW = ['levels', 'daily'] as const;
const OTHER_ROWS = ['aquarium', 'settings', 'about'] as const;
const MENU_TOP = 78;
const ROW_HEIGHT = 12;

/** The two ways to play stand side by side, over a list of the rest. Each part is a menu, and one has the focus. */
export function createTitleScreen(game: Game): GameScreen {
  function createPart(places: readonly Exclude<Place, 'title' | 'play'>[], area: Rect, columns: number): Menu {
    const part = createMenu(game, {
      items: places.map((place) =>
        textButton(game, `title.${place}`, () => {
          game.goTo(place);
        }),
      ),
      area,
      columns,
      rowHeight: ROW_HEIGHT,
      skin: {
        item(screen, item, box, focused, index): void {
          KEY_MENU_SKIN.item(screen, item, box, focused && part === current, index);
        },
      },
    });
    return part;
  }
  const row = createPart(FIRST_ROW, { x: 16, y: MENU_TOP, width: 96, height: ROW_HEIGHT }, FIRST_ROW.length);
  const list = createPart(OTHER_ROWS, { x: 32, y: MENU_TOP + ROW_HEIGHT, width: 64, height: 3 * ROW_HEIGHT }, 1);
  let current = row;
  const crosses = (button: Button): boolean =>
    current === row ? button === 'down' : button === 'up' && list.focus === 0;

  return {
    enter(): void {
      current = row;
      row.focus = list.focus = 0;
      openMenu(game, row, 'Hook');
    },
    enabled: (button) => crosses(button) || current.enabled(button),
    press(button, repeat): void {
      if (!crosses(button)) {
        current.press(button, repeat);
        return;
      }
      current = current === row ? list : row;
      list.focus = 0;
      game.events.emit('cue', 'move');
      game.host.announce(current.describe());
    },
    point(pointer): void {
      if (pointer.pressed) current = [row, list].find((part) => contains(part.scroller.area, pointer)) ?? current;
      current.point(pointer);
    },
    draw(screen): void {
      drawScenery(screen, game.reducedMotion ? 0 : game.tick);
      row.draw(screen);
      list.draw(screen);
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
