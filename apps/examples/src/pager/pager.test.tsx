import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { outputLines } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';
import { inPty, node } from '../../../../test/support/pty.js';
import { Document } from './document.js';
import { Pager } from './pager.js';

const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(folder, { recursive: true }));
const pager = node('apps/examples/dist/pager.js');

test('it pages by rows through coloured and wrapped lines, and stops at both ends', async () => {
  const document = new Document(Buffer.from('\x1b[33mcommit\x1b[m 1\r\n\n日本語日本語日本語\nfour\nfive\n'));
  const app = await renderTest(<Pager document={document} name="f" />, { columns: 12, rows: 4, alternateScreen: true });
  expect(app.cell(0, 0).color).toBe('yellow');
  const pages = [];
  for (const key of ['k', 'j', 'space', 'j', 'k', 'g']) {
    await app.press(key);
    pages.push(app.lines().slice(0, 3).join('|'));
  }
  expect(pages).toEqual([
    'commit 1||日本語日本語',
    '|日本語日本語|日本語',
    '日本語|four|five',
    '日本語|four|five',
    '日本語日本語|日本語|four',
    'commit 1||日本語日本語',
  ]);
});

test('a line has the colour that an earlier one left on, also when that was never in view', async () => {
  const source = `\x1b[31m${'line\n'.repeat(50)}\x1bPq\n~~\n\x1b\\N\bN\n${'working\r'.repeat(2000)}\x1b[Kdone\n`;
  const app = await renderTest(<Pager document={new Document(Buffer.from(source))} name="f" />, {
    rows: 4,
    alternateScreen: true,
  });
  await app.press('G');
  expect(app.lines().slice(0, 3)).toEqual(['line', 'N', 'done']);
  expect(app.cell(0, 1)).toMatchObject({ color: 'red', bold: true });
});

test('the pieces of a long line keep their colour, and show no part of its code', () => {
  const document = new Document(Buffer.from('\x1b[38;5;200mab'.repeat(3000)));
  const pieces = [];
  for (let at = 0; at < document.bytes.length; at = document.next(at)) pieces.push(...outputLines(document.text(at)));
  expect(pieces.map(({ text }) => text).join('')).toBe('ab'.repeat(3000));
  for (const { text, spans } of pieces) expect(spans).toMatchObject([{ start: 0, end: text.length }]);
});

test('a carriage return ends a line in a file with no line feed', () => {
  writeFileSync(join(folder, 'mac'), 'one\rtwo\r');
  const document = Document.open(join(folder, 'mac'));
  expect([document.text(0), document.text(document.next(0))]).toEqual(['one', 'two']);
});

test('lines of any length are the same forwards and backwards, and lose nothing', () => {
  const line = fc
    .tuple(fc.constantFrom('a', '語'), fc.constantFrom(0, 5, 1365, 4095, 4096, 4097, 8191, 9000))
    .map(([char, count]) => char.repeat(count));
  const property = fc.property(fc.array(line, { maxLength: 6 }), (lines) => {
    const document = new Document(Buffer.from(lines.join('\n')));
    const [forwards, backwards] = [[], []];
    for (let at = 0; at < document.bytes.length; at = document.next(at)) forwards.push(at);
    for (let at = document.bytes.length; at > 0; backwards.unshift(at)) at = document.previous(at);
    expect(backwards).toEqual(forwards);
    expect(forwards.map((at) => document.text(at)).join('') === lines.join('')).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('it reaches the end of 100 MB on one line', async () => {
  const path = join(folder, 'large');
  writeFileSync(path, Buffer.concat([Buffer.alloc(100e6, 'word '), Buffer.from('\nthe last line')]));
  const app = inPty(`${pager} ${path}`);
  await app.shows('0%');
  app.write('G');
  await app.shows('the last line');
  app.write('q');
  expect(await app.exit()).toBe(0);
});

test('a missing or binary file gets a one-line error', async () => {
  writeFileSync(join(folder, 'binary'), Buffer.from([0x7f, 0x45, 0, 1]));
  const app = inPty(`${pager} none || ${pager} ${folder}/binary`, { columns: 200 });
  expect(await app.exit()).toBe(1);
  expect(app.text()).toBe(`pager: "none": no such file\npager: "${folder}/binary": it is a binary file`);
});

test.each(['latin1', 'utf8'] as const)('it says whether the encoding of a file in %s is a guess', async (encoding) => {
  const view = <Pager document={new Document(Buffer.from('café', encoding))} name="f" />;
  const app = await renderTest(view, { rows: 2, alternateScreen: true });
  expect([app.lines()[0], app.lines()[1].includes('encoding guessed')]).toEqual(['café', encoding === 'latin1']);
});

test('it pages through a pipe', async () => {
  const app = inPty(`echo piped text | ${pager}`);
  await app.shows('q quit');
  expect(app.text()).toContain('piped text');
  app.write('q');
  expect(await app.exit()).toBe(0);
});
