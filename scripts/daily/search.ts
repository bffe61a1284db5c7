import type { Place } from '../../src/hook/daily/place.js';
import { levelOf, type Puzzle } from '../../src/hook/daily/puzzle.js';
import { columnOf, COLUMNS, startState, type Level } from '../../src/hook/rules/index.js';
import { movesOf } from '../../src/hook/solver/basics.js';
import { checkLevel } from '../../src/hook/solver/check.js';
import { solve, type Solution } from '../../src/hook/solver/solve.js';
import { Dice } from './dice.js';
import { firstDraft, isNeat, keepsTo, puzzleOf, THEMES, varied, type Draft } from './draft.js';
import { difficultyOf, verdictOn, type Verdict } from './judge.js';
import { plainPlay, plainPlayMayWin, trappedIn } from './plain.js';
import { siteOf, type Site } from './sites.js';

// Hill climbing from a random draft to a puzzle. Limits count work, never time, so a seed always gives the same result.

const WANDERING_STEPS = 500;
/** Climbing stops after this many steps in a row that make the puzzle no harder, for each point of the aim. */
const PATIENCE = 34;
/** A draft that takes the solver more work than this is dropped. */
const DRAFT_BUDGET = 50_000;
/** A hint may take this much work from a position that plain play reaches. */
const HINT_BUDGET = 1_500_000;
const HINTS_TRIED = 6;
const FEWEST_CASTS = 3;
const MOST_CASTS = 9;
const MOST_PRESSES = 170;
/** The difficulties to aim for. */
const AIMS = [5, 6, 7, 8, 9, 10];
/** What faults take off a draft's score, in points of difficulty. */
const COST = { idleKind: 1.5, piece: 0.1, lopsided: 0.6 };
/** Wandering prefers drafts with more trapped creatures, up to this many. */
const ENOUGH_TRAPPED = 3;
/** Pieces that span fewer columns than this leave the rest of the place empty. */
const WIDE_SPREAD = 8;

interface Scored {
  readonly draft: Draft;
  readonly verdict: Verdict;
  readonly score: number;
  readonly isSound: boolean;
}

const levelFrom = (draft: Draft): Level => levelOf(puzzleOf(draft));

// A climb meets the same levels again and again.
const verdicts = new Map<string, Verdict | undefined>();
const solutions = new Map<string, Solution>();

function remembered<Answer>(answers: Map<string, Answer>, level: Level, work: () => Answer): Answer {
  const key = JSON.stringify(level);
  if (!answers.has(key)) answers.set(key, work());
  return answers.get(key) as Answer;
}

/** Whether every jellyfish has stingers, and they reach the rock rather than stop at a piece. */
function stingersReachRock({ rows }: Level): boolean {
  const tiles = rows.join('');
  return Array.from(tiles).every((symbol, tile) => {
    const below = tiles.charAt(tile + COLUMNS);
    return symbol === 'J' ? below === '|' : symbol !== '|' || '|#'.includes(below);
  });
}

/** The kinds that the goal does not want, and whose removal is not quickly shown to change par. */
function idleKinds(draft: Draft, level: Level, par: number): number {
  const { fish, crab, squid } = level.goal;
  const wanted = [fish && 'f', crab && 'c', squid && 's'];
  const symbols = new Set(draft.pieces.map(({ symbol }) => symbol).filter((symbol) => !wanted.includes(symbol)));
  return [...symbols].filter((symbol) => {
    const pieces = draft.pieces.filter((piece) => piece.symbol !== symbol);
    const lighter = levelFrom({ ...draft, pieces });
    const without = remembered(solutions, lighter, () => solve(lighter, { budget: DRAFT_BUDGET }));
    return without.status === 'unknown' || (without.status === 'solved' && without.casts === par);
  }).length;
}

