import { Colour, type Screen } from '../../../kit/index.js';
import type { Game } from '../../context.js';
import { leftOf, TILE, topOf } from '../../draw/basics.js';
import { LINE_X, LINE_Y } from '../../draw/board.js';
import type { Move, Turn } from '../../rules/index.js';
import type { Resumable } from '../../solver/basics.js';
import { drawText, widthOf } from '../../ui/text.js';
import { drawPanel } from '../../ui/widgets.js';
import { findHint, forkOf, lineOf, type Hint } from './hint.js';
import { sayCast } from './speech.js';

const SIGN_TOP = 14;
const DOTS_WIDTH = 14;

/** One line on a board in the sky, where it hides no tile. With a `tick`, three dots hop after it. */
export function drawSign(screen: Screen, text: string, tick?: number): void {
  const textWidth = widthOf(text);
  const width = textWidth + 12 + (tick === undefined ? 0 : DOTS_WIDTH);
  const left = (screen.width - width) >> 1;
  drawPanel(screen, left, SIGN_TOP, width, 17);
  drawText(screen, text, left + 6, SIGN_TOP + 6, Colour.navy);
  if (tick === undefined) return;
  for (let dot = 0; dot < 3; dot++) {
    const isUp = (tick >> 3) % 3 === dot;
    screen.fillRect(left + textWidth + 9 + dot * 4, SIGN_TOP + (isUp ? 7 : 9), 2, 2, isUp ? Colour.red : Colour.indigo);
  }
}

const SLICES_EACH_UPDATE = 6;

/** Draws moving dashes where the line would lie. They have a shadow, because an outline would hide what they cross. */
function drawDashes(screen: Screen, tiles: readonly number[], colour: number, phase: number): void {
  for (let shadow = 1; shadow >= 0; shadow--) {
    for (let index = 1; index < tiles.length; index++) {
      const from = tiles[index - 1] ?? 0;
      const to = tiles[index] ?? 0;
      for (let step = index === 1 ? 5 : 0; step < (index === tiles.length - 1 ? 4 : TILE); step++) {
        if (((step - phase) & 3) >= 2) continue;
        const x = leftOf(from) + LINE_X - 1 + Math.sign(leftOf(to) - leftOf(from)) * step;
        const y = topOf(from) + LINE_Y + Math.sign(topOf(to) - topOf(from)) * step;
        screen.fillRect(x + shadow, y + shadow, 2, 2, shadow ? Colour.navy : colour);
      }
    }
  }
}

function drawTarget(screen: Screen, tile: number, phase: number): void {
  const gap = 2 + ((phase >> 2) & 1);
  for (let corner = 0; corner < 4; corner++) {
    const x = leftOf(tile) + (corner & 1 ? TILE - 1 + gap : -gap);
    const y = topOf(tile) + (corner & 2 ? TILE - 1 + gap : -gap);
    screen.fillRect(corner & 1 ? x - 3 : x, y, 4, 1, Colour.yellow);
    screen.fillRect(x, corner & 2 ? y - 3 : y, 1, 4, Colour.yellow);
  }
}

/**
 * Shows a hint for one cast. A sign shows while the solver works, and the answer then stays while the player follows
 * it.
 */
export class HintView {
  readonly #game: Game;
  readonly #line: readonly number[];
  #search: Resumable<Hint> | undefined;
  #words: string;
  /** How many undos lead out of a dead end. */
  #undos = 0;
  /** The presses that are left of the cast, and the line as it will lie before the reel. */
  #moves = '';
  #cast: readonly number[] = [];
  /** The line to take in, from the hook back, and the line to pay out after that. */
  #back: readonly number[] = [];
  #onward: readonly number[] = [];

  constructor(game: Game, turn: Turn) {
    this.#game = game;
    this.#line = lineOf(turn.state);
    this.#search = findHint(turn);
    this.#words = game.text('play.thinking');
    game.host.announce(this.#words);
  }

  update(): void {
    for (let slice = 0; this.#search && slice < SLICES_EACH_UPDATE; slice++) {
      const step = this.#search.next();
      if (step.done) this.#answer(step.value);
    }
  }

  /** Takes the player's move, and tells whether the hint still has something to show. */
  follow(move: Move): boolean {
    if (move === 'O' || !this.#moves.startsWith(move)) return false;
    if (this.#back.length > 1) this.#back = this.#back.slice(1);
    else this.#onward = this.#onward.slice(1);
    this.#setMoves(this.#moves.slice(1));
    return true;
  }

  /** Takes the player's undo, and tells whether there are more to make. */
  followUndo(): boolean {
    this.#askForUndos(this.#undos - 1);
    return this.#undos > 0;
  }

  draw(screen: Screen): void {
    const tick = this.#game.reducedMotion ? 0 : this.#game.tick;
    const target = this.#onward.at(-1);
    if (target === undefined) {
      drawSign(screen, this.#words, this.#search && tick);
      return;
    }
    drawDashes(screen, this.#back, Colour.orange, tick >> 2);
    drawDashes(screen, this.#onward, Colour.yellow, tick >> 2);
    drawTarget(screen, target, tick >> 2);
  }

  #askForUndos(count: number): void {
    this.#undos = count;
    this.#words = this.#game.text(count === 1 ? 'play.lostByOne' : 'play.lost', { count });
  }

  #setMoves(moves: string): void {
    this.#moves = moves;
    // With a creature on the hook, all that is left of the cast is the way home.
    if (moves === 'O') this.#onward = [...this.#cast].reverse();
  }

  #answer(hint: Hint): void {
    const game = this.#game;
    this.#search = undefined;
    if (hint.type === 'cast') {
      const line = this.#line;
      const fork = forkOf(line, hint.line);
      this.#cast = hint.line;
      this.#back = line.slice(fork).reverse();
      this.#onward = hint.line.slice(fork);
      this.#setMoves(hint.moves);
      this.#words = sayCast(game, hint.moves);
    } else if (hint.type === 'lost') this.#askForUndos(hint.undos);
    else this.#words = game.text('play.unknown');
    game.events.emit('cue', hint.type === 'cast' ? 'hint' : 'notice');
    game.host.announce(this.#words);
  }
}
