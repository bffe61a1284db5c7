import {
  blocksHook,
  columnOf,
  COLUMNS,
  rowOf,
  ROWS,
  Thing,
  thingAt,
  tileAt,
  type Board,
  type Creature,
} from './level.js';
import { afterLanding, hookedCreature, isSolved, type State } from './state.js';

/** Something that a move did, for pictures and sounds to follow. `tile` is where it happened. */
export type GameEvent =
  /** The bare hook went one tile. */
  | { type: 'moved'; tile: number; from: number }
  /** The hook and its creature went one tile. */
  | { type: 'pulled'; tile: number; from: number; creature: Creature }
  | { type: 'hooked' | 'dropped' | 'landed'; tile: number; creature: Creature }
  | { type: PullEffect | 'solved'; tile: number };

/** What a pull can do to a tile. */
export type PullEffect = 'smashed' | 'inked' | 'stung' | 'cut' | 'soaked';

export type Arrow = 'U' | 'D' | 'L' | 'R';
/** An arrow, or `O` to reel. */
export type Move = Arrow | 'O';

export interface Outcome {
  readonly state: State;
  readonly events: readonly GameEvent[];
}

const DIRECTIONS = { U: [0, -1], D: [0, 1], L: [-1, 0], R: [1, 0] } as const;

/** Whether the move would do anything. */
export function can(state: State, move: Move): boolean {
  if (isSolved(state)) return false;
  return move === 'O' ? state.trail.length > 0 : destination(state, move) !== undefined;
}

/** A move that would do nothing yields the same state and no events. */
export function applyMove(state: State, move: Move): Outcome {
  const steps = stepsOf(state, move);
  return { state: steps.at(-1)?.state ?? state, events: steps.flatMap((step) => step.events) };
}

/** A move broken into steps, with one outcome for each tile that the hook travels. */
export function stepsOf(state: State, move: Move): Outcome[] {
  if (isSolved(state)) return [];
  if (move === 'O') return reel(state);
  const tile = destination(state, move);
  return tile === undefined ? [] : [moveHook(state, tile)];
}

function destination(state: State, arrow: Arrow): number | undefined {
  const [across, down] = DIRECTIONS[arrow];
  const column = columnOf(state.hook) + across;
  const row = rowOf(state.hook) + down;
  if (hookedCreature(state) || column < 0 || column >= COLUMNS || row < 0 || row >= ROWS) return undefined;

  const tile = tileAt(column, row);
  if (tile === state.trail.at(-1)) return tile;
  const hasLine = state.trail.length < state.line;
  return hasLine && !state.trail.includes(tile) && !blocksHook(thingAt(state.board, tile)) ? tile : undefined;
}

function moveHook(before: State, tile: number): Outcome {
  const trail = tile === before.trail.at(-1) ? before.trail.slice(0, -1) : [...before.trail, before.hook];
  const state = { ...before, hook: tile, trail };
  const events: GameEvent[] = [{ type: 'moved', tile, from: before.hook }];
  const creature = hookedCreature(state);
  if (creature) events.push({ type: 'hooked', tile, creature });
  return { state, events };
}

function reel(before: State): Outcome[] {
  const steps: Outcome[] = [];
  let state = before;
  for (const tile of [...before.trail].reverse()) {
    const step = reelOneTile(state, tile);
    steps.push(step);
    state = step.state;
    if (step.events.some((event) => event.type === 'dropped')) break;
  }
  return steps;
}

function reelOneTile(before: State, tile: number): Outcome {
  const creature = hookedCreature(before);
  if (!creature) return moveHook(before, tile);

  const from = before.hook;
  const board = before.board.slice();
  const events: GameEvent[] = [];
  const came = pull(board, from, tile, (type, where) => events.push({ type, tile: where }));
  let state: State = { ...before, board, hook: tile, trail: before.trail.slice(0, -1) };
  if (!came) {
    events.push({ type: 'dropped', tile: from, creature }, { type: 'moved', tile, from });
    return { state, events };
  }

  events.push({ type: 'pulled', tile, from, creature });
  if (state.trail.length === 0) {
    state = afterLanding(state, creature);
    events.push({ type: 'landed', tile, creature });
    if (isSolved(state)) events.push({ type: 'solved', tile });
  }
  return { state, events };
}

/** Whether a creature is a squid with ink left. No other creature changes the water that it is pulled through. */
export function leavesInk(creature: number): boolean {
  return creature > Thing.Squid;
}

/**
 * Pulls the creature at `from` on to its neighbour `to`, and says whether it came: if not, it is dropped.
 * A creature pulled on to home leaves the board. Changes `board` in place, because the solver calls it millions of times.
 */
export function pull(
  board: Board,
  from: number,
  to: number,
  report?: (effect: PullEffect, tile: number) => void,
): boolean {
  let creature = thingAt(board, from);
  const obstacle = thingAt(board, to);

  if (obstacle === Thing.Debris) {
    if (creature !== Thing.Crab) return false;
    report?.('smashed', to);
  } else if (obstacle === Thing.Ink) {
    if (creature !== Thing.DrySponge) return false;
    creature = Thing.FullSponge;
    report?.('soaked', to);
  } else if (obstacle === Thing.Stinger) {
    if (creature === Thing.Fish) {
      board[from] = Thing.Skeleton;
      report?.('stung', from);
    }
    if (creature !== Thing.Skeleton) return false;
    for (let tile = to; board[tile] === Thing.Stinger; tile += COLUMNS) {
      board[tile] = Thing.Water;
      report?.('cut', tile);
    }
  }

  const inks = leavesInk(creature);
  board[from] = inks ? Thing.Ink : Thing.Water;
  if (inks) report?.('inked', from);
  if (obstacle !== Thing.Home) board[to] = inks ? creature - 1 : creature;
  return true;
}
