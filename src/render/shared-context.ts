import { directDisplay } from './direct-display.js';
import { resizeCanvas, type Display } from './display.js';
import { setUpMaterials, type Materials } from './materials.js';

/** A case, as the shared context sees it. */
export interface Tenant {
  /** Draws its whole picture again, on a display that it then chooses afresh. */
  redraw(): void;
}

/** How many pictures in a row one case among several must draw before it gets the WebGL canvas. */
const PICTURES_BEFORE_DIRECT = 60;

/** The page's one WebGL2 context, and the choice of which case shows its canvas. */
export class SharedContext {
  readonly direct: Display;
  /** Undefined while the context is lost. */
  materials: Materials | undefined;
  readonly #tenants = new Set<Tenant>();
  #holder: Tenant | undefined;
  #evicted: Tenant | undefined;
  #lastToDraw: Tenant | undefined;
  #streak = 0;

  constructor() {
    const canvas = document.createElement('canvas');
    const gl = canvas.getContext('webgl2', {
      alpha: false,
      antialias: false,
      depth: false,
      preserveDrawingBuffer: true,
    });
    if (!gl) throw new Error('This game needs WebGL2, which this browser lacks or has turned off.');
    this.direct = directDisplay(gl, canvas);
    this.materials = setUpMaterials(gl);
    canvas.addEventListener('webglcontextlost', (event) => {
      // Without this the browser never restores it.
      event.preventDefault();
      this.materials = undefined;
    });
    canvas.addEventListener('webglcontextrestored', () => {
      this.materials = setUpMaterials(gl);
      // After losing its GPU process, Chromium copies nothing from the canvas until it has been resized.
      resizeCanvas(canvas, 1, 1);
      for (const tenant of this.#tenants) tenant.redraw();
    });
  }

  get hasOneTenant(): boolean {
    return this.#tenants.size === 1;
  }

  join(tenant: Tenant): void {
    this.#tenants.add(tenant);
  }

  leave(tenant: Tenant): void {
    this.#tenants.delete(tenant);
    if (this.#lastToDraw === tenant) this.#lastToDraw = undefined;
    if (this.#holder === tenant) this.vacate();
  }

  /**
   * Called before each picture; true if the tenant may show the WebGL canvas. Every picture passes through that
   * canvas, so another case that shows it first moves to its own: in the same task, so that nothing flashes.
   */
  claim(tenant: Tenant, fits: boolean): boolean {
    if (tenant === this.#evicted) return false;
    if (this.#holder && this.#holder !== tenant) this.#evict(this.#holder);
    this.#streak = tenant === this.#lastToDraw ? this.#streak + 1 : 1;
    this.#lastToDraw = tenant;
    if (fits && (this.hasOneTenant || this.#streak >= PICTURES_BEFORE_DIRECT)) this.#holder = tenant;
    return this.#holder === tenant;
  }

  /** Frees the canvas for a picture that belongs to no case. */
  borrow(): void {
    if (this.#holder) this.#evict(this.#holder);
  }

  /** Takes the canvas off the page and shrinks it, since copying from it costs by its size. */
  vacate(): void {
    this.#holder = undefined;
    this.direct.canvas.remove();
    resizeCanvas(this.direct.canvas, 1, 1);
  }

  #evict(holder: Tenant): void {
    this.vacate();
    this.#evicted = holder;
    try {
      holder.redraw();
    } finally {
      this.#evicted = undefined;
    }
  }
}

let shared: SharedContext | undefined;

/** Throws where there is no WebGL2. */
export function sharedContext(): SharedContext {
  return (shared ??= new SharedContext());
}
