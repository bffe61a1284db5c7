import { Colour, type Screen } from '../../../kit/index.js';
import type { Game } from '../../context.js';
import { LINE_X, LINE_Y } from '../../draw/line.js';
import { leftOf, TILE, topOf } from '../../draw/metrics.js';
import type { Resumable } from '../../solver/work.js';
import { findHint, forkOf, lineOf, type Hint } from './hint.js';
import type { Turn } from './history.js';
import { drawSign } from './sign.js';
import { sayCast } from './speech.js';

const SLICES_EACH_UPDATE = 6;

/** Marching dashes where the line would lie. A shadow lifts them; an outline would hide what they cross. */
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

/** A hint for one position: first the wait for it, then the answer. */
export class HintView {
  readonly #game: Game;
  readonly #line: readonly number[];
  #search: Resumable<Hint> | undefined;
  #words: string;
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

  #answer(hint: Hint): void {
    const game = this.#game;
    this.#search = undefined;
    if (hint.type === 'cast') {
      const line = this.#line;
      const fork = forkOf(line, hint.line);
      // With a creature on the hook, all that is left of the cast is the way home.
      const isReel = hint.moves === 'O';
      this.#back = isReel ? [] : line.slice(fork).reverse();
      this.#onward = isReel ? [...line].reverse() : hint.line.slice(fork);
      this.#words = sayCast(game, hint.moves);
    } else {
      this.#words = hint.type === 'lost' ? game.text('play.lost', { count: hint.undos }) : game.text('play.unknown');
    }
    game.events.emit('cue', hint.type === 'cast' ? 'hint' : 'notice');
    game.host.announce(this.#words);
  }
}
