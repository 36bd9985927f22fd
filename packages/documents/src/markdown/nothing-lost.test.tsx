import { createRequire } from 'node:module';
import { jest } from '@jest/globals';
import fc from 'fast-check';
import { Box, renderToString, Static } from 'tessera-tui';
import { Markdown } from 'tessera-tui/documents';
import { renderTest } from 'tessera-tui/testing';
import { runs } from '../../../../test/support/runs.js';
import { CellContext } from './cell-context.js';
import { documents, lettersOf, missingFrom } from './documents.fixture.js';
import { EMPTY_DOCUMENT, type MarkdownDocument, updateDocument } from './growing-document.js';
import { innermost } from './innermost-block.js';
import { MarkdownLexer } from './lexer.js';

const show = (source: string, columns: number): string =>
  renderToString(<Markdown showAddresses>{source}</Markdown>, { columns, colorDepth: 'none' });
const widths = fc.oneof(fc.integer({ min: 20, max: 30 }), fc.integer({ min: 20, max: 140 }));
const pieces = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });

test('every letter and digit shows, in order, at every width from 20 up', () => {
  const property = fc.property(documents, widths, ([source, readings, all], columns) => {
    const screen = show(source, columns);
    for (const reading of readings) expect(missingFrom(screen, reading)).toBe('');
    expect(missingFrom(lettersOf(screen).sort().join(''), lettersOf(all).sort().join(''))).toBe('');
    expect(Math.max(...screen.split('\n').map((line) => line.length))).toBeLessThanOrEqual(columns);
  });
  fc.assert(property, runs(50));
});

