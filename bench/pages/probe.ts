/** What the runner reads from a page. */
export interface Probe {
  /** Frames that the contender has drawn. */
  frames: number;
  firstFrameAt?: number;
}

// A game in a frame counts on the probe of the page round it.
export const probe: Probe = (parent as { probe?: Probe }).probe ?? { frames: 0 };
Object.assign(window, { probe });
