import type { ButtonWords, CaseButton, Size } from '../layout/types.js';

/** Keys for some of the buttons, as `KeyboardEvent.code`. */
export type EngineKeys = Partial<Record<CaseButton, readonly string[]>>;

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
  /** A selector for what must have had a mouse button down on it before the game takes keys. The case does that. */
  focusByMouse?: string;
  /** The buttons that its games use; the seven by default. */
  buttons?: readonly CaseButton[];
  /** What is printed beside buttons; nothing by default. */
  captions?: ButtonWords;
  /** The keys that the buttons send. One that is left out sends its key in `COMMON_SENT`. */
  sends: EngineKeys;
  /** Whether it knows a key by the letter that it types. By default it goes by the key's place. */
  keysByLetter?: boolean;
  /** Icons for `a`, `b` and `menu`. By default they have a circle, a cross and `play`, or letters beside `x` or `y`. */
  icons?: { a?: 'a' | 'circle'; b?: 'b' | 'undo' | 'circle' | 'cross'; menu?: 'pause' | 'bars' };
  /** Further keys that the engine takes for a button, which therefore sink it. */
  accepts?: EngineKeys;
  /**
   * Where a game lists keys of its own: JSON in the page that maps the engine's buttons to `KeyboardEvent.key`. `names`
   * has the engine's name for each button that it calls something else.
   */
  ownKeys?: { json: RegExp; names: ButtonWords };
  /** For an engine that turns the screen into a pad once it sees a finger. It is shown a mouse instead. */
  touchAsMouse?: boolean;
}

/** The second pad that most keyboards have. */
export const WASD: EngineKeys = { up: ['KeyW'], down: ['KeyS'], left: ['KeyA'], right: ['KeyD'] };
