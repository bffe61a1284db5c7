import type { Game } from './context.js';
import type { GameLanguage } from './language.js';

/** The player's choice of language, if there is one, and then the system's. */
export function wantedLanguages({ save, host }: Game): readonly string[] {
  const { language } = save.data.settings;
  return language ? [language, ...host.languages] : host.languages;
}

/** Keeps the language, the case and its buttons' spoken names in step with the settings and the place. */
export function followSettings(game: Game, language: GameLanguage): void {
  const { host, events } = game;
  /** The page's own theme, kept so that it can be put back when the player's choice is erased. */
  let pageTheme: number | undefined;
  let playing = false;

  const label = (): void => {
    host.label({
      game: 'Hook',
      language: game.language,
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
    const { theme, vibration } = game.save.data.settings;
    language.choose(wantedLanguages(game));
    host.vibration = vibration;
    const wanted = theme ?? pageTheme;
    pageTheme = theme === undefined ? undefined : (pageTheme ?? host.theme);
    if (wanted !== undefined) host.theme = wanted;
    label();
  };

  apply();
  language.events.on('change', label);
  events.on('settings', apply);
  events.on('travel', (place) => {
    playing = place === 'play';
    label();
  });
}
