import { openTextFile, SaveError, type GameScreen } from '../../../kit/index.js';
import type { Game } from '../../context.js';
import { drawDeep } from '../../draw/deep.js';
import { withImport } from '../../progress.js';
import { exportSave, SAVE_FORMAT } from '../../save.js';
import type { TextKey } from '../../strings/index.js';
import { Dialog } from '../../ui/dialog.js';
import { createMenu, menuScreen, openMenu, textButton } from '../../ui/menu.js';
import { BACK_AREA, drawHeading } from '../../ui/widgets.js';
import { ROW, settingItems, settingsMenuSkin } from './items.js';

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
        exportSave(game.save);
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
    skin: settingsMenuSkin(game),
    backArea: BACK_AREA,
    back(): void {
      game.goTo(game.isPaused ? 'play' : 'title');
    },
  });
  return {
    ...menuScreen(() => dialog?.menu ?? menu),
    enter(visit): void {
      visit.onLeave(game.events.on('settings', () => (menu.scroller.smooth = !game.reducedMotion)));
      // A player who comes from a level has most likely come for the sound.
      menu.focus = game.isPaused ? ROW.music : 0;
      open();
    },
    draw(screen): void {
      drawDeep(screen, game.reducedMotion ? 0 : game.tick);
      drawHeading(screen, game.text('title.settings'));
      (dialog ?? menu).draw(screen);
    },
  };
}

const MAX_BYTES = 1_000_000;

/** Gives what to tell the player, unless they chose no file. */
async function importSave(game: Game): Promise<TextKey | undefined> {
  try {
    const text = await openTextFile('.json,application/json,text/plain', MAX_BYTES);
    if (text === undefined) return undefined;
    const theirs = game.save.parse(text);
    // Every field has a default, so another program's `{ "version": 1 }` would pass, and reset the settings.
    if (!('solved' in JSON.parse(text.trim()))) return 'import.bad';
    game.save.change((ours) => withImport(ours, theirs));
  } catch (error) {
    if (error instanceof RangeError) return 'import.huge';
    return error instanceof SaveError && error.problem === 'newer' ? 'import.newer' : 'import.bad';
  }
  game.changeSettings({});
  return 'import.done';
}

function eraseSave(game: Game): void {
  game.save.change(() => SAVE_FORMAT.parse({}));
  game.changeSettings({});
}