/** The syntax that the manual lists, as far as the examples of CommonMark use it. `html` is what they should become. */
function withoutSyntax(source: string, html: string): string {
  let text = source.replace(/<!--.*?-->|&#?\w+;|^[ >]*(?:```|~~~).*/gms, (found) =>
    /^[ >]*[`~]/.test(found) ? found.replace(/.*/, '') : '',
  );
  if (/<a |<img /.test(html))
    text = text.replace(/^[ >]*\[[^\]]*\]+:.*?(?=\n\n|\n\[|$(?!\n))|(?<=\])(?:\(.*\)|\[[^\]]*\])/gms, '');
  if (html.includes('<ol')) text = text.replace(/\d+[.)]/g, '');
  return text.replace(/<\/?([a-z\d]+)[^<>]*>/gi, (tag, name) =>
    /^(?:br|img)$/.test(name) ||
    (/^(?:a|b|i|p|em|del|div|pre|code|table|t[rd])$/i.test(name) &&
      source.includes(`</${name}>`) &&
      source.includes(`<${name}`))
      ? ''
      : tag,
  );
}

test('the examples of CommonMark lose nothing but syntax', () => {
  const { tests } = createRequire(import.meta.url)('commonmark-spec');
  const lost = tests.flatMap(({ markdown, html, number }) => {
    const source = markdown.replaceAll('→', '\t');
    const screen = show(source, 20 + (number % 7) ** 2);
    return missingFrom(screen, withoutSyntax(source, html)) ? [{ number, source, screen }] : [];
  });
  expect(lost).toEqual([]);
});

function* prefixesOf(source: string, sizes: readonly number[]): Generator<string> {
  for (let index = 0, end = 0; end < source.length; index++) {
    end += sizes[index % sizes.length];
    yield source.slice(0, end);
  }
}
const blocksOf = ({ entries }: MarkdownDocument) => entries.flatMap(({ parsed }) => parsed.blocks);

test('a document that comes in random pieces ends as it would whole', () => {
  const property = fc.property(documents, pieces, ([source], sizes) => {
    let document = EMPTY_DOCUMENT;
    for (const prefix of prefixesOf(source, sizes)) document = updateDocument(document, prefix, true);
    expect(blocksOf(updateDocument(document, source, false))).toEqual(
      blocksOf(updateDocument(EMPTY_DOCUMENT, source, false)),
    );
  });
  fc.assert(property, runs(30));
});

test('and so does its screen', async () => {
  const property = fc.asyncProperty(
    documents,
    widths,
    fc.integer({ min: 30, max: 90 }),
    async ([source], columns, size) => {
      const view = (text: string, streaming: boolean) => (
        <Markdown showAddresses streaming={streaming}>
          {text}
        </Markdown>
      );
      const app = await renderTest(view('', true), { columns, rows: 400 });
      for (const prefix of prefixesOf(source, [size])) await app.rerender(view(prefix, true));
      await app.rerender(view(source, false));
      const once = await renderTest(view(source, false), { columns, rows: 400 });
      expect(app.text()).toBe(once.text());
      await Promise.all([app.unmount(), once.unmount()]);
    },
  );
  await fc.assert(property, runs(3));
});

test('a long table, fence or quote is at each piece what it would be if parsed afresh', () => {
  const lines = fc.array(
    fc.constantFrom('| a | **b** |', '| `c` | d |', '| e |', 'f | [g] |', '| h | *i |', '  j k | l'),
    { minLength: 50, maxLength: 60 },
  );
  const opening = fc.constantFrom('| A | B |\n|-|-|', 'Text\n| A | B |\n|-|-|', '```js', ' ~~~', '> [!TIP]');
  const ending = fc.constantFrom(
    '',
    '\n\n\nx\ny\nz\nw',
    '\n```\ntext\n```\na\nb\nc\nd',
    '\n| 1 | 2 | 3 |\n| 4 |\n| 5 |',
    '\n# End\n',
  );
  const property = fc.property(
    opening,
    lines,
    ending,
    fc.constantFrom('\n', '\r\n'),
    pieces,
    (first, body, last, end, sizes) => {
      const quoted = ['> Some **text**\n>', '> more', '>', '> - item\n>', '> ```', '> Word\n>'];
      const inside = first[0] === '>' ? body.map((line) => quoted[line.length % quoted.length]) : body;
      const source = `${first}\n${inside.join('\n')}${last}`.replaceAll('\n', end);
      let document = updateDocument(EMPTY_DOCUMENT, source.slice(0, 380), true);
      for (const prefix of prefixesOf(source.slice(380), sizes)) {
        document = updateDocument(document, source.slice(0, 380) + prefix, true);
        expect(blocksOf(document)).toEqual(blocksOf(updateDocument(EMPTY_DOCUMENT, document.source, true)));
      }
    },
  );
  fc.assert(property, runs(12));
});

const CONTAINERS = [
  ['1. One\n2. Two:\n\n   ', '   '],
  ['- ', '  '],
  ['- a\n  - [x] b\n    ', '    '],
  ['> Look:\n>\n> ', '> '],
  ['> [!NOTE]\n> 1. ', '>    '],
  ['* a\n\n  > ', '  > '],
];
const nest = ([first, margin]: string[], lines: string[]) => first + lines.join(`\n${margin}`);

test('so is one inside a list or a quote', () => {
  const rows = fc.array(fc.constantFrom('| a | **b** |', '| `c` | d |', '| e |', 'f | [g] |', '  j k | l'), {
    minLength: 30,
    maxLength: 35,
  });
  const odd = fc.constantFrom(
    '',
    '```',
    '~~~',
    '|-|-|',
    '| 1 | 2 | 3 |',
    '- x',
    '[g]: /h',
    '<!-- c -->',
    '\tx',
    'y',
    '>',
  );
  const leaving = fc.constantFrom('\n', '\nlazy', '\n- next', '\n> q', '\n  x', '\n   ```');
  const property = fc.property(
    fc.constantFrom(...CONTAINERS),
    fc.constantFrom(['| A | B |', '|-|-|'], ['```js'], [' ~~~'], ['````', '```']),
    rows,
    fc.array(fc.oneof(odd, odd, leaving, fc.constant('| m | n |')), { maxLength: 12, size: 'max' }),
    fc.constantFrom('\n', '\r\n'),
    pieces,
    (container, opening, body, ending, end, sizes) => {
      const last = ending.map((line) => (line[0] === '\n' ? line : `\n${container[1]}${line}`)).join('');
      const source = (nest(container, [...opening, ...body]) + last).replaceAll('\n', end);
      let document = updateDocument(EMPTY_DOCUMENT, source.slice(0, 380), true);
      for (const prefix of prefixesOf(source.slice(380), sizes)) {
        document = updateDocument(document, source.slice(0, 380) + prefix, true);
        expect(blocksOf(document)).toEqual(blocksOf(updateDocument(EMPTY_DOCUMENT, document.source, true)));
      }
    },
  );
  fc.assert(property, runs(25));
});

test.each(CONTAINERS)('a piece of a long table or fence in %j has only its last lines parsed', (...container) => {
  for (const opening of [['| A | B |', '|-|-|'], ['```js']]) {
    const source = nest(container, [...opening, ...Array.from({ length: 300 }, (_, y) => `| ${y} | row |`)]);
    let document = updateDocument(EMPTY_DOCUMENT, source.slice(0, -200), true);
    document = updateDocument(document, source.slice(0, -199), true);
    const lexed = jest.spyOn(MarkdownLexer.prototype, 'blockTokens');
    for (let left = 198; left > 0; left -= 5) document = updateDocument(document, source.slice(0, -left), true);
    const lengths = lexed.mock.calls.map(([text]) => text.length);
    lexed.mockRestore();
    expect(lengths.length).toBeGreaterThan(0);
    expect(Math.max(...lengths)).toBeLessThan(200);
  }
});

test.each(CONTAINERS)('a table or fence in %j stays one past the limit of a block', (...container) => {
  const lines = Array.from({ length: 600 }, (_, y) => `| *${y}* | ${'x'.repeat(90)} |`);
  const lastOf = (source: string) => innermost(blocksOf(updateDocument(EMPTY_DOCUMENT, source, false))).block;
  expect(lastOf(nest(container, ['```', ...lines, '```']))).toMatchObject({ type: 'code', text: lines.join('\n') });
  expect(lastOf(nest(container, ['| A | B |', '|-|-|', ...lines]))).toMatchObject({ rows: { length: 601 } });
});

test('a table loses nothing in a narrow Static, where it cannot measure its room', () => {
  const cells = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
  const source = [cells, cells.map(() => '-'), cells.map((_, x) => 1200 + x)].map((row) => row.join('|')).join('\n');
  const view = (
    <Static items={[source]}>
      {(item) => (
        <Box key={item} width={24}>
          <Markdown>{item}</Markdown>
        </Box>
      )}
    </Static>
  );
  const screen = renderToString(view, { columns: 100, colorDepth: 'none' });
  expect(lettersOf(screen).sort()).toEqual(lettersOf(source).sort());
});

describe('a long table', () => {
  const source = `| A |\n|-|\n${Array.from({ length: 200 }, (_, y) => `| row ${y} |`).join('\n')}`;
  const countRows = (text: string) => text.match(/row \d+/g)?.length;
  const clipped = (top = 0) => (
    <Box height={5} flexDirection="column" overflow="scroll" scrollTop={top}>
      <Markdown>{source}</Markdown>
    </Box>
  );

  test.each([
    ['by itself', <Markdown key="a">{source}</Markdown>],
    [
      'in Static',
      <Static key="b" items={[source]}>
        {(item) => <Markdown key="c">{item}</Markdown>}
      </Static>,
    ],
  ])('shows whole in the first frame %s', (_name, view) => {
    expect(countRows(renderToString(view))).toBe(200);
  });

  test('is whole in the first frame for a screen reader', async () => {
    const app = await renderTest(clipped(), { isScreenReaderEnabled: true });
    expect(countRows(app.writes().find((bytes) => bytes.includes('row 0')) ?? '')).toBe(200);
    await app.unmount();
  });

  test('has the rows that are scrolled to in the first frame', () => {
    expect(renderToString(clipped(152), { colorDepth: 'none' })).toMatch(/^row 150\n.*row 154$/s);
  });

  test('lays out the rows that are out of view later', async () => {
    const made = new Set<number>();
    const note = (y: number) => void made.add(y);
    const view = <CellContext value={note}>{clipped()}</CellContext>;
    renderToString(view);
    expect(made.size).toBe(64);
    const app = await renderTest(view);
    await app.waitFor(() => made.size === 201);
    await app.unmount();
  });
});

test.each([
  ['<blockquote>', '</blockquote>'],
  ['<ul><li>', '</li></ul>'],
])('%s and quotes that together nest more than 80 deep show as their source', (open, close) => {
  const wrap = (inner: string) => `${open.repeat(19)}\n\n${inner}\n\n${close.repeat(19)}`.replace(/^/gm, '> ');
  const nested = (times: number) => Array.from({ length: times }).reduce(wrap, 'core');
  expect(show(nested(4), 80)).toMatch(/^[^<]*core[^<]*$/);
  for (const source of [`- ${nested(4).replaceAll('\n', '\n  ')}`, nested(18)])
    expect(show(source, 80).replace(/\s/g, '')).toBe(source.replace(/\s/g, ''));
});
