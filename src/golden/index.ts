export type { GoldenCase, GoldenConfig } from './config.js';
export type { ShotResult, Status } from './judge.js';
export { runGolden, type GoldenOptions, type GoldenResult } from './run.js';
export { shoot, type ShootOptions } from './shoot.js';
