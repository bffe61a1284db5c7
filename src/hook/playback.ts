import { leftOf, TILE, topOf } from './draw/basics.js';
import { isSolved, thingAt, type GameEvent, type Outcome, type State } from './rules/index.js';

/** How many ticks the picture of an event lasts. */
export const EFFECT_TICKS = 28;
const WIN_TICKS = 56;
/** How long the signs last that explain a drop and a crab's cost. */
export const SIGN_TICKS = 150;
/** The longest that the picture takes to reach the rules: after a reel with a catch, and after any other press. */
export const REEL_TICKS = 60;
export const CATCH_UP_TICKS = 12;
/** In pixels a tick. */
const SLOWEST = 2;

export interface Effect {
  readonly event: GameEvent;
  /** What was on the hook just before. */
  readonly thing: number;
  age: number;
}

/** A drop: the creature as it was on the hook and where it stays, and what stopped it and where. */
export interface Snag {
  readonly creature: number;
  readonly creatureTile: number;
  readonly obstacle: number;
  readonly obstacleTile: number;
  age: number;
}

/** The tiles of line that a crab has just cost. */
export interface Toll {
  readonly lost: number;
  age: number;
}

/** What the player sees. A move changes the rules' state at once, and this animates towards it a tile at a time. */
export class Playback {
  /** The tile that the hook is sliding from. */
  from: number;
  /** Whether the creature on the hook slides with it. */
  pulling = false;

  effects: Effect[] = [];
  /** These outlast the effects, but nothing waits for them. */
  snag: Snag | undefined;
  toll: Toll | undefined;
  private waiting: Outcome[] = [];
  private pixelsToGo = 0;
  private speed = SLOWEST;
  /** The `hooked` event is held back until the hook has finished sliding on to the creature. */
  private bite: GameEvent | undefined;

  constructor(
    public state: State,
    private readonly onShown?: (event: GameEvent) => void,
  ) {
    this.from = state.hook;
  }

  get isWon(): boolean {
    return isSolved(this.state);
  }

  get isMoving(): boolean {
    return this.pixelsToGo > 0 || this.waiting.length > 0;
  }

  get isFinished(): boolean {
    return !this.isMoving && this.effects.length === 0;
  }

  /** The top left of the hook's tile, part of the way through a slide. */
  get hookX(): number {
    return this.slide(leftOf(this.from), leftOf(this.state.hook));
  }

  get hookY(): number {
    return this.slide(topOf(this.from), topOf(this.state.hook));
  }

  add(steps: readonly Outcome[]): void {
    // Reeling in a catch plays slowly, unless earlier moves are still waiting to be shown.
    const isShow = this.waiting.length === 0 && steps[0]?.events.some((event) => event.type === 'pulled');
    this.waiting.push(...steps);
    const pixels = this.pixelsToGo + this.waiting.length * TILE;
    this.speed = Math.max(this.speed, Math.ceil(pixels / (isShow ? REEL_TICKS : CATCH_UP_TICKS)));
  }

  jumpTo(state: State): void {
    this.state = state;
    this.from = state.hook;

    this.pulling = false;
    this.bite = undefined;
    this.pixelsToGo = 0;
    this.waiting = [];
    this.effects = [];
    this.snag = this.toll = undefined;
    this.speed = SLOWEST;
  }

  update(): void {
    for (const effect of this.effects) effect.age++;
    this.effects = this.effects.filter(({ event, age }) => age < (event.type === 'solved' ? WIN_TICKS : EFFECT_TICKS));
    if (this.snag && ++this.snag.age >= SIGN_TICKS) this.snag = undefined;
    if (this.toll && ++this.toll.age >= SIGN_TICKS) this.toll = undefined;
    for (let pixel = 0; pixel < this.speed && this.isMoving; pixel++) {
      if (this.pixelsToGo === 0) this.startStep();
      if (--this.pixelsToGo > 0 || !this.bite) continue;
      this.show(this.bite, thingAt(this.state.board, this.state.hook));
      this.bite = undefined;
    }
    if (!this.isMoving) this.speed = SLOWEST;
  }

  private startStep(): void {
    const step = this.waiting.shift();
    if (!step) return;
    const thing = thingAt(this.state.board, this.state.hook);
    const lost = this.state.line - step.state.line;
    if (lost > 0) this.toll = { lost, age: 0 };
    this.from = this.state.hook;
    this.state = step.state;

    this.pixelsToGo = TILE;
    this.pulling = step.events.some((event) => event.type === 'pulled');
    for (const event of step.events) {
      if (event.type === 'hooked') this.bite = event;
      else this.show(event, thing);
    }
  }

  private show(event: GameEvent, thing: number): void {
    if (event.type !== 'moved' && event.type !== 'pulled') this.effects.push({ event, thing, age: 0 });
    if (event.type === 'hooked') this.snag = undefined;
    if (event.type === 'dropped') {
      const { board, hook } = this.state;
      this.snag = {
        creature: thing,
        creatureTile: event.tile,
        obstacle: thingAt(board, hook),
        obstacleTile: hook,
        age: 0,
      };
    }
    this.onShown?.(event);
  }

  private slide(from: number, to: number): number {
    if (from === to) return to;
    return from > to ? to + this.pixelsToGo : to - this.pixelsToGo;
  }
}
