import { InvalidArgumentError, type Command } from 'commander';
import { readLimited } from '../golden/files.js';
import { localDate } from '../hook/daily/index.js';
import {
  checkLevel,
  dailyLevel,
  formatLevel,
  LevelError,
  parseLevel,
  play,
  solve,
  type Level,
  type LevelCheck,
  type PlayResult,
  type Solution,
} from '../hook/index.js';
import { decodeText } from '../text/decode.js';
import { messageOf } from '../text/message.js';
import { Exit, printJson } from './common.js';

interface Output {
  json?: boolean;
}

type FileCheck = { file: string; ok: boolean } & (LevelCheck | { error: string; line?: number; column?: number });

const castsIn = (casts: number): string => `${casts} ${casts === 1 ? 'cast' : 'casts'}`;

function describeSolution(solution: Solution): string {
  if (solution.status === 'unsolvable') return 'Unsolvable: no sequence of casts wins.';
  if (solution.status === 'unknown')
    return 'Unknown: the search ran out of its budget. A larger --budget may settle it.';
  const casts = solution.moves.match(/[UDLR]*O+/g) ?? [];
  return [`Solved in ${castsIn(solution.casts)}:`, ...casts.map((moves) => `  ${moves}`)].join('\n');
}

function describePlay({ board, hook, hooked, line, goal, solved }: PlayResult): string {
  const wanted = Object.entries(goal).map(([kind, count]) => `${kind} ${count}`);
  return [
    ...board.map((row, index) => (index === hook[1] ? `${row} <` : row)),
    `${' '.repeat(hook[0])}^`,
    `hook: column ${hook[0]}, row ${hook[1]} (from 0)${hooked ? `, with a ${hooked} on it` : ''}`,
    `line: ${line}`,
    solved ? 'Solved.' : `wanted: ${wanted.join(', ') || 'nothing'}`,
  ].join('\n');
}

function describeCheck(check: FileCheck): string {
  if ('error' in check) return `error  ${check.error}`;
  const { solution, problems } = check;
  const casts = solution.status === 'solved' ? ` (${castsIn(solution.casts)})` : '';
  return [`${check.ok ? 'ok   ' : 'fail '}  ${check.file}${casts}`, ...problems.map((each) => `         ${each}`)].join(
    '\n',
  );
}

async function checkFile(file: string): Promise<FileCheck> {
  try {
    const check = checkLevel(await readLevel(file));
    return { file, ok: check.problems.length === 0, ...check };
  } catch (error) {
    const { cause } = error as Error;
    const place = cause instanceof LevelError ? { line: cause.line, column: cause.column } : {};
    return { file, ok: false, error: messageOf(error), ...place };
  }
}

function parseBudget(text: string): number {
  if (Number(text) >= 1) return Number(text);
  throw new InvalidArgumentError('It should be a number, such as 100e6.');
}

export function addLevelCommand(program: Command): void {
  const level = program
    .command('level')
    .description("solve, play and check Hook's levels, and print the daily puzzle")
    .addHelpText('after', '\nExample:\n  pocketcase level solve cave.txt');

  level
    .command('solve')
    .description('find the fewest casts; exits with 1 if it finds none')
    .argument('<file>', 'a level')
    .option('--after <moves>', 'solve from the position after these moves')
    .option('--budget <units>', 'work to do before answering "unknown"', parseBudget)
    .option('--json', 'print JSON')
    .addHelpText('after', '\nExample:\n  pocketcase level solve cave.txt --after DDRO')
    .action(async (file: string, options: Output & { after?: string; budget?: number }) => {
      const solution = solve(await readLevel(file), options);
      if (options.json) printJson(solution);
      else console.log(describeSolution(solution));
      if (solution.status !== 'solved') process.exitCode = Exit.found;
    });

  level
    .command('play')
    .description('show the position after some moves')
    .argument('<file>', 'a level')
    .argument('[moves...]', 'U, D, L and R move the hook, O reels, and Z undoes')
    .option('--json', 'print JSON')
    .addHelpText('after', '\nExample:\n  pocketcase level play cave.txt DDRRO')
    .action(async (file: string, moves: string[], options: Output) => {
      const result = play(await readLevel(file), moves.join(''));
      if (options.json) printJson(result);
      else console.log(describePlay(result));
    });

  level
    .command('check')
    .description('report whether levels are real puzzles; exits with 1 if one is not, and 2 if one cannot be read')
    .argument('<files...>', 'levels')
    .option('--json', 'print JSON')
    .addHelpText('after', '\nExample:\n  pocketcase level check levels/*.txt')
    .action(async (files: string[], options: Output) => {
      const checks: FileCheck[] = [];
      for (const file of files) {
        const check = await checkFile(file);
        checks.push(check);
        if (!options.json) console['error' in check ? 'error' : 'log'](describeCheck(check));
      }
      if (options.json) printJson(checks);
      if (checks.some((check) => 'error' in check)) process.exitCode = Exit.couldNotRun;
      else if (checks.some((check) => !check.ok)) process.exitCode = Exit.found;
    });

  level
    .command('daily')
    .description("print a day's puzzle as a level file")
    .argument('[date]', "YYYY-MM-DD (default: today's local date)")
    .option('--json', 'print JSON')
    .addHelpText('after', '\nExample:\n  pocketcase level daily 2027-03-14 > daily.txt')
    .action((date: string | undefined, options: Output) => {
      const daily = dailyLevel(date ?? localDate(new Date()));
      if (options.json) printJson(daily);
      else process.stdout.write(formatLevel(daily));
    });
}

const MAX_BYTES = 64 * 1024;

/** Errors start with the path; a mistake in the level keeps its `LevelError` as the cause. */
async function readLevel(path: string): Promise<Level> {
  const text = decodeText(await readLimited(path, MAX_BYTES, '64 kB'));
  try {
    return parseLevel(text);
  } catch (error) {
    throw error instanceof LevelError ? new Error(`${path}: ${error.message}`, { cause: error }) : error;
  }
}
