import { expect, test } from 'vitest';
import { keyIdentity } from '../../src/input/sent-events.js';

test.each([
  ['KeyZ', 'z', 90],
  ['Digit1', '1', 49],
  ['Numpad4', '4', 100],
  ['NumpadEnter', 'Enter', 13],
  ['ShiftRight', 'Shift', 16],
  ['ArrowLeft', 'ArrowLeft', 37],
  ['BracketLeft', '[', 219],
  ['F2', 'F2', 113],
])('%s is sent as "%s", key code %i', (code, key, keyCode) => {
  expect(keyIdentity(code)).toEqual({ code, key, keyCode });
});
