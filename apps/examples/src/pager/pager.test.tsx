import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { outputLines } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';
import { inPty, node, until } from '../../../../test/support/pty.js';
import { Document, READ_AHEAD } from './document.js';
import { Pager } from './pager.js';
import { readInput } from './read-input.js';
import { Search } from './search.js';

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
  for (let at = 0; at < document.size; at = document.next(at)) pieces.push(...outputLines(document.text(at)));
  expect(pieces.map(({ text }) => text).join('')).toBe('ab'.repeat(3000));
  for (const { text, spans } of pieces) expect(spans).toMatchObject([{ start: 0, end: text.length }]);
});

test('a carriage return ends a line in a file with no line feed', () => {
  const document = new Document(Buffer.from('one\rtwo\r'));
  expect([document.text(0), document.text(document.next(0))]).toEqual(['one', 'two']);
});

test('lines of any length are the same forwards and backwards, and lose nothing', () => {
  const line = fc
    .tuple(fc.constantFrom('a', '語'), fc.constantFrom(0, 5, 1365, 4095, 4096, 4097, 8191, 9000))
    .map(([char, count]) => char.repeat(count));
  const property = fc.property(fc.array(line, { maxLength: 6 }), (lines) => {
    const document = new Document(Buffer.from(lines.join('\n')));
    const [forwards, backwards] = [[], []];
    for (let at = 0; at < document.size; at = document.next(at)) forwards.push(at);
    for (let at = document.size; at > 0; backwards.unshift(at)) at = document.previous(at);
    expect(backwards).toEqual(forwards);
    expect(forwards.map((at) => document.text(at)).join('') === lines.join('')).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('it reaches the end of 100 MB on one line', async () => {
  const path = join(folder, 'large');
  writeFileSync(path, Buffer.concat([Buffer.alloc(100e6, 'word '), Buffer.from('\nthe last line')]));
  const app = inPty(`${pager} ${path}`);
  await app.shows('%');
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

const show = (source, size = {}) =>
  renderTest(<Pager document={new Document(source)} name="f" />, {
    columns: 50,
    rows: 4,
    alternateScreen: true,
    ...size,
  });

test('a search counts, marks across colours, steps both ways and round the ends, and minds a capital', async () => {
  const app = await show(Buffer.from(`\x1b[31mne\x1b[32medle\x1b[m red\n${'hay\n'.repeat(20)}N\bNeedle needle\nhay\n`));
  await app.type('/needle\n');
  expect(app.lines()[3]).toContain('1 of 3');
  expect([0, 5, 6].map((x) => Boolean(app.cell(x, 0).inverse))).toEqual([true, true, false]);
  const seen = [];
  for (const key of 'nnnN') {
    await app.press(key);
    seen.push([/\d of 3/.exec(app.lines()[3])[0], app.text().includes('Needle needle')]);
  }
  expect(seen).toEqual([
    ['2 of 3', true],
    ['3 of 3', true],
    ['1 of 3', false],
    ['3 of 3', true],
  ]);
  await app.type('/Needle\n');
  expect(app.lines()[3]).toContain('1 of 1');
  await app.type('/a.b\n');
  expect(app.lines()[3]).toContain('no matches');
});

test('a match far into a wrapped line comes into view, and Escape while typing returns to the place', async () => {
  const app = await show(Buffer.from(`first\n${'語'.repeat(4094)}needle${'x'.repeat(500)}\n`));
  await app.type('/needle');
  expect(app.lines()[3]).toContain('1 of 1');
  for (const half of ['語ne', 'edlex']) expect(app.cell(app.find(half).x + 2, app.find(half).y).inverse).toBe(true);
  await app.press('escape');
  expect(app.lines()[0]).toBe('first');
});

test('a search finds what a plain search of the text does, however the input is cut into chunks', async () => {
  const words = ['ab', 'Ab', 'a', 'b', 'é語😀', '\n', '\x1b[1;31m', '\x1b[m', 'x'.repeat(4093), 'y\n'.repeat(4000)];
  const parts = fc.array(fc.constantFrom(...words), { maxLength: 30, size: 'max' });
  const property = fc.asyncProperty(parts, fc.integer({ min: 500, max: 9000 }), async (parts, size) => {
    const bytes = Buffer.from(`\n${parts.join('')}`);
    const chunks = new PassThrough({ objectMode: true });
    const document = new Document({ chunks, isPipe: true });
    const search = new Search(document, 'ab');
    const done = new Promise((resolve) =>
      document.version.subscribe(() => search.advance(Number.POSITIVE_INFINITY) && document.isComplete && resolve(0)),
    );
    for (let at = 0; at < bytes.length; at += size) chunks.write(bytes.subarray(at, at + size));
    chunks.end();
    await done;
    const plain = parts.filter((part) => part[0] !== '\x1b').join('');
    expect([search.total, document.isEncodingGuessed]).toEqual([plain.match(/ab/gi)?.length ?? 0, false]);
    for (let number = 0; number < search.total; number++) expect(search.numberAt(search.match(number))).toBe(number);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test('input shows as it comes, and a search goes to a match that arrives later', async () => {
  const chunks = new PassThrough();
  const app = await show({ chunks, isPipe: true });
  chunks.write('one\nno line end');
  await app.waitFor('no line end');
  await app.type('/late\n');
  expect(app.lines()[3]).toContain('no matches yet');
  chunks.write(` yet\n${'more\n'.repeat(9)}too la`);
  await app.waitFor('% so far');
  chunks.write('te\n');
  await app.waitFor('1 of 1+');
  expect(app.text()).toContain('too late');
  chunks.end();
  await app.waitFor('1 of 1 ');
});

test('after G it follows a file that grows, also within a line, and says so if the file shrinks', async () => {
  const path = join(folder, 'log');
  writeFileSync(path, Buffer.from('\x1b[31mone\ncaf\xe9', 'latin1'));
  const app = await show(await readInput(path, { watches: true }), { columns: 70 });
  await app.waitFor(' end ');
  expect([app.lines()[1], app.cell(0, 1).color]).toEqual(['café', 'red']);
  await app.press('G');
  appendFileSync(path, ' noir\nthree\nfour\n');
  await app.waitFor('four');
  expect(app.lines().slice(0, 3)).toEqual(['café noir', 'three', 'four']);
  writeFileSync(path, '');
  await app.waitFor('the file has shrunk');
});

test('a second file is refused, not left out, and a dash is stdin', async () => {
  const app = inPty(`${pager} one two || echo piped | ${pager} - | cat`);
  await app.exit();
  expect(app.text()).toBe('pager: name only one file\npiped');
});

test('an endless pipe is read only some way past the window', async () => {
  const chunk = Buffer.from(`${'y'.repeat(1023)}\n`.repeat(1024));
  async function* endless() {
    for (;;) yield chunk;
  }
  const document = new Document({ chunks: endless(), isPipe: true });
  await until(() => document.settled >= READ_AHEAD);
  expect(document.size).toBe(READ_AHEAD);
});
