import { Colour, contains, flipBook, type GameScreen, type Screen, type Sprite } from '../../../kit/index.js';
import { BUBBLE } from '../../art/icons.js';
import type { Game } from '../../context.js';
import { fillRoundedRect, sway, WIDTH } from '../../draw/basics.js';
import { KINDS, stockOf, type Stock } from '../../progress.js';
import { BACK_AREA, drawBackKey, drawCentred } from '../../ui/widgets.js';
import { BOOKS, drawResidents, drawShadows, moveResidents, residentsOf, type Resident } from './creatures.js';
import { decorFor, type Ornament } from './decor.js';
import { Ending } from './ending.js';
import { Food } from './food.js';
import { paintBed, paintCabinet, paintWater, TANK } from './tank.js';

interface Contents {
  stock: Stock;

  residents: Resident[];
  decor: Ornament[];
}

const MOST_SHOWN = 999;
const bubbleAt = flipBook(BUBBLE, 16, { repeat: 'once' });

export function createAquariumScreen(game: Game): GameScreen {
  const food = new Food();
  let backdrops: Record<'water' | 'bed' | 'cabinet', Sprite> | undefined;
  let contents: Contents | undefined;
  let ending: Ending | undefined;

  function fill(): Contents {
    const stock = stockOf(game.save.data);

    return { stock, residents: residentsOf(stock, game.tick), decor: decorFor(stock.solved) };
  }

  function describe(): void {
    game.host.announce(game.text('say.aquarium', contents?.stock));
  }

  function act(x?: number, y?: number): void {
    if (ending?.playing) {
      ending.finish();
      game.events.emit('cue', 'choose');
      describe();
      return;
    }
    food.drop(x, y);
    game.events.emit('cue', 'adjust');
    game.host.announce(game.text('say.fed'));
  }

  /** During the ending, going back only skips it. */
  function back(): void {
    if (ending?.playing) {
      act();
      return;
    }
    game.events.emit('cue', 'back');
    game.goTo('title');
  }

  return {
    enter(visit): void {
      contents = fill();
      ending = game.ending ? new Ending(game, visit) : undefined;
      if (!ending) describe();
    },
    enabled: (button) => button === 'a' || button === 'b',
    press(button, repeat): void {
      if (repeat) return;
      if (button === 'a') act();
      else back();
    },
    point({ x, y, pressed }): void {
      if (!pressed) return;
      if (contains(BACK_AREA, { x, y })) back();
      else act(x, y);
    },
    update(): void {
      food.update();
      if (contents) moveResidents(contents.residents, food, game.tick, ending?.parade ?? false);
    },
    draw(screen): void {
      backdrops ??= { water: paintWater(), bed: paintBed(), cabinet: paintCabinet() };
      const { stock, residents, decor } = (contents ??= fill());
      const tick = game.reducedMotion ? 0 : game.tick;
      screen.clear(Colour.navy);
      screen.clip(TANK.left, TANK.top, TANK.right - TANK.left, TANK.bottom - TANK.top);
      screen.sprite(backdrops.water, 0, 0);
      drawShadows(screen, residents, game.tick);
      ending?.drawBehind(screen);
      screen.sprite(backdrops.bed, 0, 0);
      for (const drawOrnament of decor) drawOrnament(screen, tick);
      drawAir(screen, tick);
      drawResidents(screen, residents, game.tick, ending?.isDark ?? false);
      food.draw(screen);
      ending?.drawAngler(screen, tick);
      screen.clip();
      screen.sprite(backdrops.cabinet, 0, 0);
      drawCentred(screen, game.text('aquarium.title'), WIDTH / 2, 5, Colour.yellow);
      drawBackKey(screen);
      if (ending?.playing) ending.drawCaption(screen);
      else drawCounters(screen, stock);
    },
  };
}

/** Ripples under the hood, and bubbles from the chest. */
function drawAir(screen: Screen, tick: number): void {
  for (let x = TANK.left; x < TANK.right; x += 2) {
    screen.fillRect(x, TANK.top + 2 + sway(x * 3 - (tick >> 2), 1), 2, 1, Colour.white);
  }
  screen.swap(Colour.blue, Colour.white);
  for (let bubble = 0; bubble < 6; bubble++) {
    const risen = ((tick >> 2) + bubble * bubble * 5 + bubble * 7) % 76;
    screen.sprite(bubbleAt(risen), 87 + sway(risen * 3 + bubble * 9, 2), 93 - risen);
  }
  screen.resetSwaps();
}

function drawCounters(screen: Screen, stock: Stock): void {
  for (const [index, kind] of KINDS.entries()) {
    const x = 2 + index * 25;
    const count = String(Math.min(stock[kind], MOST_SHOWN));
    fillRoundedRect(screen, x, 114, 24, 12, Colour.navy);
    screen.sprite(BOOKS[kind][0], x + 1, 115);
    drawCentred(screen, count, x + 17, 118, count === '0' ? Colour.indigo : Colour.white);
  }
}
