import type { Level } from '../../../hook/rules/index.js';
import { checkLevel } from '../../../hook/solver/check.js';
import { solve } from '../../../hook/solver/solve.js';
import type { Verdict } from './judge.js';

const report = (verdict: Verdict): void => {
  postMessage(verdict);
};

addEventListener('message', ({ data: level }: MessageEvent<Level>) => {
  const solution = solve(level);
  if (solution.status !== 'solved') {
    report({ solution, problems: [] });
    return;
  }
  // The check solves the level again for each kind of thing in it, so the solution goes ahead of it.
  report({ solution });
  report({ solution, problems: checkLevel(level).problems });
});
