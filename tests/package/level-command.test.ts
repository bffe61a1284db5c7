import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bin, runNode, useCommand } from '../support/run.js';

const { folder, pocketcase } = useCommand();
const save = (name, content) => (writeFileSync(join(folder, name), content), name);
const json = async (...args) => JSON.parse((await pocketcase('level', ...args, '--json')).stdout);

const TEXT = 'name: Café\nline: 12\ngoal: fish 1\n\n@%f\n#c#\n';
const level = save('door.txt', TEXT);

test('solve prints the casts, and play wins with them', async () => {
  expect(await pocketcase('level', 'solve', level)).toMatchObject({
    status: 0,
    stdout: 'Solved in 2 casts:\n  RDO\n  RRO\n',
  });
  expect(await json('solve', level)).toEqual({ status: 'solved', casts: 2, moves: 'RDORRO' });
  expect(await json('play', level, 'RDO', 'RRO')).toMatchObject({ solved: true, line: 7, hook: [0, 0] });
  expect((await pocketcase('level', 'play', level, 'rd')).stdout).toContain('with a crab on it');
});

test('check reports on every file, and its status tells the worst', async () => {
  const easy = save('easy.txt', 'goal: fish 1\n\n@.f');
  const broken = save('broken.txt', 'goal: fish 1\n\n@.f\n.x.');
  expect((await pocketcase('level', 'check', level)).status).toBe(0);
  expect(await pocketcase('level', 'check', level, easy)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('nearest wanted'),
  });
  expect((await pocketcase('level', 'check', broken, level)).status).toBe(2);
  expect(await json('check', broken, level)).toMatchObject([
    { ok: false, line: 4, column: 2 },
    { ok: true, solution: { casts: 2 } },
  ]);
});

test('daily prints a level file that passes the check in par', async () => {
  const file = save('daily.txt', (await pocketcase('level', 'daily', '2027-03-14')).stdout);
  const { id, par } = await json('daily', '2027-03-14');
  expect(id).toBe('daily-2027-03-14');
  expect(await json('check', file)).toMatchObject([{ ok: true, solution: { casts: par } }]);
});

// At any hour, one of these zones has another date than UTC.
test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])('daily with no date takes the date in %s', async (timeZone) => {
  const today = () => `id: daily-${new Date().toLocaleDateString('sv', { timeZone })}`;
  const before = today();
  const { stdout } = await runNode([bin, 'level', 'daily'], { env: { TZ: timeZone } });
  expect([before, today()]).toContain(stdout.split('\n')[0]);
});

test.each([
  ['a byte-order mark and CRLF', `\uFEFF${TEXT.replaceAll('\n', ' \r\n\r\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['big-endian UTF-16 and no mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ['a Windows code page', Buffer.from(TEXT, 'latin1')],
  ['capitals', TEXT.replace('goal: fish', 'GOAL: Fish')],
  ['60 kB of empty lines', TEXT + '\n'.repeat(60_000)],
])('a level saved with %s reads like a clean one', async (name, content) => {
  expect(await json('solve', save(`${name}.txt`, content))).toMatchObject({ moves: 'RDORRO' });
});

test.each([
  [['solve', 'missing.txt'], 'missing.txt: there is no such file'],
  [['solve', '.'], 'it is a folder'],
  [['solve', save('huge.txt', TEXT.padEnd(65_537, '\n'))], 'the limit is 64 kB'],
  [['solve', save('loose.txt', '@.\n.|')], 'loose.txt: line 2, column 2'],
  [['play', level, 'RX'], 'Unknown move "X"'],
  [['solve'], 'missing required argument'],
  [['daily', '2026-02-30'], 'that month has no day 30'],
])('level %j exits with 2 and names the cause', async (args, cause) => {
  const { status, stderr } = await pocketcase('level', ...args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});
