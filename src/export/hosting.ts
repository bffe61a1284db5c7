import { listNames, type Files } from './files.js';
import type { WebGame } from './game.js';

/** From "ZIP file requirements" at https://itch.io/docs/creators/html5. Its MB is read as the smaller kind. */
const ITCH = { files: 1000, pathLength: 240, megabytes: 500, fileMegabytes: 200 };
const MEGABYTE = 1_000_000;

/** The limits of itch.io that an upload of these files would pass, in sentences. */
export function itchWarnings(files: Files): string[] {
  const megabytes = [...files.values()].reduce((sum, { size }) => sum + size, 0) / MEGABYTE;
  const long = [...files.keys()].filter((path) => path.length > ITCH.pathLength);
  const large = [...files].filter(([, { size }]) => size > ITCH.fileMegabytes * MEGABYTE).map(([path]) => path);
  return [
    files.size > ITCH.files && `itch.io takes at most 1,000 files, and this has ${files.size.toLocaleString('en')}.`,
    megabytes > ITCH.megabytes &&
      `itch.io takes at most ${ITCH.megabytes} MB once unpacked, and this is ${Math.ceil(megabytes)} MB.`,
    large.length > 0 && `itch.io takes no file over ${ITCH.fileMegabytes} MB: ${listNames(large)}.`,
    long.length > 0 && `itch.io takes no path longer than ${ITCH.pathLength} characters: ${listNames(long)}.`,
  ].filter((warning) => warning !== false);
}

/** What a game's scripts and stylesheets on other sites mean for its players, in sentences. */
export function networkWarnings({ remote }: WebGame): string[] {
  const insecure = remote.filter((url) => /^http:/i.test(url));
  return [
    remote.length > 0 && `The game needs the network for ${listNames(remote)}.`,
    insecure.length > 0 && `On itch.io, browsers block what is not https: ${listNames(insecure)}.`,
  ].filter((warning) => warning !== false);
}

/** Why a game cannot be one file that plays from disk. Undefined if it can. */
export function whyNotOneFile({ page, needs, remote }: WebGame): string | undefined {
  // From disk, a URL that starts with two slashes is looked for on the disk.
  const others = [...needs, ...remote.filter((url) => url.startsWith('//'))];
  return others.length > 0 ? `${page} also loads ${listNames(others)}, so the game is more than one page.` : undefined;
}
