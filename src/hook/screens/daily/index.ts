import { Colour, parseSprite, type GameScreen, type Menu, type Screen } from '../../../kit/index.js';
import type { Game } from '../../context.js';
import { dailyLevel, daysBefore, localDate } from '../../daily/index.js';
import { fillRoundedRect } from '../../draw/basics.js';
import { drawDeep } from '../../draw/deep.js';
import { MOST_STARS, starsFor, streakOf } from '../../progress.js';
import type { Save } from '../../save.js';
import { createMenu, menuScreen, openMenu, textButton } from '../../ui/menu.js';
import { drawText, widthOf } from '../../ui/text.js';
import { BACK_AREA, drawCentred, drawHeading } from '../../ui/widgets.js';
import { Card, CARD_SIZE, MARKS } from '../levels/card.js';
import { copyButton } from './result.js';

const CARD_TOP = 18;
const WEEK = { days: 7, x: 8, y: 82, dayWidth: 16, height: 19 };
const STREAK_TOP = WEEK.y + WEEK.height + 1;
const FLAME = parseSprite(`
  ..8..
  .88..
  .898.
  89a98
  89a98
  .898.
`);

const today = (): string => localDate(new Date());

/** The stars of each of the seven days up to a date. A day that was not won has none. */
function weekUpTo(last: string, { days }: Save): { date: string; stars: number }[] {
  return Array.from({ length: WEEK.days }, (_, day) => {
    const date = daysBefore(last, WEEK.days - 1 - day);
    const casts = days[date];
    return { date, stars: casts === undefined ? 0 : starsFor(casts, dailyLevel(date).par) };
  });
}

/** Each day is its number, over a gold star for par, a silver one for another win, or a dot. */
function drawWeek(screen: Screen, week: Day['week']): void {
  for (const [day, { date, stars }] of week.entries()) {
    const isToday = day === week.length - 1;
    const x = WEEK.x + day * WEEK.dayWidth;
    const { y, height } = WEEK;
    fillRoundedRect(screen, x, y, 15, height, isToday ? Colour.white : Colour.indigo);
    fillRoundedRect(screen, x + 1, y + 1, 13, height - 2, Colour.navy);
    drawCentred(screen, String(Number(date.slice(-2))), x + 7, y + 3, isToday ? Colour.white : Colour.lightGrey);
    if (stars === 0) {
      screen.fillRect(x + 6, y + 13, 3, 1, Colour.indigo);
      continue;
    }
    if (stars < MOST_STARS) {
      screen.swap(Colour.yellow, Colour.lightGrey);
      screen.swap(Colour.orange, Colour.indigo);
    }
    screen.sprite(MARKS.solved, x + 3, y + 8);
    screen.resetSwaps();
  }
}

function drawStreak(screen: Screen, words: string): void {
  const width = FLAME.width + 3 + widthOf(words);
  const left = (screen.width - width) >> 1;
  screen.sprite(FLAME, left, STREAK_TOP + 2);
  drawText(screen, words, left + FLAME.width + 3, STREAK_TOP + 3, Colour.yellow);
}

/** What the screen shows for one date and one state of the save. */
class Day {
  readonly date = today();
  readonly save: Save;
  readonly menu: Menu;
  readonly streak: string;
  readonly card: Card;
  readonly week: ReturnType<typeof weekUpTo>;

  constructor(game: Game) {
    const { date } = this;
    const level = dailyLevel(date);
    this.save = game.save.data;
    this.streak = game.text('daily.streak', { count: streakOf(this.save, date) });
    this.week = weekUpTo(date, this.save);
    this.card = new Card(game, { level, name: date, par: level.par, best: this.save.days[date] });
    const play = textButton(game, 'title.levels', () => {
      game.play({ date });
    });
    this.menu = createMenu(game, {
      items: [play, copyButton(game, date)],
      area: { x: 4, y: 113, width: 120, height: 14 },
      rowHeight: 14,
      columns: 2,
      backArea: BACK_AREA,
      back(): void {
        game.goTo('title');
      },
    });
  }
}

/** Today's puzzle, the last week's results, and the streak. */
export function createDailyScreen(game: Game): GameScreen {
  let shown: Day | undefined;
  /** Midnight may pass, or another tab may win, while the screen is shown. */
  const day = (): Day => (shown?.date === today() && shown.save === game.save.data ? shown : (shown = new Day(game)));
  const buttons = menuScreen(() => day().menu);
  let touchedCard = false;
  return {
    ...buttons,
    enter(): void {
      shown = undefined;
      const { menu, date, save, streak } = day();
      const status = date in save.days ? ` ${game.text('say.solved')}` : '';
      openMenu(game, menu, `${game.text('daily.title')}. ${date}.${status} ${streak}`);
    },
    point(pointer): void {
      const onCard = pointer.y >= CARD_TOP && pointer.y < WEEK.y;
      if (pointer.pressed) touchedCard = onCard;
      if (!touchedCard) buttons.point?.(pointer);
      else if (pointer.released && onCard) game.play({ date: day().date });
    },
    draw(screen): void {
      const { card, menu, week, streak } = day();
      drawDeep(screen, game.reducedMotion ? 0 : game.tick);
      drawHeading(screen, game.text('daily.title'));
      // The kelp would show between the days, and behind the streak.
      screen.fillRect(WEEK.x - 2, WEEK.y - 2, CARD_SIZE.width, screen.height, Colour.navy);
      card.draw(screen, CARD_TOP);
      drawWeek(screen, week);
      drawStreak(screen, streak);
      menu.draw(screen);
    },
  };
}
