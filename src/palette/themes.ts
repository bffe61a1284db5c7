import themeData from '../../palettes/themes.json';
import { COLOUR_NAMES, type ColourName } from './colours.js';
import { ROLES, type Role } from './roles.js';

/** The colours of a case. */
export interface Theme {
  /** A built-in theme has the name of its shell's colour. */
  name: string;
  /** A palette index for each role. */
  roles: Record<Role, number>;
}

/** The 16 case themes. Each is named after, and numbered as, its shell's colour. */
export const themes: readonly Theme[] = COLOUR_NAMES.map((name) => {
  const named: Partial<Record<Role, string>> = { ...themeData.defaults, ...themeData.themes[name], shell: name };
  const roles = ROLES.map((role) => [role, COLOUR_NAMES.indexOf(named[role] as ColourName)]);
  return { name, roles: Object.fromEntries(roles) as Record<Role, number> };
});

const plainName = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[\s_-]/g, '')
    .replace('gray', 'grey');

/** The theme that a number from 0 to 15 or a colour's name stands for, if any. */
export function themeIndex(value: string | number): number | undefined {
  const wanted = String(value).trim();
  const index = COLOUR_NAMES.findIndex((name, i) => wanted === String(i) || plainName(wanted) === plainName(name));
  return index < 0 ? undefined : index;
}

/** A theme as it is stored. The roles that it leaves out are those of the built-in theme with its shell. */
export interface ThemeData {
  version?: 1;
  name?: string;
  /** A palette index or a colour's name for each role. */
  roles: Partial<Record<Role, number | string>>;
}

/** Reads a built-in theme's number or name, or a `ThemeData` as JSON. Undefined if it is neither. */
export function parseTheme(text: string): Theme | undefined {
  const builtIn = themes[themeIndex(text) ?? -1];
  if (builtIn) return builtIn;
  try {
    const {
      version = 1,
      name,
      roles,
    } = JSON.parse(text.trim()) as { version?: number; name?: unknown; roles: ThemeData['roles'] };
    const base = themes[themeIndex(roles.shell ?? 'red') ?? -1] as Theme;
    const own = Object.entries(roles).map(
      ([role, colour]) => [role, role in base.roles ? themeIndex(colour) : undefined] as const,
    );
    if (version !== 1 || own.some(([, index]) => index === undefined)) return undefined;
    return { name: typeof name === 'string' ? name : base.name, roles: { ...base.roles, ...Object.fromEntries(own) } };
  } catch {
    return undefined;
  }
}
