import { checkSlots } from './hex.js';
import { contrast, distance, toOklab } from './measure.js';
import type { Role } from './roles.js';
import type { Theme } from './themes.js';

/** How well one role of a theme shows against another. */
export interface RoleContrast {
  /** The role in front, such as an icon. */
  role: Role;
  /** The role behind it. */
  against: Role;
  /** WCAG's ratio, from 1 to 21. */
  ratio: number;
  /** Whether it reaches 3:1. */
  ok: boolean;
  /** For a pair that fails, the slot for `role` that passes and is nearest in look, if any passes. */
  fix?: number;
}

const LEAST_RATIO = 3;

/** The pairs of a theme's roles that must reach 3:1, measured in a palette of 16 colours. */
export function themeContrasts({ roles }: Theme, palette: readonly string[]): RoleContrast[] {
  const slots = checkSlots(palette);
  const colourOf = (role: Role): string => slots[roles[role]] ?? '#000000';
  const measure = (role: Role, against: Role): RoleContrast => {
    const ratio = contrast(colourOf(role), colourOf(against));
    if (ratio >= LEAST_RATIO) return { role, against, ratio, ok: true };
    const fix = nearestPassing(slots, colourOf(role), colourOf(against));
    return { role, against, ratio, ok: false, ...(fix === undefined ? {} : { fix }) };
  };
  // A button shows on the shell by its face or by its outline. If neither does, one new outline mends all buttons.
  const outline = measure('buttonOutline', 'shell');
  const buttons = [measure('pad', 'shell'), measure('action', 'shell')];
  const faces = buttons.filter(({ ok, ratio }) => ok && ratio > outline.ratio);
  return [
    measure('padIcon', 'pad'),
    measure('actionIcon', 'action'),
    ...faces,
    ...(faces.length < buttons.length ? [outline] : []),
    measure('print', 'shell'),
    measure('bezelPrint', 'bezel'),
    measure('bezelAccent', 'bezel'),
  ];
}

function nearestPassing(slots: readonly string[], colour: string, ground: string): number | undefined {
  return slots
    .map((hex, slot) => ({ hex, slot, away: distance(toOklab(hex), toOklab(colour)) }))
    .filter(({ hex }) => contrast(hex, ground) >= LEAST_RATIO)
    .sort((a, b) => a.away - b.away)[0]?.slot;
}