/** Undefined unless the draft can be won and scores `toBeat` or more. The dearer tests are left until last. */
function scored(draft: Draft, aim: number, toBeat = -Infinity): Scored | undefined {
  const level = levelFrom(draft);
  if (!isNeat(draft) || !stingersReachRock(level)) return undefined;
  const verdict = remembered(verdicts, level, () => verdictOn(level, DRAFT_BUDGET));
  if (!verdict || verdict.par < FEWEST_CASTS || verdict.par > MOST_CASTS || verdict.presses > MOST_PRESSES)
    return undefined;

  const columns = draft.pieces.flatMap(({ tiles }) => tiles.map(columnOf));
  const cramp = Math.max(0, 1 - (Math.max(...columns) - Math.min(...columns)) / WIDE_SPREAD);
  const best = Math.min(aim, difficultyOf(verdict)) - COST.piece * draft.pieces.length - COST.lopsided * cramp;
  if (best < toBeat) return undefined;
  const idle = idleKinds(draft, level, verdict.par);
  const score = best - COST.idleKind * idle;
  return score < toBeat ? undefined : { draft, verdict, score, isSound: idle === 0 };
}

/** Changes a draft that plain play wins, which is cheap to tell, until it takes thought and can still be won. */
function wander(site: Site, theme: string, aim: number, dice: Dice): Scored | undefined {
  let easy: { draft: Draft; trapped: number } | undefined;
  for (let step = 0; step < WANDERING_STEPS; step++) {
    const draft = easy ? varied(easy.draft, theme, dice) : firstDraft(site, theme, dice);
    const level = levelFrom(draft);
    if (!keepsTo(theme, draft) || !isNeat(draft) || !stingersReachRock(level)) continue;
    const start = startState(level);
    const trapped = Math.min(trappedIn(start), ENOUGH_TRAPPED);
    if (easy && trapped < easy.trapped) continue;
    if (plainPlayMayWin(start)) easy = { draft, trapped };
    else {
      const found = scored(draft, aim);
      if (found) return found;
    }
  }
  return undefined;
}

/** Keeps each change that scores no worse, until the aim is met or nothing helps. */
function climb(start: Scored, theme: string, aim: number, dice: Dice): Scored {
  let [best, hardest] = [start, difficultyOf(start.verdict)];
  for (let stalled = 0; stalled < PATIENCE * aim && !(best.isSound && hardest >= aim); stalled++) {
    best = scored(varied(best.draft, theme, dice), aim, best.score) ?? best;
    if (difficultyOf(best.verdict) > hardest) [hardest, stalled] = [difficultyOf(best.verdict), 0];
  }
  return best;
}

/** Takes out each piece that the puzzle is as hard without. */
function pruned(found: Scored, aim: number): Scored {
  for (const piece of found.draft.pieces) {
    const pieces = found.draft.pieces.filter((other) => other !== piece);
    const lighter = scored({ ...found.draft, pieces }, aim, found.score);
    if (lighter?.isSound) return pruned(lighter, aim);
  }
  return found;
}

function hintsAreQuick(level: Level): boolean {
  const positions = [...plainPlay(startState(level))].slice(0, HINTS_TRIED);
  return positions.every(({ routes }) => {
    // The second reel brings the hook home after a drop.
    const after = routes.map((route) => `${movesOf(route)}O`).join('');
    return solve(level, { after, budget: HINT_BUDGET }).status !== 'unknown';
  });
}

/** The puzzle that a seed leads to, if it leads to one. */
export function search(seed: number, places: readonly Place[]): Puzzle | undefined {
  verdicts.clear();
  solutions.clear();
  const dice = new Dice(seed);
  // Choosing a half first gives the small families of halves, such as the wrecks, their share of the days.
  const left = dice.pick([...new Set(places.map((place) => place.left))]);
  const site = siteOf(dice.pick(places.filter((place) => place.left === left)));
  const theme = dice.pick(THEMES.filter((each) => site.perches.length > 0 || !each.includes('J')));
  const aim = dice.pick(AIMS);
  if (site.doors.length === 0 && /[%~]/.test(theme)) return undefined;

  const start = wander(site, theme, aim, dice);
  const best = start && climb(start, theme, aim, dice);
  if (!best?.isSound) return undefined;

  const { draft, verdict } = pruned(best, aim);
  const level = levelFrom(draft);
  if (!hintsAreQuick(level) || checkLevel(level).problems.length > 0) return undefined;
  return { ...puzzleOf(draft), par: verdict.par };
}
