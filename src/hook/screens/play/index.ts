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
import { canPress } from '../../rules/index.js';
import { Attempt } from './attempt.js';
import { Gestures } from './gestures.js';
import { drawSign, HintView } from './hint-view.js';
import { createPausePanel, createWinPanel } from './panels.js';

export function createPlayScreen(game: Game): GameScreen {
  return new PlayScreen(game);
}

const MOVES = { up: 'U', down: 'D', left: 'L', right: 'R', a: 'O' } as const;
const TITLE_TICKS = 80;

/** The board, with the pause or win panel over it. */
class PlayScreen implements GameScreen {
  readonly #game: Game;
  readonly #gestures = new Gestures();
  /** How much of the picture is still dark, in sixteenths. */
  readonly #fade = { cover: 0 };
  #opened: Attempt | undefined;
  #visit: Visit | undefined;
  #panel: GameScreen | undefined;
  #hint: HintView | undefined;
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
    const button = this.#gestures.read(pointer, this.#attempt.turn.state);
    if (button && this.enabled(button)) this.press(button, false);
  }

  update(): void {
    if (this.#isPaused) return;
    const { view, isWon, isLast } = this.#attempt;
    view.update();
    this.#hint?.update();
    if (!isWon || !view.isFinished || this.#panel) return;
    if (isLast) this.#game.finish();
    else this.#open(createWinPanel(this.#game, this.#playNext));
  }

  draw(screen: Screen): void {
    const { world, view, title } = this.#attempt;
    world.showsGoalGuide = !this.#hint;
    world.draw(screen, view, this.#game.reducedMotion, this.#game.tick);
    if (this.#panel) this.#panel.draw(screen);
    else if (this.#hint) this.#hint.draw(screen);
    else if (this.#showsTitle) drawSign(screen, title);
    if (this.#fade.cover < 1) return;
    screen.pattern(dither(Math.floor(this.#fade.cover)));
    screen.fillRect(0, 0, screen.width, screen.height, Colour.navy);
    screen.pattern();
  }

  #play(button: Exclude<Button, 'menu'>): void {
    if (button === 'b' || !this.#hint?.follow(MOVES[button])) this.#hint = undefined;
    this.#panel = undefined;
    this.#showsTitle = false;
    if (button === 'b') {
      this.#game.events.emit('cue', 'undo');
      this.#attempt.undo();
    } else this.#attempt.move(MOVES[button]);
  }

  /** Starts the next level. The camera does not move, so a fade and the level's number show the change. */
  readonly #playNext = (): void => {
    this.#game.play(this.#game.level + 1);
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
    const close = (): void => {
      this.#isPaused = false;
      this.#panel = undefined;
    };
    const resume = (): void => {
      close();
      attempt.introduce();
    };
    game.events.emit('cue', this.#isPaused ? 'back' : 'pause');
    if (this.#isPaused) {
      resume();
      return;
    }
    this.#isPaused = true;
    const restart = (): void => {
      this.#hint = undefined;
      game.events.emit('cue', 'restart');
      attempt.restart();
      resume();
    };
    const hint = (): void => {
      close();
      this.#hint = new HintView(game, attempt.history.whole());
    };
    this.#open(createPausePanel(game, attempt, { resume, restart, hint }));
  }
}
