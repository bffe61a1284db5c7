import { choice, COLOUR_NAMES, slider, toggle, type Binding, type MenuItem } from '../../../kit/index.js';
import type { Game } from '../../context.js';
import { MAX_VOLUME, type Settings } from '../../save.js';
import { LANGUAGES } from '../../strings/index.js';

type Value<Name extends keyof Settings> = NonNullable<Settings[Name]>;

/** In the order of the skin's icons. */
export function settingItems(game: Game): MenuItem[] {
  const label = (name: keyof Settings): (() => string) => {
    const key = `settings.${name}` as const;
    return () => game.text(key);
  };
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
  const languageName = (tag: string): string => LANGUAGES[tag as keyof typeof LANGUAGES];
  const colourName = (theme: number): string => game.text('say.colours').split(',')[theme] ?? '';
  return [
    choice(
      label('language'),
      Object.keys(LANGUAGES),
      bind('language', () => game.language, languageName),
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
