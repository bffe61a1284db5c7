import type { Oklab } from 'culori/fn';
import { missCost, ORIGINALS, pairCost, targetsFor } from './fit-cost.js';
import { toOklab } from './measure.js';

interface Swatch extends Oklab {
  hex: string;
}

const STEPS = 24000;
const SHORTLIST = 20;
const [FIRST_HEAT, LAST_HEAT] = [0.03, 0.0002];

/**
 * The cheapest fit that annealing finds for distinct colours. It starts from one that is in order of lightness and
 * uses as many colours as it can, and no move gives either up.
 */
export function searchFit(distinct: readonly string[]): string[] {
  // Sorted, so that the order they came in cannot matter.
  const swatches = [...distinct].sort().map((hex): Swatch => ({ ...toOklab(hex), hex }));
  swatches.sort((a, b) => a.l - b.l);
  const targets = targetsFor(swatches);
  const shortlists = targets.map((target) =>
    [...swatches].sort((a, b) => missCost(a, target) - missCost(b, target)).slice(0, SHORTLIST),
  );
  const costOf = (fit: readonly Swatch[], slot: number, skipped = slot): number => {
    const swatch = fit[slot] as Swatch;
    let cost = missCost(swatch, targets[slot] as Oklab);
    for (let other = 0; other < fit.length; other++) {
      if (other !== slot && other !== skipped) cost += pairCost(slot, swatch, other, fit[other] as Swatch);
    }
    return cost;
  };

  const random = seededRandom();
  let fit = spreadByLightness(swatches);
  const variety = new Set(fit).size;
  let [cost, best, bestCost] = [0, fit, 0];
  for (let step = 0; step < STEPS; step++) {
    const slot = Math.floor(random() * fit.length);
    const shortlist = shortlists[slot] as Swatch[];
    const wanted = shortlist[Math.floor(random() * shortlist.length)] as Swatch;
    if (wanted === fit[slot]) continue;
    const next = [...fit];
    next[slot] = wanted;
    // Where taking the colour would leave one unused, another slot takes the old one.
    const mustTrade = new Set(next).size < variety;
    const traded = mustTrade ? pickHolder(fit, wanted, random()) : undefined;
    if (traded !== undefined) next[traded] = fit[slot] as Swatch;
    const changed = (each: readonly Swatch[]): number =>
      costOf(each, slot) + (traded === undefined ? 0 : costOf(each, traded, slot));
    const rise = changed(next) - changed(fit);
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
  const holders = [...fit.keys()].filter((slot) => fit[slot] === swatch);
  return holders[Math.floor(chance * holders.length)];
}

/** The same numbers every time, so that a palette always gets the same fit. */
function seededRandom(): () => number {
  let state = 1;
  return () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
}
