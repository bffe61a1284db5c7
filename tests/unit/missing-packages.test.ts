import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { missingPackages } from '../../scripts/missing-packages.js';

test('absent and outdated packages are missing; those for other platforms are not', () => {
  const root = mkdtempSync(join(tmpdir(), 'pocketcase-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const locked = { version: '2.0.0' };
  const packages = {
    '': locked,
    'node_modules/current': locked,
    'node_modules/outdated': locked,
    'node_modules/absent': locked,
    'node_modules/foreign': { ...locked, optional: true },
  };
  writeFileSync(join(root, 'package-lock.json'), JSON.stringify({ packages }));
  for (const [name, version] of Object.entries({ current: '2.0.0', outdated: '1.0.0' })) {
    mkdirSync(join(root, 'node_modules', name), { recursive: true });
    writeFileSync(join(root, 'node_modules', name, 'package.json'), JSON.stringify({ version }));
  }

  expect(missingPackages(root)).toEqual(['node_modules/outdated', 'node_modules/absent']);
});
