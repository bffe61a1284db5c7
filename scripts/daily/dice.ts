import { createHash } from 'node:crypto';

/** Random choices that a seed repeats on any machine. */
export class Dice {
  #throws = 0;

  constructor(private readonly seed: number) {}

  /** A whole number from `least` to `most`. */
  between(least: number, most: number): number {
    const hash = createHash('sha256').update(`${this.seed} ${this.#throws++}`).digest();
    return least + (hash.readUInt32BE() % (most - least + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    const item = items[this.between(0, items.length - 1)];
    if (item === undefined) throw new RangeError('there is nothing to pick from');
    return item;
  }
}
