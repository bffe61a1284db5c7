import { convertRgbToOklab, modeLrgb, modeRgb, useMode, wcagContrast, type Oklab, type Rgb } from 'culori/fn';
import { toChannels } from './hex.js';

export function toRgb(hex: string): Rgb {
  const [r = 0, g = 0, b = 0] = toChannels(hex).map((channel) => channel / 255);
  return { mode: 'rgb', r, g, b };
}

export const toOklab = (hex: string): Oklab => convertRgbToOklab(toRgb(hex));

/** How different two colours look: 0 for the same, and 1 from black to white. */
export const distance = (p: Oklab, q: Oklab): number =>
  Math.sqrt((p.l - q.l) ** 2 + (p.a - q.a) ** 2 + (p.b - q.b) ** 2);

useMode(modeRgb);
useMode(modeLrgb);

/** WCAG's ratio, from 1 to 21. */
export const contrast = (a: string, b: string): number => wcagContrast(toRgb(a), toRgb(b));
