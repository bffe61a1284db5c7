// Times `solve` on every shipped level, and on boards that are as open as they can be.
import { levels, parseLevel, solve } from '../dist/lib/hook/index.js';

const LEVEL_LIMIT_MS = 1000;
const OPEN_LIMIT_MS = 10_000;
const MEMORY_LIMIT_MB = 512;

/**
 * @param {string} name
 * @param {string} goal
 * @param {Record<number, string>} rows the rows that are not plain water
 * @returns {import('../dist/types/hook/index.js').Level}
 */
function openBoard(name, goal, rows) {
  const board = Array.from({ length: 12 }, (_, row) => rows[row] ?? '.'.repeat(16));
  return parseLevel(`name: ${name}\nline: 30\ngoal: ${goal}\n\n${board.join('\n')}`);
}

const top = '.......@........';
const open = [
  openBoard('open, three squid', 'squid 3', { 0: top, 5: '..s..........s..', 9: '.......s........' }),
  openBoard('open, three squid beside home', 'squid 3', { 0: '......s@s.......', 1: '.......s........' }),
  openBoard('open, three squid and a trap', 'squid 4', {
    0: top,
    5: '..s....s.....s..',
    10: '#######.........',
    11: 'ss..............',
  }),
];
open.push({ ...open[2], name: 'open, three squid and no way to win', goal: { squid: 5 } });

let missed = false;
for (const [list, limit] of /** @type {const} */ ([
  [levels, LEVEL_LIMIT_MS],
  [open, OPEN_LIMIT_MS],
])) {
  const rows = list.map((level) => {
    const start = performance.now();
    const solution = solve(level);
    const ms = Math.round(performance.now() - start);
    missed ||= ms >= limit || (list === levels && solution.status !== 'solved');
    return { level: level.name, status: solution.status, casts: 'casts' in solution ? solution.casts : '', ms };
  });
  console.table(rows);
  console.log(`Slowest: ${Math.max(...rows.map((row) => row.ms))} ms; the limit is ${limit}.`);
}
const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
console.log(`Peak memory: ${megabytes} MB; the limit is ${MEMORY_LIMIT_MB}.`);
if (missed || megabytes > MEMORY_LIMIT_MB) process.exitCode = 1;
