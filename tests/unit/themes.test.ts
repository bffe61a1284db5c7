import { wcagContrast } from 'culori';
import { describe, expect, test } from 'vitest';
import { Colour, COLOUR_NAMES, colours, ROLES, themeIndex, themes } from '../../src/palette/index.js';
import { parseTheme } from '../../src/palette/themes.js';

test('there is one theme for each colour of shell', () => {
  expect(themes.map(({ roles }) => roles.shell)).toEqual([...Array(16).keys()]);
});

test('the drawing names match the palette', () => {
  const camel = (name) => name.replace(/-(.)/, (_, letter) => letter.toUpperCase());
  expect(COLOUR_NAMES.map((name) => Colour[camel(name)])).toEqual([...Array(16).keys()]);
});

describe.each(themes)('the $name theme', ({ roles }) => {
  const contrast = (a, b) => wcagContrast(colours[roles[a]], colours[roles[b]]);

  test('gives every role a colour', () => {
    expect(ROLES.filter((role) => colours[roles[role]] === undefined)).toEqual([]);
  });

  test.each(['pad', 'action'])('shows icons on %s buttons, and the buttons on the shell, at 3:1', (button) => {
    expect(contrast(`${button}Icon`, button)).toBeGreaterThanOrEqual(3);
    expect(Math.max(contrast(button, 'shell'), contrast('buttonOutline', 'shell'))).toBeGreaterThanOrEqual(3);
  });

  test('prints legibly', () => {
    expect(contrast('print', 'shell')).toBeGreaterThanOrEqual(3);
    expect(contrast('bezelPrint', 'bezel')).toBeGreaterThanOrEqual(3);
    expect(contrast('bezelAccent', 'bezel')).toBeGreaterThanOrEqual(3);
  });

  test('dims greyed-out icons without losing them', () => {
    expect(contrast('padDisabledIcon', 'pad')).toBeLessThan(contrast('padIcon', 'pad') / 2);
    expect(contrast('padDisabledIcon', 'pad')).toBeGreaterThan(1.4);
    expect(roles.disabled).not.toBe(roles.action);
  });

  test('stands out from its background', () => {
    expect([roles.shell, roles.shade]).not.toContain(roles.background);
  });
});

test.each([
  [8, 8],
  [' 12 ', 12],
  ['Red', 8],
  ['dark gray', 5],
  ['lightGrey', 6],
  [16, undefined],
  ['1.5', undefined],
  ['', undefined],
  ['mauve', undefined],
])('themeIndex(%j) is %s', (value, index) => {
  expect(themeIndex(value)).toBe(index);
});

test('a theme of your own is laid over the built-in one with its shell', () => {
  const theme = parseTheme('{ "version": 1, "name": "Mint", "roles": { "shell": 3, "action": "pink" } }');
  expect(theme).toEqual({ name: 'Mint', roles: { ...themes[3].roles, action: 14 } });
  expect(themes.map((each) => parseTheme(JSON.stringify(each)))).toEqual(themes);
});

test.each(['{}', 'null', '{"roles":{"shell":16}}', '{"roles":{"lid":1}}', '{"version":2,"roles":{}}', '{"roles":'])(
  '%s is no theme',
  (text) => {
    expect(parseTheme(text)).toBeUndefined();
  },
);
