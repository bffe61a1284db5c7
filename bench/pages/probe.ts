/** What the runner reads from a page. */
export interface Probe {
  /** Frames that the contender has drawn. */
  frames: number;
  firstFrameAt?: number;
}

export const probe: Probe = { frames: 0 };
Object.assign(window, { probe });
