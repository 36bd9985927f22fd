import fc from 'fast-check';
import type { ReactNode } from 'react';
import { renderToString, stripControls } from 'tessera-tui';
import { Markdown } from 'tessera-tui/documents';
import { renderTest } from 'tessera-tui/testing';
import { countFinished, EMPTY_DOCUMENT, isResolved, updateDocument } from './growing-document.js';

const BLOCKS = [
  '# A *title*',
  'Some **bold and *both* text**, ~~gone~~, `code` and ``more``, __strong__ _too_, ***all***.',
  'A [link **here**](https://example.com/a_(b) "title"), ![alt](a.png) &amp; <b>tags</b> <https://example.com>.',
  'See [this][later] and [later][].',
  '- one **two\n  three**\n  - [x] deep `a`\n- [ ] four',
  '1. first\n\n2. second',
  '> quoted *text*\n> - more',
  '```none\nlet a\n\nlet b\n```',
  '- item\n  ~~~\n  inside\n  ~~~',
  '| a | b |\n|---|--:|\n| **c** | `d` |\n| e | f |',
  'Under\n=====',
  '***',
  '<!-- a\n\nb -->',
  '[later]: https://example.com/later "Later"',
];

test('no prefix of a document shows a raw mark', () => {
  const source = `---\ntitle: Notes\n---\n@tags: a\n\n${BLOCKS.join('\n\n')}\n`;
  const raw = Array.from(source, (_, length) => source.slice(0, length)).flatMap((prefix) => {
    const view = (
      <Markdown streaming showAddresses={false}>
        {prefix}
      </Markdown>
    );
    const shown = stripControls(renderToString(view)).replace(/\[[ ✓]\]|#a|& ?/g, '');
    return /[*_~`[\]()|#<>=@\\-]|\bamp/.test(shown) ? [[prefix.slice(-30), shown.slice(-30)]] : [];
  });
  expect(raw.slice(0, 10)).toEqual([]);
});

test('half-typed emphasis has its style, and marks that are text stay', async () => {
  const app = await renderTest(<Markdown streaming>{'2 * 3, snake_case, a[0] and **bo'}</Markdown>);
  expect([app.text(), app.cell(28, 0).bold]).toEqual(['2 * 3, snake_case, a[0] and bo', true]);
  await app.rerender(<Markdown>{'2 * 3, snake_case, a[0] and **bo'}</Markdown>);
  expect(app.text()).toBe('2 * 3, snake_case, a[0] and **bo');
});

test('finished blocks are neither parsed nor rendered again', async () => {
  const seen: object[] = [];
  function Heading({ block, children }: { block: object; children: ReactNode }): ReactNode {
    seen.push(block);
    return children;
  }
  const view = (source: string, streaming = true) => (
    <Markdown streaming={streaming} components={{ heading: Heading }} styles={{ strong: { color: 'red' } }}>
      {source}
    </Markdown>
  );
  let source = '# One\n\nt';
  const app = await renderTest(view(source));
  const before = updateDocument(EMPTY_DOCUMENT, source, true);
  let document = before;
  for (const piece of ['ext', '\n\n- a', '\n\n[x]: y\n', '\nend']) {
    source += piece;
    document = updateDocument(document, source, true);
    await app.rerender(view(source));
  }
  await app.rerender(view(`${source}, edited`.replace('text', 'other'), false));
  expect(document.entries[0].parsed).toBe(before.entries[0].parsed);
  expect([seen.length, app.text()]).toEqual([1, 'One\n\nother\n\n• a\n\n[x]: y\n\nend, edited']);
});

const NOISE = ['\n', '\n\n', '\r\n', '  ', '[later]', '[later]: /other', '1', '. ', '- ', '```', '---', '*', 'a: b'];
const sources = fc
  .array(fc.oneof(fc.constantFrom(...BLOCKS.map((block) => `${block}\n\n`)), fc.constantFrom(...NOISE)), {
    size: 'medium',
    maxLength: 20,
  })
  .map((parts) => parts.join(''));

test('however a source arrives, it ends as it would at once, and what was finished has not changed', () => {
  const property = fc.property(sources, fc.integer({ min: 1, max: 25 }), (source, step) => {
    const whole = updateDocument(EMPTY_DOCUMENT, source, false).entries.map(({ parsed }) => parsed.blocks);
    let document = EMPTY_DOCUMENT;
    const finished: unknown[] = [];
    for (let length = step; length < source.length + step; length += step) {
      document = updateDocument(document, source.slice(0, length), true);
      while (finished.length < countFinished(document) && isResolved(document.entries[finished.length]))
        finished.push(document.entries[finished.length].parsed.blocks);
    }
    expect(updateDocument(document, source, false).entries.map(({ parsed }) => parsed.blocks)).toEqual(whole);
    expect(finished).toEqual(whole.slice(0, finished.length));
  });
  fc.assert(property, { seed: 8, numRuns: 300 });
});

test.each([false, true])('the screen ends as that of a one-shot render, with scrollback %s', async (scrollback) => {
  const source = BLOCKS.join('\n\n');
  const size = { columns: 40, rows: 70 };
  let isWritten = false;
  const view = (text: string, streaming: boolean) => (
    <Markdown paddingLeft={2} scrollback={scrollback} streaming={streaming} onWritten={() => (isWritten = true)}>
      {text}
    </Markdown>
  );
  const app = await renderTest(view('', true), size);
  for (let length = 0; length < source.length; length += 13) await app.rerender(view(source.slice(0, length), true));
  await app.rerender(view(source, false));
  await app.waitFor(() => isWritten === scrollback, 40_000);
  const once = await renderTest(<Markdown paddingLeft={2}>{source}</Markdown>, size);
  expect(app.text()).toBe(once.text());
  expect(app.text()).toContain('See this and later.');
});

test('code passes into the scrollback in its colours, and stays when the component goes', async () => {
  let isWritten = false;
  const app = await renderTest(
    <Markdown scrollback onWritten={() => (isWritten = true)}>
      {'```json\n"a"\n```'}
    </Markdown>,
  );
  await app.waitFor(() => isWritten, 40_000);
  await app.rerender(null);
  expect([app.text(), app.cell(3, 0).color]).toEqual(['  "a"', 'green']);
});
