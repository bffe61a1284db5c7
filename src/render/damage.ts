import { overlaps } from '../layout/geometry.js';
import { BUTTONS, type Rect } from '../layout/types.js';
import { wholeOf } from './geometry.js';
import type { Frame, IndexedFrame, Picture } from './picture.js';

/** What must be drawn again, in device pixels. */
export interface Damage {
  /** Everything, the background included. */
  whole: boolean;
  caseAreas: Rect[];
  gameArea: Rect | undefined;
}

export function wholeDamage({ box, layout }: Picture): Damage {
  return { whole: true, caseAreas: [wholeOf(box)], gameArea: layout.game };
}

/** Remembers the picture on show, to say how the next one differs. */
export class DamageTracker {
  #shown: Picture | undefined;
  #pixels = new Uint8Array();

  /** The picture last given to `advance`. */
  get shown(): Picture | undefined {
    return this.#shown;
  }

  /** Takes `next` as shown, and returns what changed, if anything did. */
  advance(next: Picture): Damage | undefined {
    const last = this.#shown;
    const { frame } = next;
    this.#shown = next;
    if (!last || !sameCase(last, next)) {
      if ('pixels' in frame) this.#pixels = frame.pixels.slice();
      return wholeDamage(next);
    }

    const { buttons, game, gameScale } = next.layout;
    const caseAreas = BUTTONS.filter((b) => last.looks[b] !== next.looks[b]).map((b) => buttons[b].rect);
    const rows = 'pixels' in frame ? changedRows(this.#pixels, frame) : allRowsIfNew(last.frame, frame);
    if (!rows && caseAreas.length === 0) return undefined;
    if (rows && 'pixels' in frame) this.#pixels.set(frame.pixels);
    const band = rows && { ...game, y: game.y + rows.top * gameScale, height: rows.count * gameScale };
    return { whole: false, caseAreas, gameArea: caseAreas.some((area) => overlaps(area, game)) ? game : band };
  }
}

function sameCase(last: Picture, next: Picture): boolean {
  return (
    last.layout === next.layout &&
    last.theme === next.theme &&
    last.palette === next.palette &&
    (['a', 'b', 'menu'] as const).every((button) => last.icons[button] === next.icons[button]) &&
    'image' in last.frame === 'image' in next.frame
  );
}

interface Rows {
  top: number;
  count: number;
}

/** An image cannot be compared without reading it back. */
function allRowsIfNew(before: Frame, frame: Frame): Rows | undefined {
  return frame === before ? undefined : { top: 0, count: frame.height };
}

function changedRows(before: Uint8Array, { pixels, width }: IndexedFrame): Rows | undefined {
  let first = 0;
  let last = pixels.length - 1;
  while (first <= last && pixels[first] === before[first]) first++;
  if (first > last) return undefined;
  while (pixels[last] === before[last]) last--;
  const top = Math.floor(first / width);
  return { top, count: Math.floor(last / width) - top + 1 };
}
