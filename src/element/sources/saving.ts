import type { Shadow } from '../shadow.js';
import { hadGesture } from '../audio.js';
import { askForLastingStorage, isStorageTemporary } from '../storage-life.js';
import { intercept, type Realm } from './realm.js';

const FORGETS = 'This browser forgets your progress when it quits. To keep it, play the game in a tab of its own.';

/** The cases that have shown the notice. */
const told = new WeakSet<Shadow>();

/** Asks for lasting storage when a game in a frame saves, and tells the player, once, if its saves will not last. */
export function watchSaving(realm: Realm, shadow: Shadow): void {
  const noteSave = (_: object, values: unknown[], save: (...values: unknown[]) => unknown): unknown => {
    // Engines also write while they start, just to see whether they can.
    if (hadGesture()) askForLastingStorage();
    if (hadGesture() && !told.has(shadow) && isStorageTemporary()) {
      told.add(shadow);
      shadow.showNotice(FORGETS);
    }
    return save(...values);
  };
  intercept(realm.Storage.prototype, 'setItem', noteSave);
  intercept(realm.IDBObjectStore.prototype, 'put', noteSave);
}
