export { dailyLevel, type DailyLevel } from './daily/index.js';
export { hook, type HookOptions } from './hook.js';
export { levels } from './levels/index.js';
export { formatLevel, LevelError, parseLevel, play, type Level, type PlayResult } from './rules/index.js';
export { checkLevel, type LevelCheck } from './solver/check.js';
export { solve, type Solution, type SolveOptions } from './solver/solve.js';
