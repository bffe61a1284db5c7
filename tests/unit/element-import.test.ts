import { expect, test } from 'vitest';

test('the element imports where there is no DOM', async () => {
  const { PocketCase } = await import('../../src/element/index.js');
  expect(PocketCase.observedAttributes).toContain('theme');
});
