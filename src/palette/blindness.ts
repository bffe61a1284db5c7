import {
  convertLrgbToRgb,
  convertRgbToLrgb,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  serializeHex,
} from 'culori/fn';
import { checkColours } from './hex.js';
import { toRgb } from './measure.js';

const FILTERS = {
  protanopia: filterDeficiencyProt,
  deuteranopia: filterDeficiencyDeuter,
  tritanopia: filterDeficiencyTrit,
};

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
