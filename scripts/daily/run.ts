import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { program } from 'commander';
import { wholeNumber } from '../../src/cli/common.js';
import { dailyLevel, dayNumber } from '../../src/hook/daily/index.js';
import { readPuzzle } from '../../src/hook/daily/puzzle.js';
import { decodeText } from '../../src/text/decode.js';
import { messageOf } from '../../src/text/message.js';
import { arrange } from './arrange.js';
import { entryOf } from './entry.js';
import { search } from './search.js';
import { sheetOf } from './sheet.js';
import { tidyPlaces } from './sites.js';

// Makes the table of Hook's daily puzzles, and draws it. docs/solver.md has the commands.

const TABLE = 'src/hook/daily/puzzles.txt';
const FEWEST_WEEKS = 53;
const SHEET_DAYS = 35;

/** The puzzles in a file that `search` wrote. Each has its seed beside it. */
function readFound(file: string): string[] {
  return decodeText(readFileSync(file))
    .split(/\r\n?|\n/)
    .flatMap((line, index) => {
      if (line.trim() === '') return [];
      const [, entry] = /^\d+ ([\da-z]{8}(?:[\da-z][.@J%~fckso])+)$/.exec(line.trim()) ?? [];
      if (!entry) throw new Error(`${file}: line ${index + 1} is not a seed and a puzzle`);
      return entry;
    });
}

program.name('npm run daily --');

program
  .command('search')
  .description('try a range of seeds, and add each puzzle to a file as it is found')
  .argument('<first>', 'the first seed', wholeNumber)
  .argument('<last>', 'the last seed', wholeNumber)
  .argument('<file>')
  .action((first: number, last: number, file: string) => {
    const places = tidyPlaces();
    for (let seed = first; seed <= last; seed++) {
      const puzzle = search(seed, places);
      if (puzzle) appendFileSync(file, `${seed} ${entryOf(puzzle)}\n`);
    }
  });

program
  .command('arrange')
  .description(`choose from the puzzles found, put them in the order of days, and replace ${TABLE}`)
  .argument('<weeks>', 'how many weeks the table lasts', wholeNumber)
  .argument('<file>', 'what search wrote')
  .action((weeks: number, file: string) => {
    if (weeks < FEWEST_WEEKS) throw new RangeError(`with under ${FEWEST_WEEKS} weeks, puzzles repeat within a year`);
    const puzzles = arrange([...new Set(readFound(file))].map(readPuzzle), weeks);
    writeFileSync(TABLE, puzzles.map((puzzle) => `${entryOf(puzzle)}\n`).join(''));
  });

program
  .command('sheet')
  .description('draw five weeks of puzzles as a PNG')
  .argument('<date>', 'the first day, as YYYY-MM-DD')
  .argument('<file>')
  .action((date: string, file: string) => {
    const first = dayNumber(date);
    const days = Array.from({ length: SHEET_DAYS }, (_, index) => {
      const day = new Date(Date.UTC(1970, 0, 1 + first + index)).toISOString().slice(0, 10);
      const level = dailyLevel(day);
      return { level, caption: `${day.slice(5)} ${level.name} (${level.par})` };
    });
    writeFileSync(file, sheetOf(days));
  });

try {
  program.parse();
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 2;
}
