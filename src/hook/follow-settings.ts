import type { Translator } from '../kit/index.js';
import type { Game } from './context.js';
import type { TextKey } from './strings/index.js';

/** Keeps the language, the case and its buttons' spoken names in step with the settings and the place. */
export function followSettings(game: Game, translator: Translator<TextKey>): void {
  const { host, events } = game;
  /** The page's own theme, kept so that it can be put back when the player's choice is erased. */
  let pageTheme: number | undefined;
  let playing = false;

  const label = (): void => {
    host.label({
      game: 'Hook',
      language: translator.language,
      up: game.text('button.up'),
      down: game.text('button.down'),
      left: game.text('button.left'),
      right: game.text('button.right'),
      a: game.text(playing ? 'button.reel' : 'button.choose'),
      b: game.text(playing ? 'button.undo' : 'button.back'),
      menu: game.text('button.menu'),
    });
  };
  const apply = (): void => {
    const { language, theme, vibration } = game.save.data.settings;
    translator.choose(language ? [language, ...host.languages] : host.languages);
    host.vibration = vibration;
    const wanted = theme ?? pageTheme;
    pageTheme = theme === undefined ? undefined : (pageTheme ?? host.theme);
    if (wanted !== undefined) host.theme = wanted;
    label();
  };

  apply();
  events.on('settings', apply);
  events.on('travel', (place) => {
    playing = place === 'play';
    label();
  });
}
