import { drawText, widthOfText } from './font.js';
import { drawCircle, drawLine, drawMap, drawSprite, Raster } from './raster.js';
import type { Sprite, TileMap } from './sprite.js';

/** What a scene draws on. Colours are palette indexes, and coordinates are rounded down. */
export class Screen {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /** Palette indexes, top row first. */
  readonly pixels: Uint8Array;
  private readonly raster: Raster;

  /** Makes a black screen. Default: 128 × 128. A side may be 1 to 4096 pixels. */
  constructor(width = 128, height = 128) {
    this.raster = new Raster(width, height);
    this.width = width;
    this.height = height;
    this.pixels = this.raster.pixels;
    this.reset();
  }

  /** Puts the camera, clip, colour swaps and pattern back to their defaults. */
  reset(): void {
    this.camera();
    this.clip();
    this.resetSwaps();
    this.pattern();
  }

  /** Shifts later drawing so that this point is the screen's top left. Default: (0, 0). */
  camera(x = 0, y = 0): void {
    this.raster.cameraX = Math.floor(x);
    this.raster.cameraY = Math.floor(y);
  }

  /** Keeps later drawing inside a rectangle of the screen, wherever the camera is. Default: the whole screen. */
  clip(x = 0, y = 0, width = this.width, height = this.height): void {
    this.raster.clip(Math.floor(x), Math.floor(y), Math.floor(width), Math.floor(height));
  }

  /** Makes later drawing in one colour come out in another. */
  swap(from: number, to: number): void {
    this.raster.swaps[from & 15] = to & 15;
  }

  /** Ends every colour swap. */
  resetSwaps(): void {
    for (let colour = 0; colour < 16; colour++) this.raster.swaps[colour] = colour;
  }

  /** Makes later shapes skip the set bits of a 4 × 4 pattern, whose highest bit is top left. Default: 0, solid. */
  pattern(holes = 0): void {
    this.raster.pattern = holes & 0xffff;
  }

  /** Fills the clip with exactly this colour, whatever the swaps and pattern. Default: 0, black. */
  clear(colour = 0): void {
    const { left, top, right, bottom } = this.raster;
    for (let y = top; y < bottom; y++) {
      this.pixels.fill(colour & 15, y * this.width + left, y * this.width + right);
    }
  }

  /** Draws one pixel. */
  pixel(x: number, y: number, colour: number): void {
    this.fillRect(x, y, 1, 1, colour);
  }

  /** The colour at the place where `pixel` would draw; 0 off the screen. */
  getPixel(x: number, y: number): number {
    const column = this.column(x);
    if (column < 0 || column >= this.width) return 0;
    return this.pixels[this.row(y) * this.width + column] ?? 0;
  }

  /** Includes both ends. */
  line(x0: number, y0: number, x1: number, y1: number, colour: number): void {
    drawLine(this.raster, this.column(x0), this.row(y0), this.column(x1), this.row(y1), colour);
  }

  /** Draws a rectangle's outline, one pixel thick, inside the given size. */
  rect(x: number, y: number, width: number, height: number, colour: number): void {
    if (!(width >= 1 && height >= 1)) return;
    this.fillRect(x, y, width, 1, colour);
    this.fillRect(x, y, 1, height, colour);
    this.fillRect(x, Math.floor(y) + Math.floor(height) - 1, width, 1, colour);
    this.fillRect(Math.floor(x) + Math.floor(width) - 1, y, 1, height, colour);
  }

  /** Fills a rectangle whose top left is (x, y). */
  fillRect(x: number, y: number, width: number, height: number, colour: number): void {
    const left = this.column(x);
    const top = this.row(y);
    this.raster.fill(left, top, left + Math.floor(width), top + Math.floor(height), colour);
  }

  /** Draws a circle's outline round (x, y). */
  circle(x: number, y: number, radius: number, colour: number): void {
    drawCircle(this.raster, this.column(x), this.row(y), Math.floor(radius), colour, false);
  }

  /** Fills a circle round (x, y). */
  fillCircle(x: number, y: number, radius: number, colour: number): void {
    drawCircle(this.raster, this.column(x), this.row(y), Math.floor(radius), colour, true);
  }

  /** Draws a sprite with its top left at (x, y). By default it is not flipped. */
  sprite(sprite: Sprite, x: number, y: number, flipX = false, flipY = false): void {
    drawSprite(this.raster, sprite, this.column(x), this.row(y), flipX, flipY);
  }

  /** Draws a tile map with its top left at (x, y). Default: (0, 0). */
  map(map: TileMap, x = 0, y = 0): void {
    drawMap(this.raster, map, this.column(x), this.row(y));
  }

  /** `y` is the top of the capitals, and `\n` starts a new line. */
  text(text: string | number, x: number, y: number, colour: number): void {
    drawText(this.raster, String(text), this.column(x), this.row(y), colour);
  }

  /** The width of the text's widest line, in pixels. */
  textWidth(text: string | number): number {
    return widthOfText(String(text));
  }

  private column(x: number): number {
    return Math.floor(x) - this.raster.cameraX;
  }

  private row(y: number): number {
    return Math.floor(y) - this.raster.cameraY;
  }
}
