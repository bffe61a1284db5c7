import { colours, simulateBlindness, themes, type Role, type Theme } from '../../../palette/index.js';

export const VISIONS = ['typical', 'protanopia', 'deuteranopia', 'tritanopia'] as const;
export type Vision = (typeof VISIONS)[number];

/** All that the artist has chosen. It is never changed in place, so that undo can keep the old ones. */
export interface Design {
  name: string;
  palette: readonly string[];
  /** All 16, with their edits. */
  themes: readonly Theme[];
  chosen: number;
  vision: Vision;
  /** The two ways to fill the slots from a file of 16 colours. */
  orders?: { own: readonly string[]; fitted: readonly string[] } | undefined;
}

export const DEFAULT_DESIGN: Design = { name: 'PICO-8', palette: colours, themes, chosen: 8, vision: 'typical' };

const LONGEST_NAME = 60;

/** One short line, without the marks that reverse the text around them. */
export function tidyName(name = ''): string {
  const line = name.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, ' ').trim();
  return Array.from(line).slice(0, LONGEST_NAME).join('').trim() || 'Untitled';
}

export const chosenTheme = (design: Design): Theme => design.themes[design.chosen] as Theme;

export const seenPalette = (palette: readonly string[], vision: Vision): readonly string[] =>
  vision === 'typical' ? palette : simulateBlindness(palette, vision);

export function withRole(design: Design, role: Role, slot: number, index = design.chosen): Design {
  const edit = (theme: Theme, at: number): Theme =>
    at === index ? { ...theme, roles: { ...theme.roles, [role]: slot } } : theme;
  return { ...design, themes: design.themes.map(edit) };
}

/** The roles in which a theme differs from the built-in one with that number. */
export function editedRoles({ roles }: Theme, index: number): [Role, number][] {
  return (Object.entries(roles) as [Role, number][]).filter(([role, slot]) => slot !== themes[index]?.roles[role]);
}

/** `padIcon` as `pad icon`. */
export const roleName = (role: string): string => role.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
