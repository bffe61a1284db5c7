// The ways of showing a picture's layers on the page, and the class that chooses among them.
// To add a way, implement `Presenter` here, and have `PresenterChooser` choose it.

import { cellsCovering, grow, intersect, toDevice, wholeOf, type Grid } from '../layout/geometry.js';
import type { Rect, Size } from '../layout/types.js';
import { wholeDamage, type Damage } from './damage.js';
import { finishedCanvas, type Layers } from './layers.js';
import { CopiedOutput, DirectOutput, enlargingCopies, type Output } from './outputs.js';
import { backgroundOf, BLANK_SCREEN, type Compositor, type Picture } from './picture.js';
import { resizeCanvas, type ContextUser, type SharedContext } from './shared-context.js';

/** A way of showing pictures. */
export interface Presenter {
  /** Shows the damaged parts of a picture. The layers hold all of it, and the first damage is always whole. */
  show(picture: Picture, damage: Damage, layers: Layers): void;
  /** Takes its canvases off the page. */
  dispose(): void;
}

/** Enlarges both layers onto one canvas, which has a pixel for each device pixel. It works in every browser. */
export class FullSizePresenter implements Presenter {
  readonly #output: Output;

  constructor(output: Output) {
    this.#output = output;
  }

  show(picture: Picture, { whole, caseAreas, gameArea }: Damage, layers: Layers): void {
    const output = this.#output;
    const { box, compositor } = picture;
    if (whole) {
      resizeCanvas(output.canvas, box.width, box.height);
      position(output.canvas, wholeOf(box), compositor);
      output.fill(wholeOf(box), backgroundOf(picture));
    }
    for (const area of caseAreas) output.copy(layers.case, enlargingCopies(layers.case.footprint, area, box));
    if (!gameArea) return;
    const finished = finishedCanvas(picture);
    if (finished) output.stretch?.(finished, picture.layout.game);
    else if (layers.game) output.copy(layers.game, enlargingCopies(layers.game.footprint, gameArea, box));
    else output.fill(gameArea, BLANK_SCREEN);
  }

  dispose(): void {
    this.#output.dispose();
  }
}

/** A stack's game canvas: an output for the game layer, or the picture's own finished canvas, which needs no copy. */
type Front = Pick<Output, 'canvas'> & Partial<Output>;

const SIDES = 4;

/**
 * Shows the game on one small canvas and the case on four round it, and lets the browser's compositor enlarge them.
 * The compositor has to fill those device pixels anyway, so nothing is filled twice.
 */
class StackedPresenter implements Presenter {
  readonly #parent: HTMLElement;
  /** One for each area of a whole damage. */
  readonly #sides: Output[];
  readonly #front: Front;

