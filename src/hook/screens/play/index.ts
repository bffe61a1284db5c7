import {
  Colour,
  dither,
  type Button,
  type GameScreen,
  type Pointer,
  type Screen,
  type Visit,
} from '../../../kit/index.js';
import type { Game } from '../../context.js';
import { leftOf, TILE, topOf } from '../../draw/basics.js';
import { canPress, type Move, type State } from '../../rules/index.js';
import { Attempt } from './attempt.js';
import { Gestures } from './gestures.js';
import { drawSign, HintView } from './hint-view.js';
import { createPausePanel } from './pause-panel.js';
import { createWinPanel } from './win-panel.js';

export function createPlayScreen(game: Game): GameScreen {
  return new PlayScreen(game);
}

const MOVES = { up: 'U', down: 'D', left: 'L', right: 'R', a: 'O' } as const;
const TITLE_TICKS = 80;
const REFUSAL_TICKS = 24;

/** A cross on a tile that the hook cannot reach. */
function drawRefusal(screen: Screen, tile: number): void {
  for (const [size, colour] of [
    [3, Colour.navy],
    [1, Colour.white],
  ] as const) {
    for (let step = 1; step < TILE - 1; step++) {
      const y = topOf(tile) + step - (size >> 1);
      for (const x of [step, TILE - 1 - step]) screen.fillRect(leftOf(tile) + x - (size >> 1), y, size, size, colour);
    }
  }
}

/** The board, with the pause or win panel over it. */
class PlayScreen implements GameScreen {
  readonly #game: Game;
  readonly #gestures = new Gestures({
    state: (): State => this.#attempt.turn.state,
    move: (moves): void => {
      if (canPress(this.#attempt.turn, moves.charAt(0) as Move)) this.#move(moves);
    },
    pause: (): void => {
      this.#togglePause();
    },
    refuse: (tile): void => {
      this.#game.events.emit('cue', 'back');
      this.#refusal = { tile, until: this.#game.tick + REFUSAL_TICKS };
    },
  });
  /** How much of the picture is still dark, in sixteenths. */
  readonly #fade = { cover: 0 };
  #opened: Attempt | undefined;
  #visit: Visit | undefined;
  #panel: GameScreen | undefined;
  #hint: HintView | undefined;
  #refusal = { tile: 0, until: 0 };
  #isPaused = false;
  #showsTitle = false;
  /**
   * Whether the latest press was made on the board. If it closed a panel instead, holding it must not move the hook.
   */
  #mayRepeat = false;

  constructor(game: Game) {
    this.#game = game;
  }

  get #attempt(): Attempt {
    return (this.#opened ??= new Attempt(this.#game));
  }

  enter(visit: Visit): void {
    this.#visit = visit;
    if (this.#game.isPaused) {
      this.#panel?.enter?.(visit);
      return;
    }
    this.#opened = this.#panel = this.#hint = undefined;
    this.#isPaused = this.#showsTitle = false;
    this.#fade.cover = 0;
    if (this.#attempt.isWon) this.#attempt.store();
    this.#attempt.introduce();
  }

  enabled(button: Button): boolean {
    if (button === 'menu') return true;
    if (button === 'b') return this.#isPaused || canPress(this.#attempt.turn, 'Z');
    return this.#panel?.enabled?.(button) ?? canPress(this.#attempt.turn, MOVES[button]);
  }

  press(button: Button, repeat: boolean): void {
    if (repeat && (button === 'a' || button === 'menu')) return;
    if (!repeat) this.#mayRepeat = !this.#isPaused;
    if (button === 'menu') this.#togglePause();
    else if (this.#panel && (this.#isPaused || button !== 'b')) this.#panel.press?.(button, repeat);
    else if (this.#mayRepeat) this.#play(button);
  }

  point(pointer: Pointer): void {
    if (this.#panel) {
      this.#gestures.cancel();
      this.#panel.point?.(pointer);
      return;
    }
    this.#gestures.read(pointer);
  }

  update(): void {
    const attempt = this.#attempt;
    attempt.think();
    if (this.#isPaused) return;
    const { view, isWon } = attempt;
    view.update();
    this.#hint?.update();
    if (!isWon || !view.isFinished || this.#panel) return;
    this.#open(createWinPanel(this.#game, attempt, { playNext: this.#playNext, restart: this.#restart }));
  }

  draw(screen: Screen): void {
    const { world, view, puzzle } = this.#attempt;
    world.showsGoalGuide = !this.#hint && !this.#isPaused;
    world.draw(screen, view, this.#game.reducedMotion, this.#game.tick);
    if (this.#game.tick < this.#refusal.until) drawRefusal(screen, this.#refusal.tile);
    if (this.#panel) this.#panel.draw(screen);
    else if (this.#hint) this.#hint.draw(screen);
    else if (this.#showsTitle) drawSign(screen, puzzle.title());
    if (this.#fade.cover < 1) return;
    screen.pattern(dither(Math.floor(this.#fade.cover)));
    screen.fillRect(0, 0, screen.width, screen.height, Colour.navy);
    screen.pattern();
  }

  #play(button: Exclude<Button, 'menu'>): void {
    if (button !== 'b') {
      this.#move(MOVES[button]);
      return;
    }
    if (!this.#hint?.followUndo()) this.#hint = undefined;
    this.#panel = undefined;
    this.#showsTitle = false;
    this.#game.events.emit('cue', 'undo');
    this.#attempt.undo();
  }

  #move(moves: string): void {
    for (const move of moves as Iterable<Move>) if (!this.#hint?.follow(move)) this.#hint = undefined;
    this.#showsTitle = false;
    this.#attempt.move(moves);
  }

  readonly #resume = (): void => {
    this.#isPaused = false;
    this.#panel = undefined;
    this.#attempt.introduce();
  };

  readonly #restart = (): void => {
    this.#hint = undefined;
    this.#game.events.emit('cue', 'restart');
    this.#attempt.restart();
    this.#resume();
  };

  /** Starts the next level. The camera does not move, so a fade and the level's number show the change. */
  readonly #playNext = (): void => {
    this.#game.play({ index: this.#game.level + 1 });
    this.#showsTitle = true;
    this.#visit?.timers.after(TITLE_TICKS, () => (this.#showsTitle = false));
    if (this.#game.reducedMotion) return;
    this.#visit?.tweens.to(this.#fade, { cover: 16 }, { ticks: 16, reverse: true });
  };

  #open(panel: GameScreen): void {
    this.#panel = panel;
    if (this.#visit) panel.enter?.(this.#visit);
  }

  #togglePause(): void {
    const game = this.#game;
    const attempt = this.#attempt;
    game.events.emit('cue', this.#isPaused ? 'back' : 'pause');
    if (this.#isPaused) {
      this.#resume();
      return;
    }
    this.#isPaused = true;
    const hint = (): void => {
      this.#isPaused = false;
      this.#panel = undefined;
      this.#hint = new HintView(game, attempt.history.whole());
    };
    this.#open(createPausePanel(game, attempt, { resume: this.#resume, restart: this.#restart, hint }));
  }
}
