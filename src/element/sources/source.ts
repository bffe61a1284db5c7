import type { Engine } from '../../engines/index.js';
import type { Buttons } from '../../input/buttons.js';
import type { GamePointer } from '../../input/controls.js';
import type { KeyBindings, PlayerKey } from '../../input/key-bindings.js';
import type { Realm } from '../../input/page.js';
import type { CaseInput } from '../../input/types.js';
import type { CaseButton, Size } from '../../layout/types.js';
import type { GameImage, Icons } from '../../render/index.js';
import type { AttributeName, AttributeValue } from '../attributes.js';
import type { Speaker } from '../audio.js';
import type { LaidOut } from '../measuring/lay-out.js';
import type { Host } from '../scene.js';
import type { Shadow } from '../shadow.js';

/** The shape of the screen for a page that does not hint at one. */
export const USUAL_SHAPE: Size = { width: 4, height: 3 };

/** One kind of game, as the case runs it. The case knows no more about a game than this. */
export interface Source {
  start(host: Host): void;
  /** Advances by a sixtieth of a second. */
  update(input: CaseInput): void;
  /** The game as it looks now, at the given resolution. Undefined leaves the screen black. */
  image(size: Size): GameImage | undefined;
  stop(): void;
  /** False greys the button out. */
  enabled?(button: CaseButton): boolean;
  /** The case has gone out of sight, or lost its box. The next update resumes the game. */
  pause?(): void;
  /** False while the case is muted or out of sight. */
  setAudible?(audible: boolean): void;
  /** A gamepad pressed a button, which may allow sound as a gesture does. */
  wakeSound?(): void;
  /** For a game that hears the keyboard itself: gives it the focus. False if the case should have it after all. */
  focus?(): boolean;
  /** For a game that uses the right mouse button, which then opens no menu on the screen. */
  setRightButton?(down: boolean): void;
  /** For a game with a loop of its own. It is called once that loop has had its turn, and the case draws after it. */
  afterFrameCallbacks?(): void;
  /** The key to hint at for one of the `present` buttons, where the `keys` attribute gives none. By default, a scene's. */
  keyFor?(button: CaseButton, present: readonly CaseButton[]): PlayerKey | undefined;
  /** The buttons and captions that the game wants, where the attributes do not say. */
  readonly profile?: Pick<Engine, 'buttons' | 'captions'>;
  /** The game's own resolution, which the `screen` attribute overrides. */
  readonly size?: Size | undefined;
  /** The proportions of a game that can be shown at any size. They count where it has no `size`, or no room for it. */
  readonly shape?: Size;
  /** True until it has a first image. */
  readonly loading?: boolean;
  /** True for a PICO-8 cart that `recolour` asks to be shown in the case's palette. */
  readonly recoloured?: boolean;
  readonly icons?: Icons | undefined;
  /** The keys that this kind of game's players expect, over the usual ones. */
  readonly keys?: KeyBindings;
  /** Set for a game that has rules of its own for keys. It takes the place of `keys`. */
  readonly keyboard?: GameKeyboard;
  /** False makes a thumb between two arrows press only the nearer. */
  readonly diagonals?: boolean;
  /** The child canvas that an engine draws on and listens to. */
  readonly canvas?: HTMLCanvasElement;
  /** Set for a game that lies over the screen in a frame of its own. */
  readonly inFrame?: FramedGame;
}

/** The game that an element holds. */
export interface Game {
  /** The same for as long as the game should run on. */
  identity: unknown;
  createSource(): Source;
}

/** A game that chooses each key's button itself, and also takes typing. */
export interface GameKeyboard {
  /** The button that a key presses for a player, who is 0 or 1. */
  buttonFor(event: KeyboardEvent, player: number): CaseButton | undefined;
  /** A key went down or repeated, whether or not it is a button's. */
  keyDown(event: KeyboardEvent): void;
  keyUp(code: string): void;
}

/** A game in a frame shows itself, and hears the keyboard itself. */
export interface FramedGame {
  /** The case has a new layout. */
  place(laidOut: LaidOut): void;
  /** Its image, for a screenshot. */
  capture(size: Size): Promise<GameImage | undefined>;
  /** A key went to the host page instead of to the frame. */
  takeKey(event: KeyboardEvent): void;
}

/**
 * What a source may use of its case. The page source is also built as a file of its own, with its own copy of all that
 * it imports. So whatever has state reaches it through here.
 */
export interface SourceContext {
  element: HTMLElement;
  shadow: Shadow;
  buttons: Buttons;
  pointer: GamePointer;
  /** The way to the speakers for the case's scenes. */
  speaker: Speaker;
  /** An attribute's value; undefined if it is missing or bad. */
  attribute<Name extends AttributeName>(name: Name): AttributeValue<Name> | undefined;
  /** Follows what a game saves in a window of its own. */
  watchSaving(realm: Realm): void;
  /** A real key went down in the game's own window. */
  heardKey: (event: KeyboardEvent) => void;
  /** The source's `profile` is new, or another source is ready to take its place. */
  changed(): void;
  /** Tells the case that the player has turned to it. */
  chosen(): void;
  /** Shows an error while the game runs on. Undefined takes it away again. */
  complain(error: Error | undefined): void;
}
