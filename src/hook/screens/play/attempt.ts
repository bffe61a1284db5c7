import type { Game } from '../../context.js';
import { daylightOf } from '../../draw/sky.js';
import { World } from '../../draw/world.js';
import { levels, type ShippedLevel } from '../../levels/index.js';
import { Playback } from '../../playback.js';
import { withWin } from '../../progress.js';
import { History, isSolved, stepsOf, type Move, type Turn } from '../../rules/index.js';
import { sayGoal, sayMove, sayPlace } from './speech.js';

/**
 * The level that is being played. Each press reaches the rules, the save and the screen reader at once, and is
 * animated afterwards.
 */
export class Attempt {
  readonly world: World;
  readonly view: Playback;
  readonly title: string;
  readonly isLast: boolean;
  readonly history: History;

  readonly #game: Game;
  readonly #level: ShippedLevel;

  constructor(game: Game) {
    const level = levels[game.level] ?? levels[0];
    const { playing } = game.save.data;
    this.#game = game;
    this.#level = level;
    this.title = game.text('play.level', { number: game.level + 1 });
    this.isLast = level === levels.at(-1);
    this.history = new History(level, playing?.level === level.id ? playing.moves : '');
    this.world = new World(level, daylightOf(game.level));
    this.view = new Playback(this.turn.state, (event) => {
      game.events.emit('shown', event);
    });
  }

  get turn(): Turn {
    return this.history.turn;
  }

  get isWon(): boolean {
    return isSolved(this.turn.state);
  }

  introduce(): void {
    const { state } = this.turn;
    this.#game.host.announce(`${this.title}. ${sayGoal(this.#game, state)} ${sayPlace(this.#game, state)}`);
  }

  move(move: Move): void {
    const steps = stepsOf(this.turn.state, move);
    const events = steps.flatMap((step) => step.events);
    this.view.add(steps);
    this.history.add(move);

    this.store();
    this.#game.host.announce(sayMove(this.#game, events, this.turn.state));
  }

  undo(): void {
    this.history.undo();
    this.#jump();
    this.#game.host.announce(`${this.#game.text('say.play.undone')} ${sayPlace(this.#game, this.turn.state)}`);
  }

  restart(): void {
    this.history.add('X');
    this.#jump();
  }

  store(): void {
    const { id } = this.#level;
    const { moves, turn } = this.history;
    this.#game.save.change((save) =>
      this.isWon ? withWin(save, id, turn.landed) : { ...save, playing: { level: id, moves } },
    );
  }

  #jump(): void {
    this.store();
    this.view.jumpTo(this.turn.state);
  }
}
