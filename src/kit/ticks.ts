/** Durations are whole updates, so that everything replays exactly. */
export function wholeTicks(name: string, ticks: number, least = 0): number {
  if (!(ticks >= 0 && ticks < Infinity))
    throw new RangeError(`${name} must be a number of ticks from 0 up, not ${ticks}`);
  return Math.max(least, Math.round(ticks));
}

/** Something that runs over several updates. */
export interface Running {
  readonly done: boolean;
  /** For its owner to call, once an update. */
  advance(): void;
  cancel(): void;
}

/** Advances things until they are done. It allocates nothing, and they may start or cancel others as they run. */
export class Runner<Item extends Running> {
  protected readonly items: Item[] = [];

  update(): void {
    const { items } = this;
    // What starts during this update first moves in the next.
    for (let index = 0, count = items.length; index < count; index++) {
      const item = items[index];
      if (item && !item.done) item.advance();
    }
    let kept = 0;
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (item && !item.done) items[kept++] = item;
    }
    if (kept < items.length) items.length = kept;
  }

  cancelAll(): void {
    for (const item of this.items) item.cancel();
  }
}
