import type { Puzzle } from '../../src/hook/daily/puzzle.js';
import { COLUMNS, type GoalKind } from '../../src/hook/rules/index.js';
import type { Dice } from './dice.js';
import type { Site } from './sites.js';

// A puzzle in the making, and the small changes that the search tries on it.

/** A creature, a jellyfish, or the debris or ink that fills one door. */
export interface Piece {
  readonly symbol: string;
  readonly tiles: readonly number[];
}

export interface Draft {
  readonly site: Site;
  readonly home: number;
  readonly line: number;
  readonly pieces: readonly Piece[];
  /** How many of each kind the goal leaves in the sea. */
  readonly spare: Readonly<Record<GoalKind, number>>;
}

/** The symbols that a draft starts with. It only ever gains more of the same, which keeps each puzzle to one theme. */
export const THEMES = (
  'fffc%%% ffcc%%% ffc%%% fffJJ fffJJ% ffkJJ% fffkJ% ffccJ ffccJ% ffcJ%% fckJ%% cccfJ ffoo~~ ffo~~ ffco~% ffoJ~ ' +
  'ffcoJ~% sss sso~ ssfo ssoo~ sfo~% ssc%% sfc%% sffJ sffJ% ssfoJ sfcc sfkJ sfco%'
).split(' ');

const SHORTEST_LINE = 16;
const LONGEST_LINE = 30;
/** The boat is kept clear of the screen's edges. */
const HOME_MARGIN = 3;
const MOST_OF_A_SYMBOL = 3;
const MOST_CREATURES = 6;
const LOOSE_DEBRIS_ODDS = 5;
const GOAL_SYMBOLS = { fish: 'f', crab: 'c', squid: 's' } as const;

function newPiece(symbol: string, site: Site, dice: Dice): Piece {
  // Debris that lies on the floor shuts nothing, but a creature can be parked against it.
  if (symbol === '%' && dice.between(1, LOOSE_DEBRIS_ODDS) === 1) return { symbol, tiles: [dice.pick(site.floors)] };
  if (symbol === '%' || symbol === '~') return { symbol, tiles: dice.pick(site.doors) };
  if (symbol === 'J') return { symbol, tiles: [dice.pick(site.perches)] };
  return { symbol, tiles: [dice.pick('cok'.includes(symbol) ? site.floors : site.water)] };
}

const newHome = (dice: Dice): number => dice.between(HOME_MARGIN, COLUMNS - 1 - HOME_MARGIN);

export function firstDraft(site: Site, theme: string, dice: Dice): Draft {
  return {
    site,
    home: newHome(dice),
    line: dice.pick([22, 26, LONGEST_LINE]),
    pieces: Array.from(theme, (symbol) => newPiece(symbol, site, dice)),
    spare: { fish: theme.includes('J') && !theme.includes('k') ? 1 : 0, crab: dice.between(0, 1), squid: 0 },
  };
}

/** Whether the draft still has every piece that its theme starts with, and at most one more. */
export function keepsTo(theme: string, draft: Draft): boolean {
  const holdsAll = Array.from(theme).every((symbol) => countOf(draft, symbol) >= theme.split(symbol).length - 1);
  return holdsAll && draft.pieces.length <= theme.length + 1;
}

/** The draft with one small change. */
export function varied(draft: Draft, theme: string, dice: Dice): Draft {
  const { site, pieces, spare } = draft;
  const piece = dice.pick(pieces);
  const others = pieces.filter((other) => other !== piece);
  const move = (): Partial<Draft> => ({ pieces: [...others, newPiece(piece.symbol, site, dice)] });
  const add = (): Partial<Draft> => ({ pieces: [...pieces, newPiece(dice.pick(Array.from(theme)), site, dice)] });
  const change = dice.pick([
    move,
    move,
    move,
    move,
    add,
    add,
    () => ({ pieces: others }),
    () => ({ line: dice.between(SHORTEST_LINE, LONGEST_LINE) }),
    () => ({ home: newHome(dice) }),
    () => ({ spare: { ...spare, [dice.pick(Object.keys(spare))]: dice.between(0, 1) } }),
  ]);
  return { ...draft, ...change() };
}

const countOf = ({ pieces }: Draft, symbol: string): number => pieces.filter((each) => each.symbol === symbol).length;

/** Whether no pieces overlap, there is no crowd, and no obstacle is doubled by one beside it. */
export function isNeat(draft: Draft): boolean {
  const tiles = draft.pieces.flatMap((piece) => piece.tiles);
  const obstacles = draft.pieces.filter(({ symbol }) => '%~J'.includes(symbol));
  const touch = (a: Piece, b: Piece): boolean =>
    a !== b && a.tiles.some((tile) => [1, COLUMNS].some((step) => b.tiles.includes(tile + step)));
  return (
    new Set(tiles).size === tiles.length &&
    draft.pieces.length - obstacles.length <= MOST_CREATURES &&
    draft.pieces.every(({ symbol }) => countOf(draft, symbol) <= MOST_OF_A_SYMBOL) &&
    !obstacles.some((a) => obstacles.some((b) => touch(a, b)))
  );
}

export function puzzleOf(draft: Draft): Omit<Puzzle, 'par'> {
  const wanted = (kind: GoalKind): number => countOf(draft, GOAL_SYMBOLS[kind]) - draft.spare[kind];
  const kinds = (Object.keys(GOAL_SYMBOLS) as GoalKind[]).filter((kind) => wanted(kind) > 0);
  const placed = draft.pieces.flatMap(({ symbol, tiles }) => tiles.map((tile) => [tile, symbol] as const));
  return {
    place: draft.site.place,
    line: draft.line,
    goal: Object.fromEntries(kinds.map((kind) => [kind, wanted(kind)])),
    pieces: new Map([[draft.home, '@'], ...placed]),
  };
}
