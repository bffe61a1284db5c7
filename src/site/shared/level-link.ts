// A level as a short code for a link. The whole level becomes one large number, written in letters and digits alone,
// since chat apps take `_`, `*` and `-` for formatting. Links are stored by others, so any change to the tables or to
// the order of the fields here needs a new version.
import { COLUMNS, formatLevel, LevelError, parseLevel, ROWS, type Level } from '../../hook/rules/index.js';

/** The longest name that a link holds, in characters. */
export const MAX_NAME_LENGTH = 60;
/** No level's code is longer, and a longer one is refused unread. */
export const MAX_CODE_LENGTH = 600;

const VERSION = '1';
const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const BASE = BigInt(DIGITS.length);
/**
 * A whole code leaves this remainder when divided by this prime. One wrong character, or two neighbours swapped, always
 * changes the remainder, and other damage does so all but once in two billion times.
 */
const CHECK = { prime: 2_147_483_647n, remainder: 1_234_567n };

const TILES = '.#w@J|%~fckoO01234s';
const GOALS = ['fish', 'crab', 'squid'] as const;

/** How likely each value of a field is. The likelier a value, the less it adds to the code. */
type Weights = readonly number[];
const evenly = (values: number): Weights => Array<number>(values).fill(1);
const LINE = evenly(1000);
/** 0 for a kind that the goal does not name, and otherwise one more than its count. */
const WANTED = evenly(COLUMNS * ROWS + 1);
const BYTE = evenly(256);
/** Water and coral start out likelier than the rest, and each tile that is seen makes its kind likelier. */
const FIRST_TILE_WEIGHTS = Array.from(TILES, (symbol) => ('.#'.includes(symbol) ? 16 : 1));
const WEIGHT_OF_A_SIGHTING = 4;

/** A link that cannot be made or read. Its message is a whole sentence or two, for the player. */
export class LinkError extends Error {
  override readonly name = 'LinkError';
}

const sum = (weights: Weights): bigint => BigInt(weights.reduce((total, weight) => total + weight, 0));

/** Adds a value to a number, as asymmetric numeral systems do. `pop` takes it off again. */
function push(number: bigint, [value, weights]: readonly [number, Weights]): bigint {
  const weight = BigInt(weights[value] ?? 0);
  return (number / weight) * sum(weights) + sum(weights.slice(0, value)) + (number % weight);
}

function pop(number: bigint, weights: Weights): [rest: bigint, value: number] {
  let place = Number(number % sum(weights));
  let value = 0;
  while (place >= (weights[value] ?? Infinity)) place -= weights[value++] ?? 0;
  return [(number / sum(weights)) * BigInt(weights[value] ?? 0) + BigInt(place), value];
}

/**
 * Goes through a board's tiles, and returns them. `next` gives each tile's place in `TILES`, and is told how likely each
 * is, from earlier tiles that had coral, or had none, to their left and above them.
 */
function walkTiles(next: (weights: Weights, tile: number) => number): string {
  const learnt = new Map<string, number[]>();
  let tiles = '';
  for (let tile = 0; tile < COLUMNS * ROWS; tile++) {
    const left = tile % COLUMNS > 0 ? tiles[tile - 1] : tiles[tile - COLUMNS];
    const surroundings = [left === '#', tiles[tile - COLUMNS] === '#'].join();
    const weights = learnt.get(surroundings) ?? FIRST_TILE_WEIGHTS;
    const value = next(weights, tile);
    learnt.set(
      surroundings,
      weights.map((weight, at) => (at === value ? weight + WEIGHT_OF_A_SIGHTING : weight)),
    );
    tiles += TILES.charAt(value);
  }
  return tiles;
}

/** The code of a level, without its `id` and its `idea`, which would spoil it. Throws a `LinkError` for a long name. */
export function encodeLevel(level: Level): string {
  const { name = '', line, goal, rows } = parseLevel(formatLevel(level));
  if (Array.from(name).length > MAX_NAME_LENGTH) {
    throw new LinkError(`A link holds a name of up to ${MAX_NAME_LENGTH} characters. Shorten this one to share it.`);
  }
  const nameBytes = new TextEncoder().encode(name);
  const fields: (readonly [number, Weights])[] = [
    [line, LINE],
    ...GOALS.map((kind) => [(goal[kind] ?? -1) + 1, WANTED] as const),
    [nameBytes.length, BYTE],
    ...Array.from(nameBytes, (byte) => [byte, BYTE] as const),
  ];
  const tiles = rows.join('');
  walkTiles((weights, tile) => {
    const value = TILES.indexOf(tiles.charAt(tile));
    fields.push([value, weights]);
    return value;
  });

  let digits = '';
  for (let rest = fields.reduceRight(push, 0n) * CHECK.prime + CHECK.remainder; rest > 0n; rest /= BASE) {
    digits = DIGITS.charAt(Number(rest % BASE)) + digits;
  }
  return VERSION + digits;
}

function damaged(): LinkError {
  return new LinkError('This link is cut off or mistyped. Copy the whole of it, or ask for it again.');
}

/** The number that a code stands for, once its length, its check and its version have passed. */
function numberOf(code: string): bigint {
  if (code.length > MAX_CODE_LENGTH) {
    throw new LinkError(`This link is too long: a level’s code has at most ${MAX_CODE_LENGTH} characters.`);
  }
  if (!/^[1-9][1-9a-z][\da-z]*$/i.test(code)) throw damaged();
  if (!code.startsWith(VERSION)) {
    throw new LinkError('This link is from a newer version of Hook, or is mistyped. Go online and reload the page.');
  }
  const number = Array.from(code.slice(1)).reduce((value, digit) => value * BASE + BigInt(DIGITS.indexOf(digit)), 0n);
  if (number % CHECK.prime !== CHECK.remainder) throw damaged();
  return number / CHECK.prime;
}

/** Reads a code, and throws a `LinkError` for a bad one. Punctuation that came along from a sentence is ignored. */
export function decodeLevel(code: string): Level {
  let number = numberOf(code.replace(/[.,;:!?)\]]{1,3}$/, ''));
  const next = (weights: Weights): number => {
    const [rest, value] = pop(number, weights);
    number = rest;
    return value;
  };
  const line = next(LINE);
  const counts = GOALS.map((kind) => [kind, next(WANTED) - 1] as const);
  const name = new TextDecoder().decode(Uint8Array.from({ length: next(BYTE) }, () => next(BYTE)));
  const tiles = walkTiles(next);
  if (number !== 0n || Array.from(name).length > MAX_NAME_LENGTH) throw damaged();

  const rows = Array.from({ length: ROWS }, (_, row) => tiles.slice(row * COLUMNS, (row + 1) * COLUMNS));
  const goal = Object.fromEntries(counts.filter(([, count]) => count >= 0));
  try {
    return parseLevel(formatLevel({ name, line, goal, rows }));
  } catch (error) {
    if (!(error instanceof LevelError)) throw error;
    throw new LinkError(`This link’s level breaks a rule: ${error.reason}.`);
  }
}
