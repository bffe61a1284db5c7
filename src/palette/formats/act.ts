import { toHex } from '../hex.js';
import type { PaletteFile } from './types.js';

const TABLE_BYTES = 256 * 3;

export const hasActLength = ({ length }: Uint8Array): boolean => length === TABLE_BYTES || length === TABLE_BYTES + 4;

/** Adobe's colour table. The entry that is marked transparent still has a colour and a place, so it stays. */
export function readAct(bytes: Uint8Array): PaletteFile {
  const stated = (bytes[TABLE_BYTES] ?? 0) * 256 + (bytes[TABLE_BYTES + 1] ?? 0);
  const length = stated >= 1 && stated <= 256 ? stated : 256;
  return { format: 'act', colors: Array.from({ length }, (_, i) => toHex(bytes.subarray(i * 3, i * 3 + 3))) };
}
