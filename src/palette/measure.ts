import {
  convertLrgbToRgb,
  convertRgbToLrgb,
  convertRgbToOklab,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  modeLrgb,
  modeRgb,
  serializeHex,
  useMode,
  wcagContrast,
  type Oklab,
  type Rgb,
} from 'culori/fn';
import { checkColours, toChannels } from './hex.js';

function toRgb(hex: string): Rgb {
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

const FILTERS = {
  protanopia: filterDeficiencyProt,
  deuteranopia: filterDeficiencyDeuter,
  tritanopia: filterDeficiencyTrit,
};

/** A kind of colour blindness: no red, no green or no blue cones. */
export type Blindness = keyof typeof FILTERS;

/** The colours as someone sees them who lacks one kind of cone, by Machado, Oliveira and Fernandes (2009). */
export function simulateBlindness(colors: readonly string[], kind: Blindness): string[] {
  if (!Object.hasOwn(FILTERS, kind))
    throw new RangeError(`The kind must be one of ${Object.keys(FILTERS).join(', ')}.`);
  const filter = FILTERS[kind](1);
  return checkColours(colors).map((hex) => {
    // The model works on linear light, but culori applies it to whatever is labelled rgb.
    const { r, g, b } = filter({ ...convertRgbToLrgb(toRgb(hex)), mode: 'rgb' as const });
    return serializeHex(convertLrgbToRgb({ r, g, b }));
  });
}
