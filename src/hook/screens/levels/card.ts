import { Colour, type Rect, type Screen, type Sprite } from '../../../kit/index.js';
import { GOAL_ICONS } from '../../draw/counters.js';
import { drawPlate } from '../../draw/plate.js';
import { GOAL_KINDS, type Level } from '../../rules/index.js';
import { drawCentred, drawPanel, Paragraph } from '../../ui/index.js';
import { MARKS } from './art.js';
import { paintPreview } from './preview.js';
import type { Mark } from './progress.js';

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
    for (let index = 0; index < goals.length; index++) {
      const goal = goals[index];
      if (!goal) continue;
      const left = MIDDLE + 2 + (index - goals.length / 2) * GOAL_WIDTH;
      drawPlate(screen, left - 1, top - 1, GOAL_WIDTH - 1, 12, Colour.navy);
      screen.sprite(goal.icon, left, top);
      screen.text(goal.count, left + 10, top + 3, Colour.white);
    }
  }
}
