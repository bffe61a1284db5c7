import { readLimited } from '../golden/read-file.js';
import { LevelError, parseLevel, type Level } from '../hook/index.js';
import { decodeText } from '../text/decode.js';

const MAX_BYTES = 64 * 1024;

/** Errors start with the path; a mistake in the level keeps its `LevelError` as the cause. */
export async function readLevel(path: string): Promise<Level> {
  const text = decodeText(await readLimited(path, MAX_BYTES, '64 kB'));
  try {
    return parseLevel(text);
  } catch (error) {
    throw error instanceof LevelError ? new Error(`${path}: ${error.message}`, { cause: error }) : error;
  }
}
