import { leftOf, TILE, topOf } from './draw/metrics.js';
import { thingAt, type GameEvent, type Outcome, type State } from './rules/index.js';

/** How many ticks the picture of an event lasts. */
export const EFFECT_TICKS = 24;

export interface Effect {
  readonly event: GameEvent;
  /** What was on the hook just before. */
  readonly thing: number;
  age: number;
}

/** What the player sees. The rules apply at once, and this catches up a tile at a time. */
export class Playback {
  /** The tile that the hook is sliding from. */
  from: number;
  /** Whether the creature on the hook slides with it. */
  pulling = false;
  readonly effects: Effect[] = [];
  private readonly waiting: Outcome[] = [];
  private pixelsToGo = 0;

  constructor(public state: State) {
    this.from = state.hook;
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
    this.waiting.push(...steps);
  }

  jumpTo(state: State): void {
    this.state = state;
    this.from = state.hook;
    this.pulling = false;
    this.pixelsToGo = this.waiting.length = this.effects.length = 0;
  }

  update(): void {
    for (let index = 0; index < this.effects.length; index++) {
      const effect = this.effects[index];
      if (effect) effect.age++;
    }
    while ((this.effects[0]?.age ?? 0) >= EFFECT_TICKS) this.effects.shift();
    if (this.pixelsToGo === 0) this.startStep();
    // A bare hook hurries when there is a queue; a catch is worth watching.
    const speed = this.pulling || this.waiting.length === 0 ? 2 : 4;
    this.pixelsToGo = Math.max(0, this.pixelsToGo - speed);
  }

  private startStep(): void {
    const step = this.waiting.shift();
    if (!step) return;
    const thing = thingAt(this.state.board, this.state.hook);
    this.from = this.state.hook;
    this.state = step.state;
    this.pixelsToGo = TILE;
    this.pulling = step.events.some((event) => event.type === 'pulled');
    for (const event of step.events) {
      if (event.type !== 'moved') this.effects.push({ event, thing, age: 0 });
    }
  }

  private slide(from: number, to: number): number {
    if (from === to) return to;
    return from > to ? to + this.pixelsToGo : to - this.pixelsToGo;
  }
}
