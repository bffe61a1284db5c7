// Where a level's code goes in an address. It is in the fragment, so it never reaches a server.

/** On the front page, this plays the level. */
export const playFragment = (code: string): string => `#level=${code}`;

/** In the studio, this opens the level in the editor. */
export const editFragment = (code: string): string => `#levels=${code}`;

/**
 * The code in either kind of fragment, or undefined for any other fragment. It is empty if the link was cut off before
 * its code. Some apps escape the equals sign.
 */
export function codeIn(hash: string): string | undefined {
  const start = /^#levels?(=|%3D|$)/i.exec(hash);
  return start ? hash.slice(start[0].length) : undefined;
}
