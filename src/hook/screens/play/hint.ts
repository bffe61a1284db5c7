import { applyMove, can, hookedCreature, Thing, type Move, type State, type Turn } from '../../rules/index.js';
import { arrowsAlong, type Resumable } from '../../solver/basics.js';
import { solveInSlices } from '../../solver/solve.js';

export type Hint =
  /**
   * `moves` are the presses that lead from here to the end of the next cast, and `line` is the line before its reel.
   */
  { type: 'cast'; moves: string; line: readonly number[] } | { type: 'lost'; undos: number } | { type: 'unknown' };

/** How much work the solver may do for each position that a hint looks at. */
const BUDGET = 8_000_000;
const ARROWS = ['D', 'L', 'R', 'U'] as const;

/** The tiles from home to the hook. */
export const lineOf = ({ trail, hook }: State): number[] => [...trail, hook];

/** The index of the last tile before two lines part. */
export function forkOf(one: readonly number[], other: readonly number[]): number {
  let index = 0;
  while (index + 1 < one.length && one[index + 1] === other[index + 1]) index++;
  return index;
}

function after(state: State, moves: string): State {
  for (const move of moves as Iterable<Move>) state = applyMove(state, move).state;
  return state;
}

/**
 * A key that is equal for states that give the same position once reeled in. A dropped creature needs the second
 * reel.
 */
function positionOf(state: State): string {
  const { board, line, goal } = after(state, 'OO');
  return JSON.stringify([board.join(), line, goal]);
}

/** The shortest way from where the hook is to the planned cast's creature, if it has the same result. */
function* shortcut(from: State, planned: State): Resumable<string | undefined> {
  const crossable = new Set([...lineOf(planned), ...from.trail]);
  const seen = new Set([from.hook]);
  const queue = [{ state: from, moves: '' }];
  for (const { state, moves } of queue) {
    if (state.hook === planned.hook) return positionOf(state) === positionOf(planned) ? moves : undefined;
    for (const arrow of ARROWS) {
      if (!can(state, arrow)) continue;
      const next = applyMove(state, arrow).state;
      if (seen.has(next.hook) || (from.board[next.hook] !== Thing.Water && !crossable.has(next.hook))) continue;
      seen.add(next.hook);
      queue.push({ state: next, moves: moves + arrow });
    }
    if (seen.size % 8 === 0) yield;
  }
  return undefined;
}

function* nextCast(state: State, solution: string): Resumable<Hint> {
  if (hookedCreature(state)) return { type: 'cast', moves: 'O', line: lineOf(state) };
  // The solver reels in first, and plans every cast from home.
  const fromHome = /^O*[UDLR]*/.exec(solution)?.[0] ?? '';
  const planned = after(state, fromHome);
  const [line, wanted] = [lineOf(state), lineOf(planned)];
  const fork = forkOf(line, wanted);
  const byTheFork = arrowsAlong(line.slice(fork).reverse()) + arrowsAlong(wanted.slice(fork));
  const moves = (yield* shortcut(state, planned)) ?? byTheFork;
  return { type: 'cast', moves: `${moves}O`, line: lineOf(after(state, moves)) };
}

/** Works out a hint a slice at a time. */
export function* findHint(turn: Turn, budget = BUDGET): Resumable<Hint> {
  const solution = yield* solveInSlices(turn.state, budget);
  if (solution.status === 'solved') return yield* nextCast(turn.state, solution.moves);
  if (solution.status === 'unknown') return { type: 'unknown' };

  const tried = new Set([positionOf(turn.state)]);
  for (let undos = 1, earlier = turn.previous; earlier; undos++, earlier = earlier.previous) {
    yield;
    const position = positionOf(earlier.state);
    if (tried.has(position)) continue;
    tried.add(position);
    if ((yield* solveInSlices(earlier.state, budget)).status === 'solved') return { type: 'lost', undos };
  }
  return { type: 'unknown' };
}
