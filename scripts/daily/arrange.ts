import { mirrored } from '../../src/hook/daily/place.js';
import { levelOf, type Puzzle } from '../../src/hook/daily/puzzle.js';
import { startState } from '../../src/hook/rules/index.js';
import { difficultyOf, verdictOn } from './judge.js';
import { plainPlayMayWin } from './plain.js';
import { seamOf } from './sites.js';

// Puts found puzzles in the order of days: easy on Monday, hard on Sunday, and unlike those of the days before.

interface Candidate {
  readonly puzzle: Puzzle;
  readonly difficulty: number;
  readonly family: string;
  /** The kinds of piece that it holds. */
  readonly symbols: ReadonlySet<string>;
}

const DAYS_A_WEEK = 7;
/** The search cares little for length, but a longer puzzle does suit the weekend. */
const CAST_WEIGHT = 0.4;
/** What a puzzle loses, when choosing, for the harder ones that share something with it. */
const STALENESS = { symbols: 0.4, name: 0.4, halves: 0.7 };
const BUDGET = 1_000_000;
/** A swap must gain this much, so that rounding cannot keep the swapping going. */
const LEAST_GAIN = 0.05;
/** How many days back a likeness still counts. */
const MEMORY = 28;
/** What each likeness costs between one day and the next. It fades with the days between. */
const COST = { family: 3, name: 4, half: 3, samePlace: 40, symbols: 6 };

function candidateOf(puzzle: Puzzle): Candidate {
  const verdict = verdictOn(levelOf(puzzle), BUDGET);
  if (!verdict) throw new Error('a found puzzle is a giveaway or cannot be won: have the halves changed?');
  return {
    puzzle,
    difficulty: difficultyOf(verdict) + CAST_WEIGHT * puzzle.par,
    family: seamOf(puzzle.place.left),
    symbols: new Set([...puzzle.pieces.values()].filter((symbol) => symbol !== '@')),
  };
}

/** Every other lap is mirrored, where plain play breaks ties between routes differently. */
function holdsInMirror(puzzle: Puzzle): boolean {
  const level = levelOf(puzzle);
  return !plainPlayMayWin(startState({ ...level, rows: level.rows.map(mirrored) }));
}

function likeness(a: Candidate, b: Candidate): number {
  const [one, other] = [a.puzzle.place, b.puzzle.place];
  const halves = [one.left, one.right].filter((half) => half === other.left || half === other.right).length;
  const shared = [...a.symbols].filter((symbol) => b.symbols.has(symbol)).length;
  const overlap = shared / (a.symbols.size + b.symbols.size - shared);
  return (
    (a.family === b.family ? COST.family : 0) +
    (one.left === other.left ? COST.name : 0) +
    (halves === 2 ? COST.samePlace : halves * COST.half) +
    COST.symbols * overlap ** 2
  );
}

/** The best `count` puzzles: those that are hard, and whose place and mix of pieces are rare. */
function chosen(candidates: readonly Candidate[], count: number): Candidate[] {
  const seen = new Map<string, number>();
  function staleness(trait: keyof typeof STALENESS, value: readonly (string | number)[]): number {
    const key = `${trait} ${value.toSorted().join()}`;
    const earlier = seen.get(key) ?? 0;
    seen.set(key, earlier + 1);
    return STALENESS[trait] * Math.sqrt(earlier);
  }
  return candidates
    .toSorted((a, b) => b.difficulty - a.difficulty)
    .map((candidate) => {
      const { left, right } = candidate.puzzle.place;
      const stale =
        staleness('symbols', [...candidate.symbols]) + staleness('name', [left]) + staleness('halves', [left, right]);
      return { candidate, worth: candidate.difficulty - stale };
    })
    .sort((a, b) => b.worth - a.worth)
    .slice(0, count)
    .map(({ candidate }) => candidate);
}

/** The puzzles of so many weeks, starting on a Monday. */
export function arrange(found: readonly Puzzle[], weeks: number): Puzzle[] {
  const count = weeks * DAYS_A_WEEK;
  const fit = found.filter(holdsInMirror);
  if (fit.length < count) throw new RangeError(`${weeks} weeks need ${count} puzzles, but only ${fit.length} are fit`);
  const ranked = chosen(fit.map(candidateOf), count).sort((a, b) => a.difficulty - b.difficulty);
  const days = Array.from(
    { length: count },
    (_, day) => ranked[(day % DAYS_A_WEEK) * weeks + Math.floor(day / DAYS_A_WEEK)],
  ) as Candidate[];

  // The table comes round again, so its first days follow its last.
  const on = (day: number): Candidate => days[(day + count) % count] as Candidate;
  function costOf(day: number): number {
    let cost = 0;
    for (let apart = 1; apart <= MEMORY; apart++)
      cost += (likeness(on(day), on(day - apart)) + likeness(on(day), on(day + apart))) / apart;
    return cost;
  }
  function swap(a: number, b: number): void {
    [days[a], days[b]] = [on(b), on(a)];
  }

  // Only puzzles of the same weekday change places, which keeps each week's rise.
  for (let improved = true; improved;) {
    improved = false;
    for (let a = 0; a < count; a++)
      for (let b = a + DAYS_A_WEEK; b < count; b += DAYS_A_WEEK) {
        const before = costOf(a) + costOf(b);
        swap(a, b);
        if (costOf(a) + costOf(b) < before - LEAST_GAIN) improved = true;
        else swap(a, b);
      }
  }
  return days.map(({ puzzle }) => puzzle);
}
