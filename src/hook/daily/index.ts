import type { Level } from '../rules/index.js';
import { halfAt, mirrored } from './place.js';
import { levelOf, readPuzzle } from './puzzle.js';
import table from './puzzles.txt?raw';

/** The puzzle of one day. */
export interface DailyLevel extends Level {
  /** `daily-` and the date, such as `daily-2027-03-14`. */
  readonly id: string;
  /** The name for players, in English. It gives nothing away. */
  readonly name: string;
  /** The fewest casts that win. */
  readonly par: number;
}

const ENTRIES = table.trim().split(/\s+/);
/** The day of the table's first entry, 2026-12-14. It is a Monday, and the table holds whole weeks. */
const FIRST_DAY = 20_801;
const MILLISECONDS_A_DAY = 86_400_000;

const ADJECTIVES = (
  'Quiet Hidden Old Misty Lonely Blue Drowned Salty Secret Cold Sleepy Lost ' +
  'Crooked Silver Dim Forgotten Pearly Stormy Mossy Far Still Ancient Moonlit'
).split(' ');

/** Whole days from 1970-01-01 to a date, in any time zone. Throws a `RangeError` unless it is a real `YYYY-MM-DD`. */
export function dayNumber(date: string): number {
  if (typeof date !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(date)) {
    const given = typeof date === 'string' ? JSON.stringify(date) : `a value of type ${typeof date}`;
    throw new RangeError(`a date is written YYYY-MM-DD, such as 2027-03-14, not ${given}`);
  }
  const [year = 0, month = 0, day = 0] = date.split('-').map(Number);
  if (month < 1 || month > 12) throw new RangeError(`${date} is not a date: there is no month ${month}`);
  // `Date.UTC` would take the years 0 to 99 for 1900 to 1999.
  const midnight = new Date(0);
  midnight.setUTCFullYear(year, month - 1, day);
  if (midnight.getUTCDate() !== day) throw new RangeError(`${date} is not a date: that month has no day ${day}`);
  return midnight.getTime() / MILLISECONDS_A_DAY;
}

/** The date some days before another. Both are `YYYY-MM-DD`. */
export function daysBefore(date: string, count: number): string {
  return new Date((dayNumber(date) - count) * MILLISECONDS_A_DAY).toISOString().slice(0, 'YYYY-MM-DD'.length);
}

/** The date at a time, as `YYYY-MM-DD` in the player's own time zone, so that the puzzle changes at their midnight. */
export function localDate(time: Date): string {
  const parts = [time.getFullYear(), time.getMonth() + 1, time.getDate()];
  return parts.map((part) => String(part).padStart(2, '0')).join('-');
}

/** The puzzle of a date, which is the same for everyone. Throws a `RangeError` unless it is a real `YYYY-MM-DD`. */
export function dailyLevel(date: string): DailyLevel {
  const days = dayNumber(date) - FIRST_DAY;
  const lap = Math.floor(days / ENTRIES.length);
  const index = days - lap * ENTRIES.length;
  const puzzle = readPuzzle(ENTRIES[index] ?? '');
  const { line, goal, rows } = levelOf(puzzle);
  return {
    id: `daily-${date}`,
    name: `${ADJECTIVES[index % ADJECTIVES.length] ?? ''} ${halfAt(puzzle.place.left).noun}`,
    line,
    goal,
    rows: lap % 2 === 0 ? rows : rows.map(mirrored),
    par: puzzle.par,
  };
}
