import type { Level } from './level.js';

/** The text that `parseLevel` reads back as this level. Coral to the right of and below all else is left out. */
export function formatLevel(level: Level): string {
  const goal = Object.entries(level.goal).map(([kind, wanted]) => `${kind} ${wanted}`);
  const values = { id: level.id, name: level.name, idea: level.idea, line: String(level.line), goal: goal.join(', ') };
  const header = Object.entries(values).flatMap(([key, value]) =>
    value ? `${key}: ${value.replace(/[\r\n]+/g, ' ')}` : [],
  );

  const widths = level.rows.map((row) => row.replace(/#+$/, '').length);
  const width = Math.max(...widths);
  const height = widths.findLastIndex((used) => used > 0) + 1;
  const board = level.rows.slice(0, height).map((row) => row.slice(0, width));

  return [...header, '', ...board, ''].join('\n');
}
