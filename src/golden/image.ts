import { crc32, deflateSync } from 'node:zlib';
import { convertIndexedToRgb, decode } from 'fast-png';
import type { Rect, Size } from '../layout/types.js';

/** 8-bit RGB, top row first. */
export interface Image extends Size {
  data: Uint8Array;
}

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const FILTER_UP = 2;

/** Copies pixels from one number of channels to another. Grey fills all three colours, and alpha is opaque. */
export function withChannels(data: ArrayLike<number>, pixels: number, to: 3 | 4): Uint8Array {
  const from = data.length / pixels;
  const next = from < 3 ? 0 : 1;
  const out = new Uint8Array(pixels * to).fill(255);
  for (let read = 0, write = 0; write < out.length; read += from, write += to) {
    out[write] = data[read] ?? 0;
    out[write + 1] = data[read + next] ?? 0;
    out[write + 2] = data[read + 2 * next] ?? 0;
  }
  return out;
}

/** Takes indexed and 16-bit files too, since people run optimisers over their goldens. */
export function decodePng(png: Uint8Array): Image {
  const decoded = decode(png);
  const { width, height, palette, depth } = decoded;
  const samples = palette && decoded.channels === 1 ? convertIndexedToRgb(decoded) : decoded.data;
  const bytes = depth === 16 ? Uint8Array.from(samples, (sample) => sample >> 8) : (samples as Uint8Array);
  return { width, height, data: bytes.length === width * height * 3 ? bytes : withChannels(bytes, width * height, 3) };
}

function chunk(type: string, data: Uint8Array): Buffer {
  const out = Buffer.alloc(data.length + 12);
  out.writeUInt32BE(data.length);
  out.write(type, 4, 'latin1');
  out.set(data, 8);
  out.writeUInt32BE(crc32(out.subarray(4, -4)), out.length - 4);
  return out;
}

/**
 * Most rows of enlarged pixel art repeat the one above. fast-png cannot write that filter, and its files are far
 * larger.
 */
export function encodePng({ width, height, data }: Image): Uint8Array {
  const stride = width * 3;
  const rows = Buffer.alloc((stride + 1) * height);
  for (let y = 0; y < height; y++) {
    const [row, at] = [data.subarray(y * stride, (y + 1) * stride), y * (stride + 1)];
    if (y > 0 && Buffer.compare(row, data.subarray((y - 1) * stride, y * stride)) === 0) rows[at] = FILTER_UP;
    else rows.set(row, at + 1);
  }
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  return Buffer.concat([
    Buffer.from(SIGNATURE),
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.of()),
  ]);
}

export function crop(image: Image, { x, y, width, height }: Rect): Image {
  if (width === image.width && height === image.height) return image;
  const data = new Uint8Array(width * height * 3);
  for (let row = 0; row < height; row++) {
    const start = ((y + row) * image.width + x) * 3;
    data.set(image.data.subarray(start, start + width * 3), row * width * 3);
  }
  return { width, height, data };
}
