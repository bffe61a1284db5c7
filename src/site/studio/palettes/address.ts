import { COLOUR_NAMES, ROLES, themeIndex } from '../../../palette/index.js';
import { DEFAULT_DESIGN, editedRoles, tidyName, VISIONS, withRole, type Design } from './design.js';

/** This page's address with a design in its query: only what differs from the defaults. */
export function addressOf({ name, palette, themes, chosen, vision }: Design): string {
  const query = new URLSearchParams();
  const edits = themes.flatMap((theme, index) =>
    editedRoles(theme, index).map(([role, slot]) => `${theme.name}.${role}.${slot}`),
  );
  if (name !== DEFAULT_DESIGN.name || palette.join() !== DEFAULT_DESIGN.palette.join()) {
    query.set('name', name);
    query.set('palette', palette.map((hex) => hex.slice(1)).join('-'));
  }
  if (chosen !== DEFAULT_DESIGN.chosen) query.set('theme', COLOUR_NAMES[chosen] ?? '');
  if (edits.length > 0) query.set('roles', edits.join('_'));
  if (vision !== DEFAULT_DESIGN.vision) query.set('vision', vision);
  return Object.assign(new URL(location.href), { search: query.toString() }).href;
}

function refuse(cause: string): never {
  throw new RangeError(cause);
}

function withEdit(design: Design, edit: string): Design {
  const [theme = '', name, colour = '', ...rest] = edit.split('.');
  const [index, role, slot] = [themeIndex(theme), ROLES.find((each) => each === name), themeIndex(colour)];
  return index === undefined || !role || slot === undefined || rest.length > 0
    ? refuse('its roles should each read like red.shell.12')
    : withRole(design, role, slot, index);
}

/** Throws a `RangeError` that names the bad part. Parameters that are not ours are left alone. */
export function fromQuery(text: string): Design {
  const { name, palette, theme, roles, vision } = Object.fromEntries(new URLSearchParams(text));
  const design = { ...DEFAULT_DESIGN };
  if (palette !== undefined) {
    if (!/^[\da-f]{6}(-[\da-f]{6}){15}$/i.test(palette)) refuse('its palette should be 16 hex colours');
    design.palette = palette.split('-').map((hex) => `#${hex.toLowerCase()}`);
    design.name = tidyName(name);
  }
  if (theme !== undefined) design.chosen = themeIndex(theme) ?? refuse('its theme is not one of the 16');
  if (vision !== undefined) {
    design.vision = VISIONS.find((each) => each === vision) ?? refuse(`its vision is not one of ${VISIONS.join(', ')}`);
  }
  return roles ? roles.split('_').reduce(withEdit, design) : design;
}
