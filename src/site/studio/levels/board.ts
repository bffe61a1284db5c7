import { columnOf, COLUMNS, nearestTile, rowOf, ROWS, tileAt, type Level } from '../../../hook/rules/index.js';
import { make, type Find } from '../dom.js';
import { tileName, type Brushes } from './brushes.js';
import type { Draft } from './draft.js';
import { paint, tilesBetween, type Edit } from './edits.js';
import { drawLevel, showScreen } from './pictures.js';

/** How far each key moves the cursor, in columns and rows. */
const MOVES: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  Home: [-COLUMNS, 0],
  End: [COLUMNS, 0],
  PageUp: [0, -ROWS],
  PageDown: [0, ROWS],
};
const WATER = '.';
const RIGHT_BUTTON = 2;

/** One press of a finger, a button or Shift, with all that it paints. It is one step to undo. */
interface Stroke {
  symbol: string;
  before: Level;
  /** The tile that it painted last. */
  last?: number;
  pointerId?: number;
}

/** Lays a cell over each tile of the picture. The cells show the cursor, and give screen readers a table to read. */
function addCells(grid: HTMLElement): HTMLElement[] {
  return Array.from({ length: ROWS }).flatMap(() => {
    const cells = Array.from({ length: COLUMNS }, () => make('div', { tabIndex: -1 }));
    for (const cell of cells) cell.setAttribute('role', 'gridcell');
    grid.appendChild(make('div', {}, ...cells)).setAttribute('role', 'row');
    return cells;
  });
}

/** The board, to paint by pointer or by keys. */
export class Board {
  readonly #draft: Draft;
  readonly #brushes: Brushes;
  readonly #remark: (text: string) => void;
  readonly #grid: HTMLElement;
  readonly #cells: HTMLElement[];
  #cursor = tileAt(COLUMNS / 2, ROWS / 2);
  #stroke: Stroke | undefined;

  /** `remark` is told when painting is refused or changes another tile too, and is given no text as a stroke begins. */
  constructor(find: Find, draft: Draft, brushes: Brushes, remark: (text: string) => void) {
    this.#draft = draft;
    this.#brushes = brushes;
    this.#remark = remark;
    this.#grid = find('grid');
    this.#cells = addCells(this.#grid);
    this.#moveCursor(this.#cursor);
    this.#hearPointers();
    this.#grid.onkeydown = (event): void => {
      if (this.#takeKey(event)) event.preventDefault();
    };
    this.#grid.onkeyup = ({ key }): void => {
      if (key === 'Shift' && this.#stroke?.pointerId === undefined) this.#stroke = undefined;
    };
    this.#cells.forEach((cell, tile) => {
      cell.onfocus = (): void => {
        this.#moveCursor(tile);
      };
      // Screen readers and voice control click with no pointer.
      cell.onclick = ({ detail }): void => {
        if (detail === 0) this.#extend(this.#begin(brushes.symbol), tile);
      };
    });
    draft.watch((level) => {
      showScreen(find('picture', 'canvas'), drawLevel(level));
      const tiles = level.rows.join('');
      this.#cells.forEach((cell, tile) => {
        const label = `${tileName(tiles.charAt(tile)) ?? ''}, column ${columnOf(tile) + 1}, row ${rowOf(tile) + 1}`;
        if (cell.getAttribute('aria-label') !== label) cell.setAttribute('aria-label', label);
      });
    });
  }

  #hearPointers(): void {
    const grid = this.#grid;
    grid.onpointerdown = (event): void => {
      if (!event.isPrimary || (event.button !== 0 && event.button !== RIGHT_BUTTON)) return;
      const stroke = this.#begin(event.button === RIGHT_BUTTON ? WATER : this.#brushes.symbol);
      this.#stroke = Object.assign(stroke, { pointerId: event.pointerId });
      grid.setPointerCapture(event.pointerId);
      this.#extend(stroke, this.#tileUnder(event));
    };
    grid.onpointermove = (event): void => {
      const stroke = this.#stroke;
      if (stroke?.pointerId !== event.pointerId) return;
      // The places between two frames keep a quick curve from being cut short. Older Safari does not give them.
      const between = 'getCoalescedEvents' in (event as object) ? event.getCoalescedEvents() : [];
      for (const place of [...between, event]) this.#extend(stroke, this.#tileUnder(place));
    };
    grid.onpointerup = grid.onpointercancel = ({ pointerId }): void => {
      if (this.#stroke?.pointerId !== pointerId) return;
      this.#stroke = undefined;
      // The keys go on from where the pointer left off.
      this.#cells[this.#cursor]?.focus({ preventScroll: true });
    };
    grid.oncontextmenu = (event): void => {
      event.preventDefault();
    };
  }

  /** Off the board, this is the nearest tile, so that a stroke which overshoots still reaches the edge. */
  #tileUnder({ clientX, clientY }: PointerEvent): number {
    const { left, top, width, height } = this.#grid.getBoundingClientRect();
    const column = Math.floor(((clientX - left) / width) * COLUMNS);
    return nearestTile(column, Math.floor(((clientY - top) / height) * ROWS));
  }

  /** False if the key is not the board's. */
  #takeKey(event: KeyboardEvent): boolean {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    // Some keyboards need AltGr, or a Mac's Option, to type `@`, `|` and `~`.
    if (metaKey || (ctrlKey && !event.getModifierState('AltGraph'))) return false;
    const move = altKey ? undefined : MOVES[key];
    if (move) {
      const tile = nearestTile(columnOf(this.#cursor) + move[0], rowOf(this.#cursor) + move[1]);
      if (shiftKey) {
        if (this.#stroke?.last !== this.#cursor) this.#stroke = this.#begin(this.#brushes.symbol);
        this.#extend(this.#stroke, this.#cursor);
        this.#extend(this.#stroke, tile);
      }
      this.#cells[tile]?.focus();
      return true;
    }
    const erases = key === 'Delete' || key === 'Backspace';
    if (tileName(key)) this.#brushes.choose(key);
    else if (!erases && key !== ' ' && key !== 'Enter') return false;
    this.#stroke = undefined;
    this.#extend(this.#begin(erases ? WATER : this.#brushes.symbol), this.#cursor);
    return true;
  }

  #begin(symbol: string): Stroke {
    this.#remark('');
    return { symbol, before: this.#draft.level };
  }

  #extend(stroke: Stroke, to: number): void {
    if (to === stroke.last) return;
    // Home is carried, not painted, so it must not wipe out the tiles that it passes.
    const isCarried = stroke.symbol === '@';
    const tiles = isCarried || stroke.last === undefined ? [to] : tilesBetween(stroke.last, to);
    const start: Edit = { level: isCarried ? stroke.before : this.#draft.level };
    const { level, remark } = tiles.reduce(
      (edit, tile) => ({ ...edit, ...paint(edit.level, tile, stroke.symbol) }),
      start,
    );
    stroke.last = to;
    this.#moveCursor(to);
    this.#draft.edit(level, stroke);
    if (remark) this.#remark(remark);
  }

  /** Only the cursor's cell is a stop for Tab. */
  #moveCursor(tile: number): void {
    this.#cells[this.#cursor]?.setAttribute('tabindex', '-1');
    this.#cells[tile]?.setAttribute('tabindex', '0');
    this.#cursor = tile;
  }
}
