import type { Game } from '../../context.js';
import { World } from '../../draw/world.js';
import { Playback } from '../../playback.js';
import { openPuzzle, type Puzzle } from '../../puzzle.js';
import { History, isSolved, startState, stepsOf, walkOf, type Move, type Turn } from '../../rules/index.js';
import type { Resumable } from '../../solver/basics.js';
import { solveInSlices, type Solution } from '../../solver/solve.js';
import { sayGoal, sayMove, sayPlace } from './speech.js';

const PAR_SLICES_EACH_UPDATE = 2;

/**
 * The level that is being played. Each press reaches the rules, the save and the screen reader at once, and is
 * animated afterwards.
 */
export class Attempt {
  readonly puzzle: Puzzle;
  readonly world: World;
  readonly view: Playback;
  readonly history: History;
  /** The solver's fewest casts. A shared level has none until the solver has found them. */
  par: number | undefined;

  readonly #game: Game;
  #parSearch: Resumable<Solution> | undefined;

  constructor(game: Game) {
    this.#game = game;
    this.puzzle = openPuzzle(game, game.choice);
    const { level, light, moves, par } = this.puzzle;
    this.history = new History(level, moves);
    this.world = new World(level, light);
    this.view = new Playback(this.turn.state, (event) => {
      game.events.emit('shown', event);
    });
    this.par = par;
    if (par === undefined) this.#parSearch = solveInSlices(startState(level));
  }

  get turn(): Turn {
    return this.history.turn;
  }

  get isWon(): boolean {
    return isSolved(this.turn.state);
  }

  /** Works on the par, a little in each update. */
  think(): void {
    for (let slice = 0; this.#parSearch && slice < PAR_SLICES_EACH_UPDATE; slice++) {
      const step = this.#parSearch.next();
      if (!step.done) continue;
      if (step.value.status === 'solved') this.par = step.value.casts;
      this.#parSearch = undefined;
    }
  }

  introduce(): void {
    const { state } = this.turn;
    this.#game.host.announce(`${this.puzzle.title()}. ${sayGoal(this.#game, state)} ${sayPlace(this.#game, state)}`);
  }

  /** Takes one move, or several arrows that one undo will take back. */
  move(moves: string): void {
    let { state } = this.turn;
    const steps = Array.from(moves as Iterable<Move>).flatMap((move) => {
      const taken = stepsOf(state, move);
      state = taken.at(-1)?.state ?? state;
      return taken;
    });
    const events = steps.flatMap((step) => step.events);
    this.view.add(steps);
    this.history.add(walkOf(moves));

    this.store();
    this.#game.host.announce(sayMove(this.#game, events, state));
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
    this.puzzle.store(this.history);
  }

  #jump(): void {
    this.store();
    this.view.jumpTo(this.turn.state);
  }
}
