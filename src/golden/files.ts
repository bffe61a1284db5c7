import { appendFileSync, createReadStream, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'it may not be read',
};

/** Why a file could not be read, in plain words where we have them. */
export const causeOf = (error: unknown): string =>
  CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? (error as Error).message;

/** Reads a file, but never more than `limit` bytes of it: a larger one is refused. */
export async function readLimited(path: string, limit: number, limitInWords: string): Promise<Uint8Array> {
  const bytes = await buffer(createReadStream(path, { end: limit })).catch((error: unknown) => {
    throw new Error(`${path}: ${causeOf(error)}`);
  });
  if (bytes.length > limit) throw new Error(`${path}: too large; the limit is ${limitInWords}`);
  return bytes;
}

/** Writes a file whole or not at all. It is synchronous, so that no signal's handler can run half-way through. */
export function writeWhole(path: string, data: Uint8Array | string | Generator<Uint8Array | string>): void {
  const draft = join(dirname(path), `.pocketcase-${process.pid}.tmp`);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, '');
    for (const chunk of typeof data === 'string' || data instanceof Uint8Array ? [data] : data)
      appendFileSync(draft, chunk);
    renameSync(draft, path);
  } catch (cause) {
    if (existsSync(draft)) rmSync(draft);
    throw new Error(`${path} could not be written: ${(cause as Error).message}`, { cause });
  }
}
