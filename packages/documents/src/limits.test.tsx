import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { renderToString, Text, useTextSelection } from 'tessera-tui';
import {
  Code,
  createEditorBuffer,
  DiffView,
  DocumentView,
  Editor,
  Markdown,
  openTextFile,
} from 'tessera-tui/documents';
import { renderTest } from 'tessera-tui/testing';
import { highlightLines } from './code/highlight-lines.js';
import { Highlighting } from './code/highlighting.js';
import { changedWords } from './diff/pair-lines.js';
import { compareTexts } from './diff/read-diff.js';
import { plainFormatter } from './document-view/line-formatters.js';
import { METADATA_STYLES, metadataSpans } from './editor/metadata-lines.js';
import { continueList } from './editor/smart-lists.js';
import { restoreLineEnds } from './files/line-ends.js';
import { splitSections } from './markdown/split-sections.js';
import { describeMatches, searchPattern } from './search/search-lines.js';

const markdown = (source: string): string =>
  renderToString(<Markdown>{source}</Markdown>, { columns: 200, colorDepth: 'none' });

describe.each([0, 1])('%i past the limit', (over) => {
  const isWithin = over === 0;

  test('mixed line ends are followed through 2,000 changed lines', async () => {
    const saved = await restoreLineEnds(
      `${'new\n'.repeat(1999 + over)}kept\nkept\nnew\nb\nc\n`,
      'kept\r\nkept\nb\nc\n',
    );
    expect(saved.includes('kept\r\n')).toBe(isWithin);
  });

  test('a line of 2,000 characters is highlighted', async () => {
    const lines = await highlightLines('json', [`"${'x'.repeat(1998 + over)}"`]);
    expect(lines?.[0].spans.length).toBe(1 - over);
  });

  test('an editor catches up on 3,000 lines', async () => {
    const top = 3000 + over;
    const highlight = new Highlighting(['/*', ...Array(top).fill('1')], 'json');
    await new Promise<void>(function update(done) {
      highlight.update(top, top + 1, () => update(done));
      if (highlight.spansOf(top).length > 0) done();
    });
    expect(highlight.spansOf(top)[0].style.color === 'code.comment').toBe(isWithin);
  });

  test('a fence is known in the first 10,000 lines', () => {
    const buffer = createEditorBuffer(`\`\`\`${'\n'.repeat(9999 + over)}- a`);
    buffer.select({ line: 9999 + over, column: 3 });
    expect(continueList(buffer)).toBe(!isWithin);
  });

  test('1,000 characters of a query count', () => {
    expect(searchPattern(`${'a'.repeat(999 + over)}b`)?.test('a'.repeat(1001))).toBe(!isWithin);
  });

  test('9,999 matches are counted', () => {
    expect(describeMatches(['a'.repeat(9999 + over)], /a/g, undefined)).toBe(isWithin ? '9999 matches' : '9999+');
  });

  test('all matches are marked in a line of 20,000 characters', async () => {
    const buffer = createEditorBuffer('q q z'.padEnd(20_000 + over, '.'));
    const app = await renderTest(<Editor buffer={buffer} softWrap={false} height={4} autoFocus />);
    await app.press('ctrl+f', 'q');
    const { x, y } = app.find('q z');
    expect(app.cell(x, y).bold).toBe(isWithin);
  });

  test('a line of 10,000 characters is one block of a document', () => {
    expect([...plainFormatter('x'.repeat(10_000 + over))]).toHaveLength(1 + over);
  });

  test('a selection lasts through 5,000 blocks', async () => {
    const view = (line: number) => (
      <DocumentView scrollToLine={line} height={2}>
        {'a\n'.repeat(6000)}
      </DocumentView>
    );
    function Probe() {
      return <Text>{useTextSelection().hasSelection ? 'selected' : 'none'}</Text>;
    }
    const app = await renderTest(
      <>
        {view(1)}
        <Probe />
      </>,
      { columns: 10, rows: 3, alternateScreen: true },
    );
    await app.drag({ x: 0, y: 0 }, { x: 0, y: 1 });
    await app.rerender(
      <>
        {view(4997 + over)}
        <Probe />
      </>,
    );
    expect(app.lines()[2]).toBe(isWithin ? 'selected' : 'none');
  });

  test('Markdown nests 20 levels', () => {
    expect(markdown(`${'>'.repeat(20 + over)} a`).includes('>')).toBe(!isWithin);
  });

  test('HTML in Markdown nests 60 levels', () => {
    expect(markdown(`${'<div>'.repeat(60 + over)}a${'</div>'.repeat(60 + over)}`).includes('<')).toBe(!isWithin);
  });

  test('a Markdown line has 10,000 characters', () => {
    expect(markdown('# a'.padEnd(10_000 + over, 'a')).startsWith('#')).toBe(!isWithin);
  });

  test('a Markdown paragraph has 10,000 characters', () => {
    expect(markdown('*a*\n'.padEnd(10_000 + over, 'a')).startsWith('*a*')).toBe(!isWithin);
  });

  test('a Markdown block goes on after 50,000 characters', () => {
    expect([...splitSections(`${'a'.repeat(49_999 + over)}\nb`)]).toHaveLength(1 + over);
  });

  test('a diff shows 2,000 lines', () => {
    const patch = `--- a\n+++ a\n@@ -0,0 +1,${2000 + over} @@\n${'+x\n'.repeat(2000 + over)}`;
    const shown = renderToString(<DiffView patch={patch} />, { columns: 30, colorDepth: 'none' });
    expect([shown.match(/x$/gm)?.length, shown.includes('1 more')]).toEqual([2000, !isWithin]);
  });

  test('two texts are compared through 2,000 changed lines', () => {
    const [{ hunks }] = compareTexts('kept\n', `kept\n${'new\n'.repeat(2000 + over)}`, 3);
    expect(hunks[0].lines[0].kind).toBe(isWithin ? 'context' : 'removed');
  });

  test('words are marked in a line of 2,000 characters, with 100 changes', () => {
    const same = 'x'.repeat(1000);
    expect(changedWords(`${same} a`, `${same} b`.padEnd(2000 + over, 'b'))[1]).toHaveLength(1 - over);
    expect(changedWords(same, same + '.'.repeat(100 + over))[1]).toHaveLength(1 - over);
  });
});

test('code is highlighted up to line 5,000', async () => {
  const code = `${'\n'.repeat(4999)}true\nfalse`;
  const app = await renderTest(<Code language="json">{code}</Code>, { columns: 10, rows: 4 });
  const colorOf = (text: string): unknown => app.cell(app.find(text).x, app.find(text).y).color;
  const plain = colorOf('false');
  await app.waitFor(() => colorOf('true') !== plain, 40_000);
  expect(colorOf('false')).toBe(plain);
});

test('a file of up to 200,000,000 bytes is opened', () => {
  const folder = mkdtempSync(join(tmpdir(), 'limits-'));
  const path = join(folder, 'a.txt');
  try {
    writeFileSync(path, Buffer.alloc(200_000_000, 'a'));
    expect(openTextFile(path).text.length).toBe(200_000_000);
    truncateSync(path, 200_000_001);
    expect(() => openTextFile(path)).toThrow('It has 200000001 bytes, and the limit is 200000000.');
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('metadata stands out in the first 1,000 lines', () => {
  const lines = Array(1001).fill('@title: a');
  expect([999, 1000].map((line) => metadataSpans(lines, line, METADATA_STYLES)?.length)).toEqual([2, undefined]);
});
