import { between, bottom, overlaps, right } from '../layout/geometry.js';
import { BUTTONS, type Rect } from '../layout/types.js';
import type { Picture } from './picture.js';

/** What must be drawn again, in device pixels. It holds only until the next picture. */
export interface Damage {
  /** Everything, the background included. */
  whole: boolean;
  caseAreas: readonly Rect[];
  gameArea: Rect | undefined;
}

export function wholeDamage({ box, layout }: Picture): Damage {
  const { game } = layout;
  // The case is not enlarged where the game will cover it.
  const caseAreas = [
    between(0, 0, box.width, game.y),
    between(0, game.y, game.x, bottom(game)),
    between(right(game), game.y, box.width, bottom(game)),
    between(0, bottom(game), box.width, box.height),
  ];
  return { whole: true, caseAreas, gameArea: game };
}

function readable(pixels: Uint8Array): { pixels: Uint8Array; view: DataView } {
  return { pixels, view: new DataView(pixels.buffer, pixels.byteOffset, pixels.length) };
}

/**
 * How many bytes at the start surely show the same colours. It goes eight at a time, since a still case does little
 * else. The only equal floats with different bytes are 0 and -0, and those bytes, 0 and 128, are both colour 0.
 */
function sameStart(before: DataView, after: DataView): number {
  const end = before.byteLength - 7;
  let at = 0;
  while (at < end && before.getFloat64(at, true) === after.getFloat64(at, true)) at += 8;
  return at;
}

/** Remembers the picture on show, to say how the next one differs. */
export class DamageTracker {
  #shown: Picture | undefined;
  /** A copy of the pixels on show, and the game's own. */
  #before = readable(new Uint8Array());
  #after = this.#before;
  readonly #band: Rect = { x: 0, y: 0, width: 0, height: 0 };
  readonly #bandOnly: Damage = { whole: false, caseAreas: [], gameArea: this.#band };

  /** The picture last given to `advance`. */
  get shown(): Picture | undefined {
    return this.#shown;
  }

  /** Takes `next` as shown, and returns what changed, if anything did. */
  advance(next: Picture): Damage | undefined {
    const last = this.#shown;
    const { gameImage } = next;
    this.#shown = next;
    if (!last || (last !== next && !sameCase(last, next))) {
      if ('pixels' in gameImage) this.#before = readable(gameImage.pixels.slice());
      return wholeDamage(next);
    }

    // An image cannot be compared without reading it back, so a new one counts as changed all over.
    const band =
      'pixels' in gameImage
        ? this.#changedRows(gameImage.pixels, next)
        : last.gameImage !== gameImage && next.layout.game;
    if (last.looks === next.looks && band === this.#band) return this.#bandOnly;
    return last.looks === next.looks && !band ? undefined : withButtons(last, next, band || undefined);
  }

  #changedRows(pixels: Uint8Array, { gameImage: { width }, layout: { game, gameScale } }: Picture): Rect | undefined {
    const before = this.#before.pixels;
    if (this.#after.pixels !== pixels) this.#after = readable(pixels);
    let first = sameStart(this.#before.view, this.#after.view);
    let last = pixels.length - 1;
    while (first <= last && pixels[first] === before[first]) first++;
    if (first > last) return undefined;
    while (pixels[last] === before[last]) last--;
    before.set(pixels);
    const band = this.#band;
    band.x = game.x;
    band.y = game.y + Math.floor(first / width) * gameScale;
    band.width = game.width;
    band.height = game.y + (Math.floor(last / width) + 1) * gameScale - band.y;
    return band;
  }
}

function withButtons(last: Picture, next: Picture, band: Rect | undefined): Damage | undefined {
  const { buttons, game } = next.layout;
  const caseAreas = BUTTONS.filter((b) => last.looks[b] !== next.looks[b]).map((b) => buttons[b].rect);
  if (!band && caseAreas.length === 0) return undefined;
  return { whole: false, caseAreas, gameArea: caseAreas.some((area) => overlaps(area, game)) ? game : band };
}

function sameCase(last: Picture, next: Picture): boolean {
  return (
    last.layout === next.layout &&
    last.theme === next.theme &&
    last.palette === next.palette &&
    last.icons === next.icons &&
    'image' in last.gameImage === 'image' in next.gameImage
  );
}
