import { startState, type Level } from '../rules/index.js';
import { greedyWins } from './greedy.js';
import { solve, type Solution } from './solve.js';

/** The kinds of thing that a board can hold, and their tiles. Stingers go with the jellyfish that they hang from. */
const KINDS = {
  fish: /f/g,
  crab: /c/g,
  squid: /[s0-4]/g,
  skeleton: /k/g,
  sponge: /[oO]/g,
  debris: /%/g,
  ink: /~/g,
  jellyfish: /[J|]/g,
  stinger: /\|/g,
};

/** Whether a level is a real puzzle. */
export interface LevelCheck {
  /** What `solve` answers for the level. */
  solution: Solution;
  /**
   * Whether always taking the nearest wanted creature by the shortest path can win. It is null if that is not known.
   */
  greedyWins: boolean | null;
  /** Kinds of thing whose removal is not shown to change the fewest casts, or whether the level can be won. */
  idle: string[];
  /** Each fault that the check found, as a sentence. It is empty for a real puzzle. */
  problems: string[];
}

/** Checks that a level can be won, that the greedy way fails, and that each kind of thing in it matters. */
export function checkLevel(level: Level): LevelCheck {
  const solution = solve(level);
  if (solution.status !== 'solved') {
    const problem = solution.status === 'unsolvable' ? 'it cannot be won' : 'it is too large a search to solve';
    return { solution, greedyWins: null, idle: [], problems: [problem] };
  }

  const idle = Object.entries(KINDS).flatMap(([kind, tiles]) => {
    const rows = level.rows.map((row) => row.replace(tiles, '.'));
    if (rows.join() === level.rows.join()) return [];
    const without = solve({ ...level, rows });
    return without.status === 'unsolvable' || (without.status === 'solved' && without.casts !== solution.casts)
      ? []
      : kind;
  });
  const greedy = greedyWins(startState(level)) ?? null;

  const problems = idle.map((kind) => `taking out every ${kind} changes nothing`);
  if (greedy !== false) {
    problems.unshift(`always taking the nearest wanted creature by the shortest path ${greedy ? 'wins' : 'may win'}`);
  }
  return { solution, greedyWins: greedy, idle, problems };
}
