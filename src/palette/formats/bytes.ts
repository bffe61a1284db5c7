import { PaletteError } from '../palette-file.js';

/** Some bytes as one character each, to compare with a signature. */
export function tagAt(bytes: Uint8Array, at: number, length = 4): string {
  return String.fromCharCode(...bytes.subarray(at, at + length));
}

/** Reads a binary format from front to back, and reports a file that ends too soon. */
export class ByteReader {
  #at = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly kind: string,
    private readonly littleEndian = false,
  ) {}

  get left(): number {
    return this.bytes.length - this.#at;
  }

  take(length: number): Uint8Array {
    if (length > this.left) throw new PaletteError(`The ${this.kind} is cut short or damaged.`);
    return this.bytes.subarray(this.#at, (this.#at += length));
  }

  /** A reader of just the next bytes. */
  part(length: number): ByteReader {
    return new ByteReader(this.take(length), this.kind, this.littleEndian);
  }

  tag(): string {
    return tagAt(this.take(4), 0);
  }

  uint16(): number {
    return this.#view(2).getUint16(0, this.littleEndian);
  }

  uint32(): number {
    return this.#view(4).getUint32(0, this.littleEndian);
  }

  float32(): number {
    return this.#view(4).getFloat32(0, this.littleEndian);
  }

  #view(length: number): DataView {
    const { buffer, byteOffset } = this.take(length);
    return new DataView(buffer, byteOffset, length);
  }
}
