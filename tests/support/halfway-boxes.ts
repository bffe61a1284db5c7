import fc from 'fast-check';

const WRITING = ['', 'direction: rtl', 'writing-mode: vertical-rl', 'will-change: transform'];

/**
 * Rounds of styles for a row of cases, each within its own `room`. Their edges lie half-way between device pixels,
 * where the least error in a canvas's place sends it to the wrong one.
 */
export function halfwayBoxes(ratio: number, count: number, room: { width: number; height: number }) {
  const side = (most: number) => fc.integer({ min: Math.ceil(150 * ratio), max: Math.floor((most - 10) * ratio) });
  const sizes = fc.sample(fc.tuple(side(room.width), side(room.height)), {
    seed: 8,
    numRuns: WRITING.length * count,
    unbiased: true,
  });
  return WRITING.map((writing, round) =>
    sizes.slice(round * count, (round + 1) * count).map(([width, height], index) => {
      const left = Math.round(index * room.width * ratio) + 4.5;
      const lengths = Object.entries({ left, top: 2.5, width, height });
      // The 1,000th keeps the box's own edge from falling just short of half-way.
      return `position: absolute; ${lengths.map(([name, pixels]) => `${name}: ${(pixels + 0.001) / ratio}px;`).join(' ')} ${writing}`;
    }),
  );
}
