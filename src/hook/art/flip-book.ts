import type { Sprite } from '../../kit/index.js';
import type { Frames } from './sheet.js';

export { blankSheet, parseOutlined, type Frames as FlipBook } from './sheet.js';

/** The frame at a step, going round and round. */
export function frameAt(frames: Frames, step: number): Sprite {
  return frames[step % frames.length] ?? frames[0];
}
