// What a case shows, as plain data. This file uses neither WebGL nor the DOM, so the CPU painter in preview/ shares it.

import { defaultSkin, type Skin } from '../layout/skin.js';
import type { ButtonLook, CaseButton, CaseLayout, Material, Point, Rect, Size } from '../layout/types.js';
import type { Theme } from '../palette/themes.js';
import type { Effect } from './effects.js';

/** Sixteen colours as `#rrggbb`. */
export type Palette = readonly string[];

export type { ButtonLook };

/** The look of each button. One that is left out is up. */
export type ButtonLooks = Partial<Record<CaseButton, ButtonLook>>;

/** The name of an `icon-*` sprite in case-art/sprites. */
export type Icon =
  | 'circle'
  | 'back'
  | 'undo'
  | 'cross'
  | 'pause'
  | 'play'
  | 'star'
  | 'heart'
  | 'tick'
  | 'bars'
  | 'up'
  | 'down'
  | 'left'
  | 'right'
  | 'a'
  | 'b'
  | 'x'
  | 'y'
  | 'l'
  | 'r'
  | 'dash';

/** The buttons whose icon a game may pick. */
const ICON_BUTTONS = ['a', 'b', 'x', 'y', 'l', 'r', 'select', 'menu'] as const;

/** The icons that a game picks, for any button but the arrows. A button that is left out keeps its own. */
export type Icons = Partial<Record<(typeof ICON_BUTTONS)[number], Icon>>;

/** Palette indexes, top row first. They may be changed in place. */
export interface IndexedImage extends Size {
  pixels: Uint8Array;
}

/** An opaque canvas of the game's size, in its own colours. Give a new object each time that the canvas changes. */
export interface CanvasImage extends Size {
  image: HTMLCanvasElement;
}

/** One image of the game. */
export type GameImage = IndexedImage | CanvasImage;

/** How the browser puts a box's canvases on the screen. */
export interface Compositor {
  /** Device pixels for each CSS pixel. */
  pixelRatio: number;
  /** From the box's corner to the nearest device pixel. It is zero where the browser reports its own snapping. */
  snap: Point;
  /** Whether it puts a small canvas on exactly the device pixels that it is given, and enlarges it without blur. */
  enlarges: boolean;
  /** WebKit stretches a canvas to whole CSS pixels, so in a stack each must have such a size. */
  roundsCanvases?: boolean;
  /** WebKit blurs a WebGL canvas that is enlarged or starts between two CSS pixels, but not a 2D one. */
  blursWebGl: boolean;
}

/** Everything that decides what a case shows. A field that holds the same object as before counts as unchanged. */
export interface Picture {
  /** In device pixels. It changes only along with the layout. */
  box: Size;
  /** It changes only along with the layout. By default there is one canvas, and the page's styles place it. */
  compositor?: Compositor;
  layout: CaseLayout;
  skin: Skin;
  theme: Theme;
  palette: Palette;
  icons: Icons;
  looks: ButtonLooks;
  /** By default the screen is black. Leave it out where a game's own page lies over the screen. */
  gameImage?: GameImage;
  /** Whether a canvas image is in PICO-8's colours, and is shown in the palette's instead. False by default. */
  recoloured?: boolean;
  /** None by default. */
  effects?: readonly Effect[];
  /** Whether the game has no pixels of its own, as a smooth one has not. It changes only along with the layout. */
  gridless?: boolean;
  /** How many updates the game has had, which is the clock that ghosts fade by. Without it there are no ghosts. */
  updates?: number;
}

/** The colour of the screen in a picture that has no game image. */
export const BLANK_SCREEN = '#000000';

/** Whether the game's earlier images linger in a picture. */
export function hasGhost({ effects, updates, gameImage }: Picture): boolean {
  return !!effects?.includes('ghost') && updates !== undefined && !!gameImage;
}

/** The colour round the case, as `#rrggbb`. */
export function backgroundOf({ theme, palette }: Picture): string {
  return palette[theme.roles.background] as string;
}

const ICON_PREFIX = 'icon-';

/**
 * Copies a game's icons, so that it may change its own object at any time. Returns `last` if they are the same as
 * that. One of the usual icons that this skin lacks is left out; any other name that it lacks throws.
 */
export function checkIcons(icons: Icons, last: Icons, { sprites }: Skin): Icons {
  const drawable: Icons = {};
  for (const button of ICON_BUTTONS) {
    const icon = icons[button];
    if (!icon) continue;
    if (sprites.has(ICON_PREFIX + icon)) drawable[button] = icon;
    else if (!defaultSkin.sprites.has(ICON_PREFIX + icon)) {
      const names = [...sprites.keys()].flatMap((name) => name.split(ICON_PREFIX)[1] ?? []);
      throw new RangeError(`"${icon}" is not an icon; the icons are ${names.join(', ')}`);
    }
  }
  return ICON_BUTTONS.every((button) => drawable[button] === last[button]) ? last : drawable;
}

/** A sprite to draw in one colour, in case pixels from the layout's grid corner. */
export interface Quad extends Rect {
  sprite: string;
  /** A palette index. */
  colour: number;
  material: Material;
}

/** The case's parts as the theme and the buttons' looks show them, back to front. By default no icon is swapped. */
export function caseQuads(
  layout: CaseLayout,
  theme: Theme,
  looks: ButtonLooks,
  icons: Partial<Record<CaseButton, Icon>> = {},
): Quad[] {
  const { grid, caseScale } = layout;
  return layout.parts.flatMap((part) => {
    const look = (part.button && looks[part.button]) ?? 'up';
    const role = look === 'up' ? part.role : (part[look] ?? part.role);
    if (role === 'none' || (part.look ?? look) !== look) return [];
    const icon = part.button && part.sprite.startsWith(ICON_PREFIX) && icons[part.button];
    return {
      sprite: icon ? ICON_PREFIX + icon : part.sprite,
      x: (part.rect.x - grid.x) / caseScale,
      y: (part.rect.y - grid.y) / caseScale + (look === 'pressed' ? (part.sink ?? 0) : 0),
      width: part.rect.width / caseScale,
      height: part.rect.height / caseScale,
      colour: role === part.role ? (part.colour ?? theme.roles[role]) : theme.roles[role],
      material: part.material,
    };
  });
}
