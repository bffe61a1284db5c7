import {
  Colour,
  dither,
  parseSprite,
  parseSprites,
  Screen,
  spawn,
  type Rect,
  type Sprite,
} from '../../../kit/index.js';
import { parseOutlined } from '../../art/sheet.js';
import { fillRoundedRect, scatter } from '../../draw/basics.js';
import { GOAL_ICONS } from '../../draw/counters.js';
import type { Mark } from '../../progress.js';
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
  3.. 7c. .c. 944 d0d .a. 8.8 ..7 ... .d. .7.
  .3. ccc .e. 4.9 000 999 888 777 aaa ddd fff
  .3. ccc .c. 494 d0d .9. 2.2 7.7 a99 a99 f.e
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
    sheet.fillRect(x, y, TILE, TILE, Colour.purple);
    if (row === ROWS - 1) sheet.fillRect(x, y + 1, TILE, 2, Colour.peach);
    else if (row === 0 || isOpen(column, row - 1)) sheet.fillRect(x, y, TILE, 1, Colour.pink);
    else if (scatter(column, row) % 4 === 0) sheet.pixel(x + 1, y + 1, Colour.navy);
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

export const CARD_AREA: Rect = { x: 6, y: 76, width: 116, height: 52 };

const MIDDLE = 88;
const GOAL_WIDTH = 18;

/** The signboard with the chosen level's picture, and its goal or what will unlock it. */
export class Card {
  readonly #preview: Sprite;
  readonly #goals: { icon: Sprite; count: string }[];
  readonly #lock: Paragraph;

  constructor(
    level: Level,
    private readonly name: string,
    private readonly mark: Mark,
    lockText: string,
  ) {
    this.#preview = paintPreview(level);
    this.#lock = new Paragraph(54).set(lockText);
    this.#goals = GOAL_KINDS.filter((kind) => level.goal[kind]).map((kind) => ({
      icon: GOAL_ICONS[kind],
      count: String(level.goal[kind]),
    }));
  }

  draw(screen: Screen): void {
    const { x, y, width, height } = CARD_AREA;
    const { mark } = this;
    drawPanel(screen, x, y, width, height);
    screen.sprite(this.#preview, x + 4, y + 4);
    screen.fillRect(x + 52, y + 3, 2, height - 6, Colour.orange);
    drawCentred(screen, this.name, MIDDLE + 1, y + 9, Colour.navy);
    screen.fillRect(MIDDLE - 24, y + 18, 50, 1, Colour.peach);
    if (mark !== 'new') screen.sprite(MARKS[mark], MIDDLE - 4, y + (mark === 'locked' ? 20 : 37));
    if (mark === 'locked') {
      this.#lock.draw(screen, MIDDLE + 1, y + 32, Colour.purple);
      return;
    }
    const goals = this.#goals;
    const top = y + (mark === 'new' ? 27 : 23);
    for (const [index, goal] of goals.entries()) {
      const left = MIDDLE + 2 + (index - goals.length / 2) * GOAL_WIDTH;
      fillRoundedRect(screen, left - 1, top - 1, GOAL_WIDTH - 1, 12, Colour.navy);
      screen.sprite(goal.icon, left, top);
      screen.text(goal.count, left + 10, top + 3, Colour.white);
    }
  }
}
