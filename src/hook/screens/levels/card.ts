import { Colour, dither, parseSprite, parseSprites, Screen, spawn, type Sprite } from '../../../kit/index.js';
import { parseOutlined } from '../../art/sheet.js';
import type { Game } from '../../context.js';
import { fillRoundedRect, scatter } from '../../draw/basics.js';
import { GOAL_ICONS } from '../../draw/counters.js';
import { MOST_STARS, type Mark } from '../../progress.js';
import { COLUMNS, GOAL_KINDS, ROWS, type Level } from '../../rules/index.js';
import { drawCentred, drawPanel, Paragraph } from '../../ui/widgets.js';

const [solved, playing, locked] = parseOutlined(`
  ...a... ...7... ..666..
  ..a7a.. ..888.. .6...6.
  aaa7aa9 .8e888. .6...6.
  .aaaa9. .88882. aaaaaa9
  ..aa9.. .77776. aaa1aa9
  .aa.99. ..776.. aaa1aa9
  .9...9. ...6... 9999999
`) as readonly [Sprite, Sprite, Sprite];

export const MARKS = { solved, playing, locked } satisfies Partial<Record<Mark, Sprite>>;

const SYMBOLS = 'wJ|%~fckoOs';
const TILES = parseSprites(`
  3.. 7c. .a. f.4 0d0 .a. 8.8 ..7 bbb bbb .7.
  .3. ccc .c. .4. d0d 999 888 777 aaa 000 fff
  .3. ccc .a. 4.f 0d0 .9. 2.2 7.7 aaa 000 f.e
`);

/** A tile's symbol at 3 × 3 pixels. Water, home and coral have none. */
function miniatureOf(symbol: string): Sprite | undefined {
  return TILES[SYMBOLS.indexOf(/\d/.test(symbol) ? 's' : symbol)];
}

const LITTLE_BOAT = parseSprite(`
  ...aa...11.
  ..aaaa.1..7
  ...ff.1...7
  ...b34....7
  44444444..7
  .888882...7
`);

const TILE = 3;
const SKY = 8;
const WIDTH = COLUMNS * TILE;

/** A level at 3 × 3 pixels a tile, under a strip of sky. */
function paintPreview({ rows }: Level): Sprite {
  const sheet = new Screen(WIDTH, SKY + ROWS * TILE);
  sheet.clear(Colour.navy);
  sheet.fillRect(0, 0, WIDTH, SKY + 1, Colour.blue);
  sheet.pattern(dither(8));
  sheet.fillRect(0, SKY + 1, WIDTH, 1, Colour.blue);
  sheet.fillRect(0, SKY - 1, WIDTH, 1, Colour.white);
  sheet.pattern();
  sheet.camera(0, -SKY);
  const isOpen = (column: number, row: number): boolean => (rows[row]?.[column] ?? '#') !== '#';
  for (const [column, row] of spawn<[number, number]>(rows, { '#': (...place) => place })) {
    const x = column * TILE;
    const y = row * TILE;
    sheet.fillRect(x, y, TILE, TILE, Colour.indigo);
    if (row === ROWS - 1) sheet.fillRect(x, y + 1, TILE, 2, Colour.peach);
    else if (row === 0 || isOpen(column, row - 1)) sheet.fillRect(x, y, TILE, 1, Colour.pink);
    else if (scatter(column, row) % 4 === 0) sheet.pixel(x + 1, y + 1, Colour.lightGrey);
  }
  rows.forEach((symbols, row) => {
    Array.from(symbols).forEach((symbol, column) => {
      const sprite = miniatureOf(symbol);
      if (sprite) sheet.sprite(sprite, column * TILE, row * TILE);
    });
  });
  const lineX = (rows[0]?.indexOf('@') ?? 0) * TILE + 1;
  const turned = lineX < LITTLE_BOAT.width;
  sheet.sprite(LITTLE_BOAT, turned ? lineX : lineX + 1 - LITTLE_BOAT.width, -LITTLE_BOAT.height, turned);
  sheet.fillRect(lineX, 0, 1, TILE, Colour.white);
  return sheet;
}

const SMALL_STAR = parseSprite(`
  ..a..
  aaaaa
  .aaa.
  .a.a.
`);

/** Three small stars, 17 × 4 pixels, of which some are lit. They need a dark ground. */
export function drawSmallStars(screen: Screen, x: number, y: number, lit: number, unlit: number): void {
  for (let star = 0; star < MOST_STARS; star++) {
    if (star === lit) screen.swap(Colour.yellow, unlit);
    screen.sprite(SMALL_STAR, x + star * (SMALL_STAR.width + 1), y);
  }
  screen.resetSwaps();
}

export const CARD_SIZE = { width: 116, height: 63 };

const LEFT = 6;
const MIDDLE = 88;
const GOAL_WIDTH = 18;

/** What a card tells of a level. */
export interface CardFacts {
  level: Level;
  name: string;
  par: number;
  /** The fewest casts that the player has won it in. */
  best: number | undefined;
  /** What will open it, if it is locked. */
  lock?: string | undefined;
}

/** The signboard with a level's name and picture, and its goal, par and best result, or what will unlock it. */
export class Card {
  readonly #preview: Sprite;
  readonly #lock = new Paragraph(54);

  constructor(
    private readonly game: Game,
    private readonly facts: CardFacts,
  ) {
    this.#preview = paintPreview(facts.level);
  }

  draw(screen: Screen, y: number): void {
    const { game } = this;
    const { name, par, best, lock } = this.facts;
    drawPanel(screen, LEFT, y, CARD_SIZE.width, CARD_SIZE.height);
    drawCentred(screen, name, LEFT + CARD_SIZE.width / 2, y + 6, Colour.navy);
    screen.fillRect(LEFT + 3, y + 14, CARD_SIZE.width - 6, 1, Colour.orange);
    screen.sprite(this.#preview, LEFT + 4, y + 15);
    screen.fillRect(LEFT + 52, y + 15, 1, CARD_SIZE.height - 18, Colour.orange);
    if (lock) {
      screen.sprite(MARKS.locked, MIDDLE - 4, y + 22);
      this.#lock.set(lock).draw(screen, MIDDLE + 1, y + 37, Colour.purple);
      return;
    }
    const top = y + (best === undefined ? 25 : 20);
    this.#drawGoals(screen, top);
    drawCentred(screen, game.text('play.par', { par }), MIDDLE + 1, top + 17, Colour.navy);
    if (best === undefined) return;
    const colour = best <= par ? Colour.forest : Colour.purple;
    drawCentred(screen, game.text('levels.best', { casts: best }), MIDDLE + 1, top + 28, colour);
  }

  #drawGoals(screen: Screen, top: number): void {
    const { goal } = this.facts.level;
    const kinds = GOAL_KINDS.filter((kind) => goal[kind]);
    for (const [index, kind] of kinds.entries()) {
      const left = MIDDLE + 2 + (index - kinds.length / 2) * GOAL_WIDTH;
      fillRoundedRect(screen, left - 1, top - 1, GOAL_WIDTH - 1, 12, Colour.navy);
      screen.sprite(GOAL_ICONS[kind], left, top);
      screen.text(String(goal[kind]), left + 10, top + 3, Colour.white);
    }
  }
}
