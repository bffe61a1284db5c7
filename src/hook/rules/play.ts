import { replay, type Press } from './history.js';
import { columnOf, rowOf, rowsOf, type Creature, type Goal, type Level } from './level.js';
import { hookedCreature, isSolved, type State } from './state.js';

const PRESSES: readonly Press[] = ['U', 'D', 'L', 'R', 'O', 'Z'];

/** The position that `play` reached. */
export interface PlayResult {
  /** 12 rows of 16. Seaweed reads as water. Shows a hooked creature, but not the line. */
  board: string[];
  /** Where the hook is, counted from 0 at the top left. */
  hook: [column: number, row: number];
  /** The creature on the hook, if any. */
  hooked: Creature | null;
  /** The line's whole length, not what is left to pay out. */
  line: number;
  /** What is still wanted, for the kinds that the level names. */
  goal: Goal;
  /** Whether the goal has been met. */
  solved: boolean;
}

/** Plays `U D L R` (arrows), `O` (reel) and `Z` (undo). A press that would do nothing is skipped. Default: no moves. */
export function play(level: Level, moves = ''): PlayResult {
  const state = stateAfter(level, moves);
  return {
    board: rowsOf(state.board),
    hook: [columnOf(state.hook), rowOf(state.hook)],
    hooked: hookedCreature(state),
    line: state.line,
    goal: state.goal,
    solved: isSolved(state),
  };
}

export function stateAfter(level: Level, moves: string): State {
  return replay(level, parsePresses(moves).join('')).state;
}

function parsePresses(moves: string): Press[] {
  return Array.from(moves).flatMap((letter, index) => {
    if (letter.trim() === '') return [];
    const button = PRESSES.find((known) => known === letter.toUpperCase());
    if (button) return button;
    throw new RangeError(`Unknown move "${letter}" at position ${index + 1}. The moves are ${PRESSES.join(' ')}.`);
  });
}
