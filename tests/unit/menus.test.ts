import { describe, expect, it } from 'vitest';
import { button, BUTTONS, choice, Menu, nineSlice, parseSprite, Screen, slider, toggle } from '../../src/kit/index.js';

const area = { x: 10, y: 10, width: 100, height: 30 };
const skin = { item: (screen, item, box, focused) => screen.fillRect(box.x, box.y, box.width, 10, focused ? 8 : 7) };

function setUp(options = {}) {
  const state = { volume: 2, on: false, size: 's', chosen: [] };
  const actions = [];
  const bind = (key) => ({ get: () => state[key], set: (value) => (state[key] = value) });
  const key = (name, enabled) => button(name, () => state.chosen.push(name), enabled);
  const items = [
    slider('Volume', 5, bind('volume')),
    toggle('Rumble', bind('on')),
    choice(() => 'Size', ['s', 'm', 'l'], bind('size')),
    key('Locked', () => false),
    key('Go'),
  ];
  const menu = new Menu({ items, area, rowHeight: 10, skin, onAction: (action) => actions.push(action), ...options });
  const touch = (...path) => {
    path.forEach(([x, y], at) => menu.point({ x, y, held: true, pressed: at === 0, released: false }));
    const [x, y] = path.at(-1);
    menu.point({ x, y, held: false, pressed: false, released: true });
  };
  return { menu, state, actions, touch, press: (names) => names.split(' ').forEach((name) => menu.press(name)) };
}

describe('a menu', () => {
  it.each([1, 2, 3])('with %i columns enables just the buttons that do something', (columns) => {
    const { menu, state } = setUp({ columns, back: () => state.chosen.push('back') });
    const snapshot = () => JSON.stringify([menu.focus, state]);
    for (let count = 0, seed = 1; count < 1000; count++) {
      seed = (seed * 48271) % 2147483647;
      const name = BUTTONS[seed % BUTTONS.length];
      const [before, enabled] = [snapshot(), menu.enabled(name)];
      menu.press(name);
      expect(snapshot() !== before).toBe(enabled);
    }
  });

  it('changes values and describes them', () => {
    const { menu, press, actions } = setUp();
    press('right right right right');
    expect(menu.describe()).toBe('Volume: 5');
    press('down a');
    expect(menu.describe()).toBe('Rumble: on');
    press('down left');
    expect(menu.describe()).toBe('Size: l');
    press('down a down a b');
    expect(actions.join(' ')).toBe('adjust adjust adjust move adjust move adjust move move choose');
  });

  it('repeats arrows but not a choice', () => {
    const { menu, state } = setUp();
    for (let count = 0; count < 4; count++) menu.press('down', true);
    menu.press('a', true);
    expect([menu.focus, state.chosen]).toEqual([4, []]);
  });

  it('goes down a grid into a short last row', () => {
    const { menu, press } = setUp({ columns: 3 });
    press('right right down');
    expect(menu.focus).toBe(4);
  });

  it('glides to the focus, and draws only inside its area', () => {
    const { menu, press } = setUp();
    const screen = new Screen();
    press('down down down down');
    menu.update();
    expect(menu.scroller.offset).toBe(5);
    menu.draw(screen);
    expect(screen.pixels.filter(Boolean).length).toBe(100 * 30);
    for (let tick = 0; tick < 20; tick++) menu.update();
    menu.draw(screen);
    expect([29, 30, 39].map((y) => screen.getPixel(10, y))).toEqual([7, 8, 8]);
  });

  it('takes taps on values', () => {
    const { state, touch } = setUp();
    touch([20, 15]);
    expect(state.volume).toBe(2);
    touch([100, 15]);
    touch([20, 25], [21, 27]);
    touch([62, 35]);
    expect(state).toMatchObject({ volume: 4, on: true, size: 'l' });
  });

  it('slides on a sideways drag, and only scrolls on an upright one', () => {
    const { menu, state, touch } = setUp();
    touch([100, 15], [90, 15], [0, 0]);
    expect([state.volume, menu.scroller.offset]).toEqual([0, 0]);
    touch([100, 19], [100, 10], [100, -50]);
    expect([state.volume, menu.scroller.offset]).toEqual([0, 20]);
    touch([20, 35]);
    expect(state.chosen).toEqual(['Go']);
  });

  it('brings the focus back into sight when a button acts on it', () => {
    const { menu, touch, press } = setUp();
    menu.scroller.smooth = false;
    touch([20, 35], [20, 0]);
    press('right');
    expect(menu.scroller.offset).toBe(0);
  });

  it('can focus with one tap and choose with the next, and goes back from a tap', () => {
    const backArea = { x: 0, y: 0, width: 9, height: 9 };
    const { state, touch } = setUp({ columns: 2, focusFirst: true, backArea, back: () => state.chosen.push('back') });
    touch([20, 35]);
    touch([80, 35]);
    touch([20, 35], [80, 35]);
    touch([120, 4], [4, 4]);
    expect(state.chosen).toEqual([]);
    touch([20, 35]);
    touch([4, 4]);
    expect(state.chosen).toEqual(['Go', 'back']);
  });

  it('refuses sizes that make no sense', () => {
    expect(() => setUp({ columns: 0 })).toThrow(/columns/);
    expect(() => slider('', 0, {})).toThrow(/max/);
  });
});

it('stretches a nine-slice panel, keeping its corners', () => {
  const source = parseSprite('.123\n4567\n89ab');
  expect(nineSlice(source, 1, 5, 4)).toEqual(parseSprite('.1213\n45657\n45657\n89a9b'));
  expect(() => nineSlice(source, 2, 9, 9)).toThrow(/no middle/);
  expect(() => nineSlice(source, 1, 1, 9)).toThrow(/hold its corners/);
});
