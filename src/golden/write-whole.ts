import { appendFileSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Writes a file whole or not at all. It is synchronous, so that no signal's handler can run half-way through. */
export function writeWhole(path: string, data: Uint8Array | string | Generator<Uint8Array | string>): void {
  const draft = join(dirname(path), `.pocketcase-${process.pid}.tmp`);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, '');
    for (const piece of typeof data === 'string' || data instanceof Uint8Array ? [data] : data)
      appendFileSync(draft, piece);
    renameSync(draft, path);
  } catch (cause) {
    if (existsSync(draft)) rmSync(draft);
    throw new Error(`${path} could not be written: ${(cause as Error).message}`, { cause });
  }
}