  constructor(parent: HTMLElement, sides: Output[], front: Front) {
    this.#parent = parent;
    this.#sides = sides;
    this.#front = front;
    parent.append(...[...this.#sides, front].map(({ canvas }) => canvas));
    // The outermost texels reach past the box. Other presenters do not clip, since WebKit may round a clip inwards.
    // Safari before 16 knows only `hidden`.
    for (const overflow of ['hidden', 'clip']) parent.style.overflow = overflow;
  }

  show(picture: Picture, damage: Damage, layers: Layers): void {
    const front = this.#front;
    const { game, gameScale: scale } = picture.layout;
    if (damage.caseAreas.length > 0) this.#showCase(picture, damage, layers);
    const texels = wholeOf(picture.gameImage as Size);
    fitCanvas(front.canvas, texels, { ...game, scale }, picture, damage.whole);
    // Even an unchanged game is copied, because the front canvas may be the WebGL one that the case just passed through.
    if (layers.game) front.copy?.(layers.game, [{ from: texels, to: texels }]);
    else front.stretch?.(finishedCanvas(picture) as HTMLCanvasElement, texels);
  }

  dispose(): void {
    for (const output of [...this.#sides, this.#front]) output.dispose?.();
    this.#front.canvas.remove();
    this.#parent.style.overflow = '';
  }

  #showCase(picture: Picture, { whole, caseAreas }: Damage, { case: layer }: Layers): void {
    const { grid } = layer;
    for (const [side, area] of wholeDamage(picture).caseAreas.entries()) {
      const output = this.#sides[side] as Output;
      // The sides overlap, so that no seam opens when a page is pinched or scaled.
      const cells = cellsCovering(intersect(grow(area, grid.scale), wholeOf(picture.box)), grid);
      fitCanvas(output.canvas, cells, grid, picture, whole);
      // The canvas holds the background too, because forced colours, dark modes and printing would change a CSS one.
      if (whole) output.fill(wholeOf(cells), backgroundOf(picture));
      const from = intersect(cells, layer.texelsUnder(caseAreas));
      if (from.width && from.height) {
        output.copy(layer, [{ from, to: { ...from, x: from.x - cells.x, y: from.y - cells.y } }]);
      }
    }
  }
}

/** Gives a stack's canvas a texel for each of some cells of a grid, and if they have `moved`, puts it over them. */
function fitCanvas(canvas: HTMLCanvasElement, cells: Rect, grid: Grid, { compositor }: Picture, moved: boolean): void {
  // A multiple of the pixel ratio is whole in CSS pixels at any scale. The spare texels stay clear.
  const step = compositor?.roundsCanvases ? compositor.pixelRatio : 1;
  const [width, height] = [Math.ceil(cells.width / step) * step, Math.ceil(cells.height / step) * step];
  resizeCanvas(canvas, width, height);
  if (moved) position(canvas, toDevice({ ...cells, width, height }, grid), compositor);
}

/** Puts a canvas over a rectangle of the box's device pixels. With no compositor, the page's styles place it. */
export function position({ style }: HTMLCanvasElement, rect: Rect, compositor: Compositor | undefined): void {
  style.cssText = '';
  if (!compositor) return;
  const { pixelRatio, snap } = compositor;
  const css = (devicePixels: number): string => `${devicePixels / pixelRatio}px`;
  const [left, top] = [css(rect.x + snap.x), css(rect.y + snap.y)];
  Object.assign(style, compositor.roundsCanvases ? { transform: `translate(${left}, ${top})` } : { left, top });
  style.width = css(rect.width);
  style.height = css(rect.height);
}

/** What decides which canvases a case has. */
interface Way {
  stacked: boolean;
  direct: boolean;
  /** Whether a stack's canvases have spare texels. */
  padded: boolean;
  finished: HTMLCanvasElement | undefined;
}

/** A still case is cheapest to composite as one canvas, so one among several is stacked only after this many pictures. */
const PICTURES_BEFORE_STACKED = 30;
/** How many pictures in a row one case among several must draw before it gets the WebGL canvas. */
const PICTURES_BEFORE_DIRECT = 60;

/**
 * Shows each picture of one case in the cheapest way that is exact. It makes two choices: stacked or full-size, and
 * direct or copied. docs/rendering.md has the cost of each.
 */
export class PresenterChooser implements Presenter {
  readonly #parent: HTMLElement;
  readonly #context: SharedContext;
  readonly #user: ContextUser;
  #current: (Way & { presenter: Presenter }) | undefined;
  #picturesUntilStacked = PICTURES_BEFORE_STACKED;

  constructor(parent: HTMLElement, context: SharedContext, user: ContextUser) {
    this.#parent = parent;
    this.#context = context;
    this.#user = user;
  }

  show(picture: Picture, damage: Damage, layers: Layers): void {
    const picturesInRow = this.#context.takeTurn(this.#user);
    this.#picturesUntilStacked = this.#context.hasOneUser ? 0 : Math.max(0, this.#picturesUntilStacked - 1);
    const stacked = this.#shouldStack(picture);
    const finished = finishedCanvas(picture);
    const direct = !finished && this.#shouldShowDirectly(picture, stacked, picturesInRow);
    const way: Way = { stacked, direct, finished, padded: stacked && !!picture.compositor?.roundsCanvases };

    const current = this.#current;
    if (current && Object.entries(way).every(([choice, value]) => current[choice as keyof Way] === value)) {
      current.presenter.show(picture, damage, layers);
      return;
    }
    this.dispose();
    this.#current = { ...way, presenter: this.#create(way) };
    this.#current.presenter.show(picture, wholeDamage(picture), layers);
  }

  dispose(): void {
    this.#current?.presenter.dispose();
    this.#current = undefined;
  }

  #shouldStack({ compositor, gameImage }: Picture): boolean {
    // A blank screen's edges need not lie on the case's grid, so only a full-size canvas can hold them.
    return !!gameImage && !!compositor?.enlarges && this.#picturesUntilStacked === 0;
  }

  #shouldShowDirectly({ compositor, box, gameImage }: Picture, stacked: boolean, picturesInRow: number): boolean {
    if (compositor?.blursWebGl) return false;
    if (!this.#context.hasOneUser && picturesInRow < PICTURES_BEFORE_DIRECT) return false;
    return this.#context.tryCanvasSize(stacked && gameImage ? gameImage : box);
  }

  #create({ stacked, direct, padded, finished }: Way): Presenter {
    const context = this.#context;
    const copied = (): Output => new CopiedOutput(context, padded);
    const createOutput = (): Output => (direct ? new DirectOutput(context, this.#user) : copied());
    if (stacked) {
      const front = finished && !padded ? { canvas: finished } : createOutput();
      return new StackedPresenter(this.#parent, Array.from({ length: SIDES }, copied), front);
    }
    const output = createOutput();
    this.#parent.append(output.canvas);
    return new FullSizePresenter(output);
  }
}
