import { LevelError, parseLevel, type Level } from '../../../hook/rules/index.js';
import { decodeAs, decodeText } from '../../../text/decode.js';

const MAX_BYTES = 64 * 1024;

/** A level, and a warning if the file's encoding had to be guessed. */
export interface LevelFile {
  level: Level;
  warning?: string;
}

/** Reads a level's text file, as `pocketcase level` does. It rejects with an error that names the cause. */
export async function readLevelFile(file: Blob): Promise<LevelFile> {
  if (file.size > MAX_BYTES) throw new RangeError('it is larger than 64 kB, which is the limit for a level');
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = decodeText(bytes);
  const isGuess = /\P{ASCII}/u.test(text) && text === decodeAs('windows-1252', bytes);
  const warning = 'It is not in UTF-8, so it was read as Western European. Check its name and its idea.';
  try {
    return { level: parseLevel(text), ...(isGuess && { warning }) };
  } catch (error) {
    // A line and a column mean nothing in a picture or a zip.
    if (error instanceof LevelError && text.includes('\0')) throw new TypeError('it is not text', { cause: error });
    throw error;
  }
}
