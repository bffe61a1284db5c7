import { parseLevel, type Level } from '../rules/index.js';
import coralCove from './01-coral-cove.txt?raw';

/** In the order in which they are played. */
export const levels: readonly [Level, ...Level[]] = [parseLevel(coralCove)];
