import type { Button, Size } from '../layout/types.js';

/** Keys for some of the buttons, as `KeyboardEvent.code`. */
export type EngineKeys = Partial<Record<Button, readonly string[]>>;

/** What the case knows about the pages that one game engine exports. */
export interface Engine {
  /** Its value for the `engine` attribute. */
  name: string;
  /** Its name for people. */
  title: string;
  /** Matches the HTML of the engine's pages, whatever the game. */
  sign?: RegExp;
  /** Its picture in game pixels, however much it enlarges them. Without this, the canvas is examined. */
  grid?: Size;
  /** The window that it needs, in CSS pixels. Without this, the window follows the screen. */
  window?: Size;
  /** A selector for what is stretched over the whole window. Nothing outside it then counts as game. */
  fill?: string;
  /** A selector for what would lie over the picture, such as its own touch pad. */
  hide?: string;
  /** A selector for what must be clicked before the game runs. The case clicks it. */
  start?: string;
  /** The keys that the buttons send. The pad sends the arrows unless this says otherwise. */
  sends: EngineKeys;
  /** Icons for `b` and `menu`, which otherwise have a cross and `play`. */
  icons?: { b?: 'back' | 'circle'; menu?: 'pause' | 'bars' };
  /** Further keys that the engine takes for a button, which therefore sink it. */
  accepts?: EngineKeys;
  /** Where a game lists keys of its own: JSON in the page that maps the engine's buttons to `KeyboardEvent.key`. */
  ownKeys?: { json: RegExp; names: Record<Button, string> };
  /** For an engine that turns the screen into a pad once it sees a finger. It is shown a mouse instead. */
  touchAsMouse?: boolean;
}

/** The second pad that most keyboards have. */
export const WASD: EngineKeys = { up: ['KeyW'], down: ['KeyS'], left: ['KeyA'], right: ['KeyD'] };
