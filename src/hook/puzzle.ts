import type { Choice, Game } from './context.js';
import { dailyLevel, dayNumber } from './daily/index.js';
import { daylightOf, MORNING, type Daylight } from './draw/sky.js';
import { levels, pars } from './levels/index.js';
import { withDailyWin, withWin } from './progress.js';
import { isSolved, type History, type Level } from './rules/index.js';
import type { Playing, Save } from './save.js';

/** A level as the play screen needs it, wherever it comes from. */
export interface Puzzle {
  readonly level: Level;
  readonly light: Daylight;
  /** The solver's fewest casts, if they are known beforehand. */
  readonly par?: number | undefined;
  /** The moves to go on from. */
  readonly moves: string;
  title(): string;
  /** Puts the moves, or the win, in the save. */
  store(history: History): void;
}

/** Each day's light is that of a level this much further on, so that the sky differs from one day to the next. */
const DAYLIGHT_STRIDE = 11;

const movesIn = (playing: Playing | undefined, id: string): string => (playing?.level === id ? playing.moves : '');

export function openPuzzle(game: Game, choice: Choice): Puzzle {
  if ('index' in choice) return openShipped(game, choice.index);
  if ('date' in choice) return openDaily(game, choice.date);
  return {
    level: choice.shared,
    light: MORNING,
    moves: '',
    title: () => game.text('play.shared'),
    store: () => undefined,
  };
}

function openShipped(game: Game, index: number): Puzzle {
  const level = levels[index] ?? levels[0];
  const { id } = level;
  return {
    level,
    light: daylightOf(index),
    par: pars[index],
    moves: movesIn(game.save.data.playing, id),
    title: () => game.text('play.level', { number: index + 1 }),
    store({ moves, turn }): void {
      game.save.change((save): Save =>
        isSolved(turn.state) ? withWin(save, id, turn) : { ...save, playing: { level: id, moves } },
      );
    },
  };
}

function openDaily(game: Game, date: string): Puzzle {
  const level = dailyLevel(date);
  return {
    level,
    light: daylightOf(Math.abs(dayNumber(date)) * DAYLIGHT_STRIDE),
    par: level.par,
    moves: movesIn(game.save.data.playingDaily, date),
    title: () => game.text('daily.title'),
    store({ moves, turn }): void {
      game.save.change((save): Save =>
        isSolved(turn.state) ? withDailyWin(save, date, turn) : { ...save, playingDaily: { level: date, moves } },
      );
    },
  };
}
