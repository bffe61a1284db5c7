import type { Oklab } from 'culori/fn';
import { missCost, ORIGINALS, pairCost, targetsFor } from './fit-cost.js';
import { checkColours } from './hex.js';
import { toOklab } from './measure.js';
import { checkCount, PaletteError } from './palette-file.js';

/** Options for `fitPalette`. */
export interface FitOptions {
  /** Takes sixteen colours in their own order. Any other number is fitted as usual. Default: false. */
  keepOrder?: boolean;
}

const SLOTS = 16;
const FILLERS = ['#000000', '#ffffff', '#ff00ff'];
const SHORTEST_PADDING = 3;

/**
 * Chooses a colour for each of the 16 slots, so that art drawn in PICO-8's colours still reads.
 * @throws PaletteError if there are not two different colours.
 */
export function fitPalette(colors: readonly string[], { keepOrder = false }: FitOptions = {}): string[] {
  const given = checkColours(colors);
  checkCount(given.length);
  const entries = withoutPadding(given);
  const distinct = [...new Set(entries)];
  if (distinct.length < 2) throw new PaletteError('A palette needs at least 2 different colours.');
  const sixteen = keepOrder && [given, entries, distinct].find(({ length }) => length === SLOTS);
  return sixteen || searchFit(distinct);
}

/** Removes the run of one colour with which programs fill up a table of fixed size. */
function withoutPadding(colors: string[]): string[] {
  const filler = colors.at(-1) ?? '';
  let end = colors.length;
  while (colors[end - 1] === filler) end--;
  const count = new Set(colors.slice(0, end)).size;
  if (!FILLERS.includes(filler) || colors.length - end < SHORTEST_PADDING || count < 2) return colors;
  // If the palette would be one colour short of a usual size, the first colour of the run is its own last colour.
  return colors.slice(0, [4, 8, 16, 32, 64].includes(end + 1) ? end + 1 : end);
}

interface Swatch {
  hex: string;
  lab: Oklab;
}

const STEPS = 24000;
const SHORTLIST = 20;
const [FIRST_HEAT, LAST_HEAT] = [0.03, 0.0002];

/**
 * The cheapest fit that annealing finds for distinct colours. It starts from one that is in order of lightness and
 * uses as many colours as it can, and no move gives either up.
 */
function searchFit(distinct: readonly string[]): string[] {
  // Sorted, so that the order they came in cannot matter.
  const swatches = [...distinct].sort().map((hex): Swatch => ({ hex, lab: toOklab(hex) }));
  swatches.sort((a, b) => a.lab.l - b.lab.l);
  const targets = targetsFor(swatches.map(({ lab }) => lab));
  const shortlists = targets.map((target, slot) =>
    [...swatches].sort((a, b) => missCost(slot, a.lab, target) - missCost(slot, b.lab, target)).slice(0, SHORTLIST),
  );
  const costOf = (fit: readonly Swatch[], slot: number, skipped = slot): number => {
    const { lab } = fit[slot] as Swatch;
    let cost = missCost(slot, lab, targets[slot] as Oklab);
    for (let other = 0; other < fit.length && cost < Infinity; other++) {
      if (other !== slot && other !== skipped) cost += pairCost(slot, lab, other, (fit[other] as Swatch).lab);
    }
    return cost;
  };
  const costAround = (fit: readonly Swatch[], slot: number, traded: number | undefined): number =>
    costOf(fit, slot) + (traded === undefined ? 0 : costOf(fit, traded, slot));

  const random = seededRandom();
  let fit = spreadByLightness(swatches);
  let [cost, best, bestCost] = [0, fit, 0];
  for (let step = 0; step < STEPS; step++) {
    const slot = Math.floor(random() * fit.length);
    const shortlist = shortlists[slot] as Swatch[];
    const wanted = shortlist[Math.floor(random() * shortlist.length)] as Swatch;
    const old = fit[slot] as Swatch;
    if (wanted === old) continue;
    // If the old colour would no longer be used and another slot holds the new one, the two slots swap colours.
    const traded = fit.indexOf(old) === fit.lastIndexOf(old) ? pickHolder(fit, wanted, random()) : undefined;
    const next = fit.slice();
    next[slot] = wanted;
    if (traded !== undefined) next[traded] = old;
    const nextCost = costAround(next, slot, traded);
    if (nextCost === Infinity) continue;
    const rise = nextCost - costAround(fit, slot, traded);
    const heat = FIRST_HEAT * (LAST_HEAT / FIRST_HEAT) ** (step / STEPS);
    if (random() >= Math.exp(-rise / heat)) continue;
    [fit, cost] = [next, cost + rise];
    if (cost < bestCost) [best, bestCost] = [fit, cost];
  }
  return best.map(({ hex }) => hex);
}

function spreadByLightness(darkToLight: readonly Swatch[]): Swatch[] {
  return ORIGINALS.map((original) => {
    const rank = ORIGINALS.filter(({ l }) => l < original.l).length;
    return darkToLight[Math.round((rank * (darkToLight.length - 1)) / (ORIGINALS.length - 1))] as Swatch;
  });
}

function pickHolder(fit: readonly Swatch[], swatch: Swatch, chance: number): number | undefined {
  const holders = [];
  for (let slot = fit.indexOf(swatch); slot >= 0; slot = fit.indexOf(swatch, slot + 1)) holders.push(slot);
  return holders[Math.floor(chance * holders.length)];
}

/** The same numbers every time, so that a palette always gets the same fit. */
function seededRandom(): () => number {
  let state = 1;
  return () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
}
