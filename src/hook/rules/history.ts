import type { Creature, Level } from './level.js';
import { applyMove, can, type Move } from './moves.js';
import { hookedCreature, startState, type State } from './state.js';

/** A move, `X` to restart, or `Z` to undo. */
export type Press = Move | 'X' | 'Z';

/** How many creatures of each kind have been landed. */
export type Catch = Partial<Record<Creature, number>>;

/** A moment in a level. Each turn links to the one before it, and undo follows that link. */
export interface Turn {
  readonly level: Level;
  readonly state: State;
  /** What led here, as a save writes it: one press, or a walk such as `Ddl`. The first turn has none. */
  readonly move?: string;
  /** The casts since the last restart. */
  readonly casts: number;
  /** What has been landed since the last restart. */
  readonly landed: Catch;
  readonly previous?: Turn | undefined;
}

export function firstTurn(level: Level): Turn {
  return { level, state: startState(level), casts: 0, landed: {} };
}

/** Whether a press would do anything. */
export function canPress({ state, move }: Turn, button: Press): boolean {
  if (button === 'Z') return move !== undefined;
  if (button === 'X') return move !== undefined && move !== 'X';
  return can(state, button);
}

/** The turn after a press, or the same turn if the press would do nothing. A restart can be undone like a move. */
export function press(turn: Turn, button: Press): Turn {
  if (!canPress(turn, button)) return turn;
  if (button === 'Z') return turn.previous ?? turn;
  if (button === 'X') return { ...firstTurn(turn.level), move: button, previous: turn };

  const { state, events } = applyMove(turn.state, button);
  const landed = { ...turn.landed };
  for (const event of events) if (event.type === 'landed') landed[event.creature] = (landed[event.creature] ?? 0) + 1;
  const casts = turn.casts + (button === 'O' && hookedCreature(turn.state) ? 1 : 0);
  return { level: turn.level, state, move: button, casts, landed, previous: turn };
}

/** Several arrows as one turn, which one undo takes back. In a save, all but the first are small letters. */
export const walkOf = (arrows: string): string => arrows.charAt(0) + arrows.slice(1).toLowerCase();

/** The turn after one press, or after a walk. */
function take(turn: Turn, move: string): Turn {
  if (move.length === 1) return press(turn, move as Press);
  const end = (Array.from(move.toUpperCase()) as Press[]).reduce(press, turn);
  return end === turn ? turn : { ...end, move, previous: turn };
}

/** Plays presses from the start. Some may do nothing, for instance if the level has changed since they were saved. */
export function replay(level: Level, moves: string): Turn {
  return (moves.match(/[A-Z][udlr]*/g) ?? []).reduce(take, firstTurn(level));
}

function movesOf(last: Turn): string {
  const moves: string[] = [];
  for (let turn: Turn | undefined = last; turn?.move; turn = turn.previous) moves.push(turn.move);
  return moves.reverse().join('');
}

/** The chain of turns is cut after this many, so that memory stays flat however long a level is played. */
const TURNS_KEPT = 64;

/** A level being played. Undo has no limit: past a cut in the chain, the turns are played again from their letters. */
export class History {
  turn: Turn;
  /** Every press that led to the turn, as a save stores them. */
  moves: string;
  #sinceCut = 0;

  constructor(level: Level, moves: string) {
    this.turn = replay(level, moves);
    this.moves = movesOf(this.turn);
  }

  /** Takes a move, `X` or a walk. */
  add(move: string): void {
    const turn = take(this.turn, move);
    if (turn === this.turn) return;
    this.moves += move;
    this.turn = ++this.#sinceCut % TURNS_KEPT === 0 ? { ...turn, previous: undefined } : turn;
  }

  undo(): void {
    this.moves = this.moves.slice(0, this.moves.length - (this.turn.move?.length ?? 0));
    this.turn = this.turn.previous ?? this.whole();
  }

  /** The turn, linked all the way back to the level's start. */
  whole(): Turn {
    return replay(this.turn.level, this.moves);
  }
}
