import { afterEach, describe, expect, it, vi } from 'vitest';
import { SAVE_KEY, startHook } from '../support/hook-player.js';

const SAVE = { version: 1, solved: ['ours'], settings: { music: 3 } };

function atTitle() {
  const player = startHook({}, { stored: new Map([[SAVE_KEY, JSON.stringify(SAVE)]]), reducedMotion: true });
  expect(player.said.at(-1)).toBe('Hook. Play');
  return player;
}

function inSettings() {
  const player = atTitle();
  player.press('DDO');
  return player;
}

/** Stands in for the browser's file dialog. */
async function importFile(player, text) {
  const input = { files: [new File([text], 'save.json')], showPicker: () => input.onchange(), remove() {} };
  vi.stubGlobal('document', { createElement: () => input, body: { append() {} } });
  player.press('DDDDDDDO');
  await vi.waitFor(() => expect(player.said.at(-1)).toMatch(/OK$/));
  return player.said.at(-1);
}

afterEach(() => vi.unstubAllGlobals());

describe('the settings', () => {
  it('are applied, said and saved at once', () => {
    const player = inSettings();
    player.press('RDRDLDRDO');
    expect(player.said).toEqual(expect.arrayContaining(['Langue: Français', 'Coque: orange', 'Musique: 2']));
    expect(player.host).toMatchObject({ theme: 9, vibration: false });
    expect(player.save().settings).toEqual({ language: 'fr', theme: 9, music: 2, effects: 9, vibration: false });
  });

  it('erase only after a yes', () => {
    const player = inSettings();
    player.press('DRDDDDDDDOOORZ');
    expect(player.save().solved).toEqual(['ours']);
    player.press('ORO');
    expect(player.save()).toMatchObject({ solved: [], settings: { music: 6 } });
    expect(player.host.theme).toBe(8);
  });

  it('import a save, keeping the levels solved here', async () => {
    const player = inSettings();
    const text = JSON.stringify({ version: 1, solved: ['theirs', 'ours'], settings: { theme: 3 } });
    expect(await importFile(player, `\ufeff${text}\r\n`)).toMatch(/^Imported/);
    expect([player.save().solved, player.host.theme]).toEqual([['ours', 'theirs'], 3]);
  });

  it('import the better of two results', async () => {
    const player = startHook(
      {},
      {
        stored: new Map([[SAVE_KEY, JSON.stringify({ version: 2, best: { a: 3, b: 9 }, days: { '2027-01-01': 4 } })]]),
        reducedMotion: true,
      },
    );
    player.press('DDO');
    await importFile(
      player,
      JSON.stringify({ version: 2, solved: [], best: { a: 5, b: 4, c: 2 }, days: { '2027-01-02': 6 } }),
    );
    expect(player.save()).toMatchObject({ best: { a: 3, b: 4, c: 2 }, days: { '2027-01-01': 4, '2027-01-02': 6 } });
  });

  it('are reached from a pause, at the music, and lead back to it', () => {
    const player = startHook({ level: 1 });
    player.press('DDMDDDDOL');
    expect(player.said.at(-1)).toBe('Music: 5');
    player.press('Z');
    expect(player.said.at(-1)).toMatch(/^Paused\. Level 1/);
    player.press('ZD');
    expect(player.save().playing.moves).toBe('DDD');
    player.press('MDDDOZDDOZ');
    expect(player.said.at(-1)).toBe('Hook. Play');
  });

  it.each([
    ['empty', '', /not a Hook save/],
    ['cut short', '{"version":1,"sol', /not a Hook save/],
    ["another program's", '{"version":1,"name":"x"}', /not a Hook save/],
    ['out of range', '{"version":1,"solved":[],"settings":{"theme":99}}', /damaged/],
    ['newer', '{"version":3,"solved":[]}', /newer/],
    ['huge', ' '.repeat(1_000_001), /too big/],
  ])('refuse a file that is %s, and lose nothing', async (_, text, message) => {
    const player = inSettings();
    expect(await importFile(player, text)).toMatch(message);
    expect(player.save()).toEqual(SAVE);
  });
});

it('says the credits, scrolls to their end, and goes back from a tap', () => {
  const player = atTitle();
  player.press('DDDO');
  expect(player.said.at(-1)).toMatch(/Connor Halford.*Lexaloffle.*machine-made/);
  const arrows = () => ['up', 'down'].map((button) => player.scene.enabled(button));
  expect(arrows()).toEqual([false, true]);
  player.press('D'.repeat(12));
  expect(arrows()).toEqual([true, false]);
  player.update([], { x: 8, y: 8, pressed: true, held: true });
  player.update([], { x: 8, y: 8, released: true });
  expect(player.said.at(-1)).toBe('Hook. Play');
});

it('sets the volume to the bar that is tapped', () => {
  const player = inSettings();
  for (let bar = 1; bar <= 10; bar++) {
    const at = { x: 72 + bar * 4, y: 58 };
    player.update([], { ...at, pressed: true, held: true });
    player.update([], { ...at, released: true });
    expect(player.save().settings.music).toBe(bar);
  }
});
