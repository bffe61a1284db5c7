import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { fileOf } from '../../src/export/files.js';
import { readZip } from '../../src/export/read-zip.js';
import { writeZip } from '../../src/export/write-zip.js';

const TEXT = 'some text, '.repeat(20);
const zipOf = (names) => Buffer.from(zipSync(Object.fromEntries(names.map((name) => [name, strToU8(TEXT)]))));
const namesIn = (zip) => [...readZip(fileOf(zip)).keys()];
const unpack = (zip) => [...readZip(fileOf(zip))].map(([path, file]) => [path, Buffer.from(file.read()).toString()]);
const entryAt = (zip) => zip.indexOf('PK\x01\x02');

/** A zip of a.txt, with one field of its directory entry changed. */
function patched(offset, value, length) {
  const zip = zipOf(['a.txt']);
  zip.writeUIntLE(value, entryAt(zip) + offset, length);
  return zip;
}

test('what is written, with data descriptors, is read back the same by us and by fflate', () => {
  const names = fc.uniqueArray(fc.stringMatching(/^[a-z][a-zé雪 #%]{0,8}(\/[a-z]{1,4})?$/), { maxLength: 5 });
  fc.assert(
    fc.property(names, fc.uint8Array({ maxLength: 300 }), (paths, bytes) => {
      const contents = paths.map((path, at) => [`${path}.bin`, bytes.slice(at * 3)]);
      const zip = new Uint8Array(
        Buffer.concat([...writeZip(new Map(contents.map(([path, data]) => [path, fileOf(data)])))]),
      );
      expect([...readZip(fileOf(zip))].map(([path, file]) => [path, file.read()])).toEqual(contents);
      expect(Object.entries(unzipSync(zip))).toEqual(contents);
    }),
  );
});

test('large files come back whole, whether or not they can be packed', () => {
  const noise = createHash('shake256', { outputLength: 2_500_000 }).update('seed').digest();
  for (const bytes of [noise, Buffer.from(noise.toString('hex', 0, 1_200_000))]) {
    const zip = Buffer.concat([...writeZip(new Map([['big', fileOf(bytes)]]))]);
    expect(bytes.equals(readZip(fileOf(zip)).get('big').read())).toBe(true);
  }
});

test('litter and folders are dropped, and backslashes divide names', () => {
  const names = ['g/', 'g\\img\\a.png', './g/b.js', '__MACOSX/g/._b.js', 'g/._b.js', 'g/.DS_Store', 'g/Thumbs.db'];
  expect(namesIn(zipOf(names))).toEqual(['g/img/a.png', 'g/b.js']);
});

test('names are UTF-8 with or without the flag, or else code page 437, or in the Unicode extra', () => {
  const unflagged = zipOf(['é雪.png']);
  unflagged.writeUInt16LE(0, entryAt(unflagged) + 8);
  const old = zipOf(['caf__.png']);
  old.set([0x82, 0xe1], old.lastIndexOf('__'));
  const extra = { 0x7075: new Uint8Array([1, 0, 0, 0, 0, ...strToU8('雪.png')]) };
  const both = zipSync({ '_.png': [strToU8(TEXT), { extra }] });
  expect([zipOf(['é雪.png']), unflagged, old, both].flatMap(namesIn)).toEqual([
    'é雪.png',
    'é雪.png',
    'caféß.png',
    '雪.png',
  ]);
});

test('zip64 is read', () => {
  const sizes = Buffer.alloc(16);
  for (const at of [0, 8]) sizes.writeUInt32LE(TEXT.length, at);
  const plain = Buffer.from(zipSync({ 'a.txt': [strToU8(TEXT), { level: 0, extra: { 0x5a5a: sizes } }] }));
  const [start, end] = [entryAt(plain), plain.length - 22];
  // fflate will not write this kind of extra by itself.
  plain.writeUInt16LE(1, plain.lastIndexOf('ZZ'));
  plain.fill(0xff, start + 20, start + 28).fill(0xff, end + 8, end + 20);
  const records = Buffer.alloc(56 + 20);
  const fields = { 0: 0x06064b50, 32: 1, 40: end - start, 48: start, 56: 0x07064b50, 64: end };
  for (const [at, value] of Object.entries(fields)) records.writeUInt32LE(value, Number(at));
  expect(unpack(Buffer.concat([plain.subarray(0, end), records, plain.subarray(end)]))).toEqual([['a.txt', TEXT]]);
});

test.each([
  ['../a.js leads outside', zipOf(['../a.js'])],
  ['g\\..\\..\\a.js leads outside', zipOf(['g\\..\\..\\a.js'])],
  ['/etc/a leads outside', zipOf(['/etc/a'])],
  ['C:\\a leads outside', zipOf(['C:\\a'])],
  ['a.txt is encrypted', patched(8, 1, 2)],
  ['a.txt is packed with LZMA', patched(10, 14, 2)],
  ['more than 1 GB', patched(24, 1_000_000_001, 4)],
  ['more than 10,000 files', zipOf(Array.from({ length: 10_001 }, (_, at) => `f${at}`))],
  ['damaged or cut off', zipOf(['a.txt']).subarray(0, -30)],
  ['two different files called a', zipSync({ a: strToU8('1'), './a': strToU8('2') })],
])('the directory alone shows: %s', (cause, zip) => {
  expect(() => readZip(fileOf(zip))).toThrow(cause);
});

test.each([
  ['a size that is too small', patched(24, 5, 4), 'a.txt in the zip is damaged'],
  ['a size that is too large', patched(24, 5000, 4), 'a.txt in the zip is damaged'],
  ['a wrong checksum', patched(16, 1, 4), 'a.txt in the zip is damaged'],
  ['a link', patched(40, 0o120777, 2), 'a.txt is a link'],
])('%s is refused when the file is read', (_, zip, cause) => {
  expect(() => unpack(zip)).toThrow(cause);
});

test('a changed byte never gives wrong contents, or an error that is not ours', () => {
  const clean = zipOf(['a.txt', 'b.txt']);
  fc.assert(
    fc.property(fc.nat(clean.length - 1), fc.integer({ min: 1, max: 255 }), (at, change) => {
      const zip = Buffer.from(clean);
      zip[at] ^= change;
      let outcome;
      try {
        outcome = unpack(zip).every(([, text]) => text === TEXT);
      } catch (error) {
        outcome = error.name === 'Error';
      }
      expect(outcome).toBe(true);
    }),
    { numRuns: 500 },
  );
});
