import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { createEditorBuffer, openTextFile } from 'tessera-tui/documents';
import { editedFile } from '../../../../test/support/edited-files.js';
import { runs } from '../../../../test/support/runs.js';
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

test('an edit in one place changes no other byte, or the save is refused with the cause', async () => {
  const property = fc.asyncProperty(editedFile, async ({ before, at, removed, typed, after, refusal }) => {
    fs.writeFileSync(path, before);
    const file = openTextFile(path);
    const buffer = createEditorBuffer(file.text);
    const [start, end] = [at, at + removed].map((count) => {
      const lines = [...file.text].slice(0, count).join('').split('\n');
      return { line: lines.length - 1, column: lines.at(-1).length };
    });
    buffer.replace({ start, end }, typed);
    const error = await file.save(buffer.text, { firstEdit: buffer.firstEdit }).catch((cause) => cause);
    expect([error?.code, fs.readFileSync(path)]).toEqual([refusal, refusal ? before : after]);
  });
  await fc.assert(property, runs(150));
});

test('typing into any bytes adds those of the letter, and no others', async () => {
  const byte = fc.oneof(fc.integer({ min: 1, max: 255 }), fc.constantFrom(10, 13, 0xc3, 0xa9, 0xd8, 0xdc, 0xed, 0xf0));
  const mark = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  const encoding = fc.constantFrom(undefined, undefined, 'utf-8', 'utf-16le', 'windows-1251', 'shift_jis');
  const property = fc.asyncProperty(mark, fc.array(byte), fc.nat(), encoding, async (start, rest, at, encoding) => {
    const before = Buffer.from([...start, ...rest]);
    fs.writeFileSync(path, before);
    const file = openTextFile(path, { encoding });
    const characters = [...file.text];
    const edited = characters.toSpliced(at % (characters.length + 1), 0, 'Q').join('');
    const error = await file.save(edited).catch((cause) => cause);
    const letter = { 'utf-16le': [0x51, 0], 'utf-16be': [0, 0x51] }[file.encoding] ?? [0x51];
    const results = [...before, 0].map((_, place) => Buffer.from([...before].toSpliced(place, 0, ...letter)));
    expect(error ? [before] : results).toContainEqual(fs.readFileSync(path));
    if (error) expect(error.message).toMatch(/Nothing can follow the odd byte|SHIFT_JIS would not write back/);
  });
  await fc.assert(property, runs(100));
});

test('new lines among mixed line ends go in between the old bytes', async () => {
  const original = fc.string({ unit: fc.constantFrom('a', '\n', '\r', '\r\n') });
  const typed = fc.string({ unit: fc.constantFrom('a', '\n'), minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(original, typed, fc.nat(), async (before, added, place) => {
    const pieces = before.match(/\r\n|./gs) ?? [];
    const at = place % (pieces.length + 1);
    const [start, end] = [pieces.slice(0, at).join(''), pieces.slice(at).join('')];
    const above = toLineFeeds(start).split('\n');
    const firstEdit = { line: above.length - 1, column: above.at(-1).length };
    const edited = toLineFeeds(start) + added + toLineFeeds(end);
    const saved = await restoreLineEnds(edited, before, { firstEdit });
    expect([saved.startsWith(start), saved.endsWith(end), toLineFeeds(saved)]).toEqual([true, true, edited]);
  });
  await fc.assert(property, runs(300));
});

test('new lines and edits in several places leave the other line ends alone', async () => {
  expect(await restoreLineEnds('a\nQ\n\nb\nQ\n', 'a\n\r\n\nb\n\r\n')).toBe('a\nQ\r\n\nb\nQ\r\n');
  expect(await restoreLineEnds('x\na\ny\nb\nc\n', 'a\r\nb\nc\n')).toMatch(/^x\na\r\ny/);
  expect(await restoreLineEnds('a\n\nb\nc\n', 'a\r\nb\nc\n')).toBe('a\r\n\nb\nc\n');
});

test('two line ends that would become one can be kept apart', async () => {
  fs.writeFileSync(path, 'a\rx\nb');
  const file = openTextFile(path);
  await expect(file.save('a\n\nb')).rejects.toThrow('Line 1 ends in CR and the empty line after it in LF');
  await file.save('a\n\nb', { fixLineEnds: true });
  expect(fs.readFileSync(path, 'utf8')).toBe('a\r\r\nb');
});

test.each([
  ['636166c3a9', 'café', 'utf-8', false],
  ['636166e9', 'café', 'windows-1252', true],
  ['c3a9e9', 'é\udce9', 'utf-8', true],
  ['6100', 'a', 'utf-16le', true],
  ['fffe6100', 'a', 'utf-16le', false],
])('%s is %j in %s, guessed: %s', (hex, text, encoding, isEncodingGuessed) => {
  fs.writeFileSync(path, hex, 'hex');
  expect(openTextFile(path)).toMatchObject({ text, encoding, isEncodingGuessed });
});

test.each([
  ['cp1251', 'e4e0', 'да'],
  ['Shift_JIS', '93fa967b', '日本'],
  ['latin1', 'c3a9', 'Ã©'],
])('a file is read and saved in %s when that is named', async (encoding, hex, text) => {
  fs.writeFileSync(path, hex, 'hex');
  const file = openTextFile(path, { encoding });
  expect(file).toMatchObject({ text, isEncodingGuessed: false });
  await file.save(text + text);
  expect(fs.readFileSync(path, 'hex')).toBe(hex + hex);
  expect(() => openTextFile(path, { encoding: 'utf-9' })).toThrow('"utf-9" is not a known encoding');
});

test.each([
  [
    'iso-2022-jp',
    '1b2442467c1b2842',
    '"日" (U+65E5) at line 1, column 1 cannot be saved in ISO-2022-JP, whose characters',
  ],
  ['euc-jp', '8fb0a1', 'whose codes of three bytes can be read but not written'],
  ['gb18030', '9439fc36', 'whose codes of four bytes can be read but not written'],
])('a refusal does not say that %s cannot hold what it has just held', async (encoding, hex, cause) => {
  fs.writeFileSync(path, hex, 'hex');
  const file = openTextFile(path, { encoding });
  const text = `${file.text}!`;
  await expect(file.save(text)).rejects.toMatchObject({ code: 'EENCODING', message: expect.stringContaining(cause) });
  expect(fs.readFileSync(path, 'hex')).toBe(hex);
  await file.save(text, { encoding: 'utf-8' });
  expect(fs.readFileSync(path, 'utf8')).toBe(text);
});

test('mixed line ends outlast thousands of replacements and a new line', async () => {
  const lines = Array.from({ length: 3000 }, (_, y) => `${y % 2 ? 'old' : 'line'} ${y}${y % 3 ? '\n' : '\r\n'}`);
  const original = lines.join('');
  const edit = (text: string) => text.replaceAll('old', 'new').replace('line 1000', 'added\nline 1000');
  expect(await restoreLineEnds(edit(original.replaceAll('\r', '')), original)).toBe(edit(original));
});
