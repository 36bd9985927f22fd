import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { openTextFile } from 'tessera-tui/documents';
import { restoreLineEnds, toLineFeeds } from './line-ends.js';

let folder: string;
let path: string;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'text-file-'));
  path = join(folder, 'notes.md');
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

const FORMS: [name: string, encode: (text: string) => Buffer][] = [
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16 LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 BE without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1')],
];

test.each(FORMS)('%s is read, and saved the same way', async (_name, encode) => {
  fs.writeFileSync(path, encode('café\r\n5 €'));
  const file = openTextFile(path);
  expect(file).toMatchObject({ text: 'café\n5 €', lineEnds: 'crlf' });
  await file.save(`${file.text}\n€`);
  expect(fs.readFileSync(path)).toEqual(encode('café\r\n5 €\r\n€'));
});

test('an untouched text comes back byte for byte, even one that ends in half a character', async () => {
  const bytes = Buffer.from([0xff, 0xfe, 0x61, 0, 0x0d, 0, 0x62]);
  fs.writeFileSync(path, bytes);
  const file = openTextFile(path);
  fs.rmSync(path);
  await file.save(file.text);
  expect(fs.readFileSync(path)).toEqual(bytes);
});

test('among mixed line ends each line keeps its own', async () => {
  fs.writeFileSync(path, 'a\r\nb\nc\r\nd\re\r\n');
  await openTextFile(path).save('new\na\nB\nc\nd\ne\n');
  expect(fs.readFileSync(path, 'utf8')).toBe('new\r\na\r\nB\nc\r\nd\re\r\n');
});

test('restoring line ends never changes the lines', async () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '\r') });
  const property = fc.asyncProperty(text, text.map(toLineFeeds), async (original, edited) => {
    expect(toLineFeeds(await restoreLineEnds(edited, original))).toBe(edited);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a character that does not fit is named, and another encoding takes it', async () => {
  fs.writeFileSync(path, 'é', 'latin1');
  const file = openTextFile(path);
  await expect(file.save('é\n 漢')).rejects.toThrow('Windows-1252 cannot hold "漢" (U+6F22) at line 2, column 2.');
  expect(fs.readFileSync(path, 'latin1')).toBe('é');
  await file.save('é漢', { encoding: 'utf-8' });
  expect([fs.readFileSync(path, 'utf8'), file.encoding]).toEqual(['é漢', 'utf-8']);
});

test('saving follows a link, keeps the mode and leaves nothing behind', async () => {
  const link = join(folder, 'link');
  fs.symlinkSync('notes.md', link);
  const file = openTextFile(link, { allowMissing: true });
  await file.save('first');
  fs.chmodSync(path, 0o751);
  await Promise.all([file.save('second'), file.save('third')]);
  expect(fs.readFileSync(path, 'utf8')).toBe('third');
  expect([fs.lstatSync(link).isSymbolicLink(), fs.statSync(path).mode & 0o777]).toEqual([true, 0o751]);
  expect(fs.readdirSync(folder)).toEqual(['link', 'notes.md']);
});

test("another program's change is not overwritten unasked", async () => {
  const file = openTextFile(path, { allowMissing: true });
  fs.writeFileSync(path, 'theirs');
  await expect(file.save('mine')).rejects.toMatchObject({ code: 'ECHANGED' });
  await file.save('mine', { overwrite: true });
  expect(fs.readFileSync(path, 'utf8')).toBe('mine');
});

test('what is missing or not text is refused', () => {
  expect(() => openTextFile(path)).toThrow('no such file');
  fs.writeFileSync(path, 'PK\x03\x04\0\0');
  expect(() => openTextFile(path)).toThrow('not text');
});
