import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { bin, built, runNode } from '../support/run.js';

test('our own views are the same as their goldens', { timeout: 600_000 }, async () => {
  // The built copy is deleted after the tests, so the report goes to the checkout.
  const { status, stdout, stderr } = await runNode([bin, 'golden', '--json', '--report', resolve('golden-report')]);
  expect([0, 1], stderr).toContain(status);
  const { shots, unused, report } = JSON.parse(stdout);
  const problems = shots.flatMap(({ file, problems }) => problems.map((problem) => `${file}: ${problem}`));
  expect(problems, `See ${report}`).toEqual([]);
  expect(status).toBe(0);
  expect(unused).toEqual([]);
  expect(shots.length).toBeGreaterThanOrEqual(20);
});

test('the goldens take under 3 MB', () => {
  const folder = join(built, 'golden-images');
  const bytes = readdirSync(folder).reduce((sum, file) => sum + statSync(join(folder, file)).size, 0);
  expect(bytes).toBeLessThan(3_000_000);
});
