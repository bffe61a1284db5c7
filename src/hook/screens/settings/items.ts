import {
  choice,
  Colour,
  COLOUR_NAMES,
  parseSprite,
  parseSprites,
  slider,
  toggle,
  type Binding,
  type MenuItem,
  type MenuSkin,
  type Screen,
  type Sprite,
} from '../../../kit/index.js';
import type { Game } from '../../context.js';
import { fillRoundedRect } from '../../draw/basics.js';
import { wantedLanguages } from '../../follow-settings.js';
import { MAX_VOLUME, type Settings } from '../../save.js';
import { LANGUAGES, nearestLanguage } from '../../strings/index.js';
import { drawText } from '../../ui/text.js';
import { drawCentred, drawFocusedKey, drawKey, drawScrollBar } from '../../ui/widgets.js';

type Value<Name extends keyof Settings> = NonNullable<Settings[Name]>;

/** The rows of the settings menu, in the same order as `ICONS`. */
export function settingItems(game: Game): MenuItem[] {
  const label = (name: keyof Settings) => (): string => game.text(`settings.${name}`);
  const bind = <Name extends keyof Settings>(
    name: Name,
    get: () => Value<Name>,
    text?: (value: Value<Name>) => string,
  ): Binding<Value<Name>> => ({
    get,
    text,
    set(value): void {
      game.changeSettings({ [name]: value });
      if (name === 'vibration') game.host.vibrate(40);
    },
  });
  const volume = (name: 'music' | 'effects'): MenuItem =>
    slider(
      label(name),
      MAX_VOLUME,
      bind(name, () => game.save.data.settings[name]),
    );
  const onOff = (on: boolean): string => game.text(on ? 'say.on' : 'say.off');
  const languageName = (tag: string): string => LANGUAGES[tag] ?? tag;
  const colourName = (theme: number): string => game.text('say.colours').split(',')[theme] ?? '';
  return [
    choice(
      label('language'),
      Object.keys(LANGUAGES),
      // The list moves on at once, though the game's words change only when the language has loaded.
      bind('language', () => nearestLanguage(wantedLanguages(game)), languageName),
    ),
    choice(
      label('theme'),
      [...COLOUR_NAMES.keys()],
      bind('theme', () => game.host.theme, colourName),
    ),
    volume('music'),
    volume('effects'),
    toggle(
      label('vibration'),
      bind('vibration', () => game.save.data.settings.vibration, onOff),
    ),
    toggle(
      label('reducedMotion'),
      bind('reducedMotion', () => game.reducedMotion, onOff),
    ),
  ];
}

const ICONS = parseSprites(`
  ..ccc.. .88888. ..22222 ...4... ..111.. ..999.. ...3... ...c... ..ddd..
  .bbccc. .81118. ..2...2 ..44.c. d.1c1.d .999... ..333.. ...c... ddddddd
  cbbbcbc .81c18. ..2...2 4494..c .d1c1d. 999...d .33333. .ccccc. .......
  ccbccbb .88888. ..2...2 4994..c d.1c1.d 999.... ...3... ..ccc.. .d6d6d.
  cccbccc .18888. 222.222 4494..c .d1c1d. 9999..9 4..3..4 4..c..4 .d6d6d.
  .ccbbc. .888a8. 222.222 ..44.c. d.111.d .99999. 4.....4 4.....4 .d6d6d.
  ..ccc.. .2222.. ....... ...4... ..111.. ..999.. 4444444 4444444 .ddddd.
`);

const ARROW = parseSprite(`
  ..7
  .77
  777
  .77
  ..7
`);

export const ROW = { theme: 1, music: 2 };
const CONTROL = { x: 62, width: 48 };

function drawArrows(screen: Screen, x: number, y: number, ink: number): void {
  screen.swap(Colour.white, ink);
  screen.sprite(ARROW, x - 3, y + 4);
  screen.sprite(ARROW, x + CONTROL.width - 2, y + 4, true);
  screen.resetSwaps();
}

function drawSwatches(screen: Screen, x: number, y: number, theme: number): void {
  screen.fillRect(x + 3, y + 4, 38, 5, Colour.navy);
  for (let colour = 0; colour < 16; colour++) {
    screen.fillRect(x + 4 + colour * 2 + (colour > theme ? 4 : 0), y + 5, 2, 3, colour);
  }
  fillRoundedRect(screen, x + 3 + theme * 2, y + 2, 8, 9, Colour.navy);
  screen.fillRect(x + 4 + theme * 2, y + 3, 6, 7, Colour.white);
  screen.fillRect(x + 5 + theme * 2, y + 4, 4, 5, theme);
}

/** Rising bars show the volume, and as many of them light up as the sound is loud. */
function drawVolume(screen: Screen, x: number, y: number, share: number, loudness: number): void {
  fillRoundedRect(screen, x + 2, y + 2, 43, 9, Colour.navy);
  const set = Math.round(share * MAX_VOLUME);
  // Ears hear quiet sounds as louder than their amplitude.
  const lit = Math.round(Math.sqrt(loudness) * MAX_VOLUME);
  for (let bar = 0; bar < MAX_VOLUME; bar++) {
    const height = bar < set ? 2 + (bar >> 1) : 1;
    const colour = bar >= set ? Colour.indigo : bar < lit ? Colour.green : Colour.white;
    screen.fillRect(x + 4 + bar * 4, y + 10 - height, 3, height, colour);
  }
}

function drawSwitch(screen: Screen, x: number, y: number, on: boolean): void {
  fillRoundedRect(screen, x, y + 2, 17, 9, Colour.navy);
  fillRoundedRect(screen, x + 1, y + 3, 15, 7, on ? Colour.green : Colour.indigo);
  fillRoundedRect(screen, x + (on ? 8 : 0), y + 2, 9, 9, Colour.navy);
  fillRoundedRect(screen, x + (on ? 9 : 1), y + 3, 7, 7, Colour.white);
}

export function settingsMenuSkin(game: Game): MenuSkin {
  return {
    // The track covers exactly the volume bars, so that a tap on a bar sets that volume.
    control: { x: CONTROL.x + 4, width: 4 * MAX_VOLUME },
    scrollBar: drawScrollBar,
    item(screen, item, { x, y: top, width, height }, focused, index): void {
      const y = top + 1;
      const ink = focused ? Colour.white : Colour.navy;
      const left = x + CONTROL.x;
      const share = item.share?.() ?? 0;
      (focused ? drawFocusedKey : drawKey)(screen, x, top, width, height - 1);
      fillRoundedRect(screen, x + 3, y + 2, 11, 9, Colour.white);
      screen.sprite(ICONS[index] as Sprite, x + 5, y + 3);
      drawText(screen, item.label(), x + 16, y + 4, ink);
      if (item.kind === 'toggle') drawSwitch(screen, left + 31, y, share > 0);
      if (item.kind === 'slider')
        drawVolume(screen, left + 3, y, share, game.loudness(index === ROW.music ? 'music' : 'effects'));
      if (item.kind !== 'choice') return;
      drawArrows(screen, left, y, focused ? Colour.yellow : Colour.brown);
      if (index === ROW.theme) drawSwatches(screen, left + 1, y, game.host.theme);
      else drawCentred(screen, item.valueText?.() ?? '', left + 23, y + 4, ink);
    },
  };
}
