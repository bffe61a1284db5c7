// The way in to the renderer. A picture goes from here to damage.ts, then to render-script.ts, then to presenters.ts.

import { wholeOf } from '../layout/geometry.js';
import { DamageTracker, wholeDamage, type Damage } from './damage.js';
import { Ghost } from './ghost.js';
import { Layers } from './layers.js';
import { Mask } from './mask.js';
import { CopiedOutput } from './outputs.js';
import { hasGhost, type GameImage, type Picture } from './picture.js';
import { FullSizePresenter, PresenterChooser, type Presenter } from './presenters.js';
import { render } from './render-script.js';
import { sharedContext, type ContextUser, type SharedContext } from './shared-context.js';

/** Shows one case's pictures on canvases inside `parent`. Throws where there is no WebGL2. */
export class CaseRenderer implements ContextUser {
  readonly #context = sharedContext();
  readonly #tracker = new DamageTracker();
  readonly #ghost = new Ghost();
  readonly #mask: Mask;
  readonly #parents: readonly HTMLElement[];
  readonly #presenter: Presenter;
  #layers: Layers | undefined;

  /** `overlay` has the same box as `parent`, and lies over it and over a game's page. With none, no mask is shown. */
  constructor(parent: HTMLElement, overlay?: HTMLElement) {
    this.#parents = overlay ? [parent, overlay] : [parent];
    this.#mask = new Mask(overlay);
    this.#presenter = new PresenterChooser(parent, this.#context, this);
    this.#context.join(this);
    // A 2D canvas is lost along with the GPU process, and may come back after WebGL has. The event does not bubble.
    for (const each of this.#parents) each.addEventListener('contextrestored', this.redraw, true);
  }

  /** Draws what differs from the last picture, and makes no GL call if nothing does. False while the context is lost. */
  show(picture: Picture): boolean {
    const damage = this.#tracker.advance(picture);
    if (damage) this.#draw(picture, damage);
    return this.#context.programs !== undefined;
  }

  /** Draws all of the last picture again. */
  readonly redraw = (): void => {
    const picture = this.#tracker.shown;
    if (picture) this.#draw(picture, wholeDamage(picture));
  };

  /**
   * The picture on show as a PNG: all of it in device pixels, or the game alone at its own resolution. `gameImage` is
   * the picture's own by default. Returns undefined before the first picture.
   */
  screenshot(withCase: boolean, gameImage?: GameImage): Promise<Blob> | undefined {
    const { shown } = this.#tracker;
    if (!shown) return undefined;
    const picture = gameImage ? { ...shown, gameImage } : shown;
    return encodePng(withCase ? picture : gameAlone(picture), this.#context, this.#ghost);
  }

  /** Removes the canvases and frees the layers. */
  dispose(): void {
    for (const each of this.#parents) each.removeEventListener('contextrestored', this.redraw, true);
    this.#presenter.dispose();
    this.#mask.dispose();
    this.#ghost.clear(this.#context.programs);
    this.#context.leave(this);
    // Layers from before a lost context are gone already, and deleting them would be a GL error.
    if (this.#layers?.programs === this.#context.programs) this.#layers?.dispose();
  }

  #draw(picture: Picture, damage: Damage): void {
    const programs = this.#context.programsIfReady();
    // The context has every case draw again when it is restored.
    if (!programs) return;
    if (!hasGhost(picture)) this.#ghost.clear(programs);
    const kept = this.#layers?.programs === programs ? this.#layers : undefined;
    const layers = (this.#layers = kept ?? new Layers(programs));
    const targets = { layers, ghost: this.#ghost, mask: this.#mask, presenter: this.#presenter };
    render(picture, kept ? damage : wholeDamage(picture), targets);
  }
}

/** The same picture with no case and no effects, at one pixel for each of the game's. */
function gameAlone(picture: Picture): Picture {
  const { layout, gameImage } = picture;
  const screen = { width: layout.game.width / layout.gameScale, height: layout.game.height / layout.gameScale };
  const game = wholeOf(gameImage ?? screen);
  return { ...picture, box: game, effects: [], layout: { ...layout, game, gameScale: 1, parts: [] } };
}

/** Draws a picture afresh on a canvas off the page, and encodes it. */
async function encodePng(picture: Picture, context: SharedContext, ghost: Ghost): Promise<Blob> {
  const programs = context.programsIfReady();
  if (!programs) throw new Error('No screenshot while the WebGL context is lost.');
  const output = new CopiedOutput(context);
  const layers = new Layers(programs);
  const mask = new Mask();
  // With no compositor, the mask covers the whole box, as the output does.
  const offPage = { ...picture, compositor: undefined };
  try {
    render(offPage, wholeDamage(offPage), { layers, ghost, mask, presenter: new FullSizePresenter(output) });
    if (mask.canvas) output.stretch(mask.canvas, wholeOf(picture.box));
  } finally {
    mask.dispose();
    layers.dispose();
    context.repairCanvas();
  }
  const blob = await new Promise<Blob | null>((resolve) => {
    output.canvas.toBlob(resolve);
  });
  output.dispose();
  if (!blob) throw new Error('The case is too large for a screenshot.');
  return blob;
}
