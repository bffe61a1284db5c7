import type { GameScreen } from '../../../kit/index.js';
import type { Game } from '../../context.js';
import { drawDeep } from '../../deep/index.js';
import type { TextKey } from '../../strings/index.js';
import { BACK_AREA, createMenu, drawHeading, menuScreen, openMenu, textButton } from '../../ui/index.js';
import { Dialog } from './dialog.js';
import { settingItems } from './items.js';
import { settingsSkin } from './skin.js';
import { eraseSave, exportSave, importSave } from './transfer.js';

export function createSettingsScreen(game: Game): GameScreen {
  let dialog: Dialog | undefined;
  const open = (): void => {
    dialog = undefined;
    openMenu(game, menu, game.text('title.settings'));
  };
  const tell = (message: TextKey, agree?: () => void): void => {
    dialog = new Dialog(game, message, open, agree);
  };
  const menu = createMenu(game, {
    items: [
      ...settingItems(game),
      textButton(game, 'settings.export', () => {
        exportSave(game);
        tell('export.done');
      }),
      textButton(game, 'settings.import', () => {
        game.host.announce(game.text('say.chooseFile'));
        void importSave(game).then((message) => {
          if (!message) return;
          game.events.emit('cue', 'notice');
          tell(message);
        });
      }),
      textButton(game, 'settings.erase', () => {
        tell('erase.ask', () => {
          eraseSave(game);
          tell('erase.done');
        });
      }),
    ],
    // Half a row shows at the foot, as a sign that there is more.
    area: { x: 6, y: 19, width: 114, height: 105 },
    rowHeight: 16,
    skin: settingsSkin(game),
    backArea: BACK_AREA,
    back(): void {
      game.goTo('title');
    },
  });
  return {
    ...menuScreen(() => dialog?.menu ?? menu),
    enter(visit): void {
      visit.onLeave(game.events.on('settings', () => (menu.scroller.smooth = !game.reducedMotion)));
      menu.focus = 0;
      open();
    },
    draw(screen): void {
      drawDeep(screen, game.reducedMotion ? 0 : game.tick);
      drawHeading(screen, game.text('title.settings'));
      (dialog ?? menu).draw(screen);
    },
  };
}
