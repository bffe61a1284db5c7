import { button, Menu, type GameScreen, type MenuItem, type MenuOptions } from '../../kit/index.js';
import type { Game } from '../context.js';
import type { TextKey } from '../strings/index.js';
import { KEY_MENU_SKIN } from './widgets.js';

/** A menu with Hook's keys, unless it is given a skin, that sounds each action and says each change. */
export function createMenu(game: Game, options: Omit<MenuOptions, 'skin'> & Partial<MenuOptions>): Menu {
  const menu: Menu = new Menu({
    skin: KEY_MENU_SKIN,
    ...options,
    onAction(action): void {
      game.events.emit('cue', action);
      if (action === 'move' || action === 'adjust') game.host.announce(menu.describe());
      options.onAction?.(action);
    },
  });
  return menu;
}

/** Call as a menu appears: it says the heading and the focused item. */
export function openMenu(game: Game, menu: Menu, heading: string): void {
  menu.scroller.smooth = !game.reducedMotion;
  game.host.announce(`${heading}${/[.?!。？！]$/.test(heading) ? '' : '.'} ${menu.describe()}`);
}

export function textButton(game: Game, key: TextKey, choose: () => void, enabled?: () => boolean): MenuItem {
  return button(() => game.text(key), choose, enabled);
}

/** The part of a screen that hands its input to whichever menu is in front. */
export function menuScreen(current: () => Menu): Omit<GameScreen, 'draw'> {
  return {
    enabled: (button) => current().enabled(button),
    press(button, repeat): void {
      current().press(button, repeat);
    },
    point(pointer): void {
      current().point(pointer);
    },
    update(): void {
      current().update();
    },
  };
}
