import { applyMove, can, startState, type Level, type Move, type State } from '../../rules/index.js';
import type { Catch, Save } from '../../save.js';

/** Older turns are kept only as their letters, so that memory stays flat however long a level is played. */
const TURNS_KEPT = 64;

/** A moment in a level. */
export interface Turn {
  readonly state: State;
  /** The press that led here; `X` is a restart. */
  readonly move?: Move | 'X';
  /** What has been landed since the last restart. */
  readonly landed: Catch;
  readonly previous?: Turn | undefined;
}

function afterMove(turn: Turn, move: Move): Turn {
  const { state, events } = applyMove(turn.state, move);
  const landed = { ...turn.landed };
  for (const event of events) if (event.type === 'landed') landed[event.creature] = (landed[event.creature] ?? 0) + 1;
  return { state, move, landed, previous: turn };
}

export function canRestart({ move }: Turn): boolean {
  return move !== undefined && move !== 'X';
}

/** Undo takes a restart back, like any other press. */
function afterRestart(turn: Turn, level: Level): Turn {
  return { state: startState(level), move: 'X', landed: {}, previous: turn };
}

function movesOf(last: Turn): string {
  const moves: string[] = [];
  for (let turn: Turn | undefined = last; turn?.move; turn = turn.previous) moves.push(turn.move);
  return moves.reverse().join('');
}

/** Skips what would do nothing, which a save can hold if its level has changed since. */
export function replay(level: Level, moves: string): Turn {
  let turn: Turn = { state: startState(level), landed: {} };
  for (const letter of moves as Iterable<Move | 'X'>) {
    if (letter === 'X') turn = canRestart(turn) ? afterRestart(turn, level) : turn;
    else if (can(turn.state, letter)) turn = afterMove(turn, letter);
  }
  return turn;
}

/** A level being played, with undo that has no limit. */
export class History {
  turn: Turn;
  /** Every press that led to the turn, as a save stores them. */
  moves: string;
  readonly #level: Level;

  constructor(level: Level, moves: string) {
    this.#level = level;
    this.turn = replay(level, moves);
    this.moves = movesOf(this.turn);
  }

  add(move: Move | 'X'): void {
    const turn = move === 'X' ? afterRestart(this.turn, this.#level) : afterMove(this.turn, move);
    this.moves += move;
    this.turn = this.moves.length % TURNS_KEPT ? turn : { ...turn, previous: undefined };
  }

  undo(): void {
    this.moves = this.moves.slice(0, -1);
    this.turn = this.turn.previous ?? this.whole();
  }

  /** The turn, linked all the way back to the level's start. */
  whole(): Turn {
    return replay(this.#level, this.moves);
  }
}

export function withWin(save: Save, id: string, landed: Catch): Save {
  const solved = save.solved.includes(id) ? save.solved : [...save.solved, id];
  const won = { ...save, solved, catches: { ...save.catches, [id]: landed } };
  delete won.playing;
  return won;
}
