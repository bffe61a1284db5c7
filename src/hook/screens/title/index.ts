import type { GameScreen } from '../../../kit/index.js';
import type { Game } from '../../context.js';
import { createMenu, menuScreen, openMenu, textButton } from '../../ui/index.js';
import { drawScenery } from './scenery.js';

const PLACES = ['levels', 'aquarium', 'settings', 'about'] as const;

export function createTitleScreen(game: Game): GameScreen {
  const menu = createMenu(game, {
    items: PLACES.map((place) =>
      textButton(game, `title.${place}`, () => {
        game.goTo(place);
      }),
    ),
    area: { x: 32, y: 78, width: 64, height: 48 },
    rowHeight: 12,
  });
  return {
    ...menuScreen(() => menu),
    enter(): void {
      menu.focus = 0;
      openMenu(game, menu, 'Hook');
    },
    draw(screen): void {
      drawScenery(screen, game.reducedMotion ? 0 : game.tick);
      menu.draw(screen);
    },
  };
}
