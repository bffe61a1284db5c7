/** A search that can be put down and taken up again: it yields whenever it has done a slice of work. */
export type Resumable<Result> = Generator<undefined, Result, undefined>;

/** Units between pauses. A unit is about one tile looked at. */
const SLICE = 4000;
/** What copying and keying a board costs, in units. It also bounds memory, since every kept board is paid for. */
export const BOARD_COST = 40;

/** Counts work, so that a search gives the same answer on any machine. */
export class Work {
  done = 0;
  #nextPause = SLICE;

  get pauseDue(): boolean {
    if (this.done < this.#nextPause) return false;
    this.#nextPause = this.done + SLICE;
    return true;
  }
}
