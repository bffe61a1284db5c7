import { openTextFile, SaveError, saveTextFile } from '../../../kit/index.js';
import type { Game } from '../../context.js';
import { SAVE_FORMAT } from '../../save.js';
import type { TextKey } from '../../strings/index.js';

const MAX_BYTES = 1_000_000;

export function exportSave({ save }: Game): void {
  save.refresh();
  saveTextFile('hook-save.json', save.format());
}

/** Gives what to tell the player, unless they chose no file. */
export async function importSave(game: Game): Promise<TextKey | undefined> {
  try {
    const text = await openTextFile('.json,application/json,text/plain', MAX_BYTES);
    if (text === undefined) return undefined;
    const theirs = game.save.parse(text);
    // Every field has a default, so another program's `{ "version": 1 }` would pass, and reset the settings.
    if (!('solved' in JSON.parse(text.trim()))) return 'import.bad';
    game.save.change((ours) => ({
      ...ours,
      ...theirs,
      solved: [...new Set([...ours.solved, ...theirs.solved])],
      catches: { ...theirs.catches, ...ours.catches },
    }));
  } catch (error) {
    if (error instanceof RangeError) return 'import.huge';
    return error instanceof SaveError && error.problem === 'newer' ? 'import.newer' : 'import.bad';
  }
  game.changeSettings({});
  return 'import.done';
}

export function eraseSave(game: Game): void {
  game.save.change(() => SAVE_FORMAT.parse({}));
  game.changeSettings({});
}
