import fc from 'fast-check';
import type { ReactNode } from 'react';
import { Box, Text, useKeymap, useScreen } from 'tessera-tui';
import { Transcript } from 'tessera-tui/components';
import { Markdown } from 'tessera-tui/documents';
import { renderTest, type TestApp } from 'tessera-tui/testing';
import { runs } from '../../../../test/support/runs.js';

const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
const paragraphs = (count: number, word = 'p'): string =>
  range(count)
    .map((n) => `${word}${n}`)
    .join('\n\n');
const everything = (app: TestApp): string => [...app.scrollback(), ...app.lines()].join('\n').trimEnd();

/** Blocks whose look changes as they grow, or as others come. */
const BLOCKS = [
  'A **bold** paragraph that is long enough to wrap in a narrow window, 漢字 too.',
  'Title\n===',
  `| file | note |\n|---|---|\n${range(9)
    .map((n) => `| r${n} | ${'x'.repeat(n + 1)} |`)
    .join('\n')}`,
  range(11)
    .map((n) => `${n + 1}. item`)
    .join('\n'),
  '- tight\n- at\n- first\n\n- then loose',
  `\`\`\`\n${range(9)
    .map((n) => `line ${n}`)
    .join('\n\n')}\n\`\`\``,
  'See [docs].',
  `Then [docs]:\n~~~\n${range(14).join('\n')}\n\n\n~~~`,
  '[docs]: https://example.com',
  '> quoted\n>\n> twice',
  'short',
];
const source = fc.array(fc.constantFrom(...BLOCKS), { minLength: 1, maxLength: 5 }).map((each) => each.join('\n\n'));

type Layout = (markdown: (props?: object) => ReactNode) => ReactNode;
const LAYOUTS: Layout[] = [
  (markdown) => markdown(),
  (markdown) => markdown({ marginLeft: 2, marginY: 1 }),
  (markdown) => markdown({ borderStyle: 'round', paddingX: 1 }),
  (markdown) => (
    <Box gap={1} paddingLeft={1}>
      <Text>●</Text>
      {markdown({ flexGrow: 1 })}
    </Box>
  ),
  (markdown) => (
    <Box flexDirection="column" borderStyle="single" paddingY={1}>
      {markdown()}
    </Box>
  ),
];

async function drawnOnce(element: ReactNode, columns: number): Promise<string> {
  const app = await renderTest(element, { columns, rows: 500, before: '$ run\n' });
  const text = everything(app);
  await app.unmount();
  return text;
}

test('streamed into the scrollback, a document is at all times a start of its one-shot render, and at last all of it', async () => {
  const window = fc.record({ columns: fc.integer({ min: 24, max: 50 }), rows: fc.integer({ min: 7, max: 14 }) });
  const property = fc.asyncProperty(
    source,
    fc.nat(LAYOUTS.length - 1),
    window,
    fc.integer({ min: 9, max: 70 }),
    async (whole, layout, size, step) => {
      const view = (text: string, own?: object) => (
        <>
          {LAYOUTS[layout]((props) => (
            <Markdown {...props} {...own}>
              {text}
            </Markdown>
          ))}
          <Text>prompt</Text>
        </>
      );
      const expected = await drawnOnce(view(whole), size.columns);
      const app = await renderTest(null, { ...size, before: '$ run\n' });
      for (let end = 0; end < whole.length; end += step) {
        await app.rerender(view(whole.slice(0, end), { scrollback: true, streaming: true }));
        const history = app.scrollback().join('\n');
        expect(history).toBe(expected.slice(0, history.length));
      }
      await app.rerender(view(whole, { scrollback: true }));
      expect(everything(app)).toBe(expected);
      await app.unmount();
    },
  );
  await fc.assert(property, runs(25));
}, 600_000);

interface Message {
  readonly id: number;
  readonly text: string;
  readonly done: boolean;
}

const renderMessage = ({ id, text, done }: Message): ReactNode => (
  <Box flexDirection="column" paddingLeft={1}>
    <Text>Message {id}</Text>
    <Box gap={1}>
      <Text>●</Text>
      <Markdown streaming={!done} flexGrow={1}>
        {text}
      </Markdown>
    </Box>
  </Box>
);

function Chat({ items, renderItem = renderMessage }: { items: Message[]; renderItem?: typeof renderMessage }) {
  const { screen, setScreen } = useScreen();
  useKeymap({ flip: { keys: 'f2', run: () => setScreen(screen === 'inline' ? 'alternate' : 'inline') } });
  return (
    <Box flexDirection="column">
      <Transcript
        items={items}
        getKey={({ id }) => id}
        isFinished={({ done }) => done}
        renderItem={renderItem}
        gap={1}
      />
      <Text>prompt</Text>
    </Box>
  );
}

test('in a transcript, messages that stream at once and on either screen end as their one-shot render', async () => {
  const steps = fc.array(
    fc.oneof(
      { weight: 5, arbitrary: fc.tuple(fc.nat(2), fc.integer({ min: 5, max: 150 })) },
      fc.constant('switch' as const),
    ),
    { maxLength: 20, size: 'max' },
  );
  const property = fc.asyncProperty(
    fc.tuple(source, source, source),
    steps,
    fc.integer({ min: 7, max: 14 }),
    async (texts, moves, rows) => {
      const lengths = [0];
      const at = (sizes: number[]) =>
        sizes.map((size, id) => ({ id, text: texts[id].slice(0, size), done: size > texts[id].length }));
      const last = at([1e6, 1e6, 1e6]);
      const expected = await drawnOnce(
        <>
          <Box flexDirection="column" gap={1}>
            {last.map((message) => (
              <Box key={message.id} flexDirection="column">
                {renderMessage(message)}
              </Box>
            ))}
          </Box>
          <Text>prompt</Text>
        </>,
        36,
      );
      const app = await renderTest(<Chat items={[]} />, { columns: 36, rows, before: '$ run\n' });
      let isInline = true;
      for (const move of moves) {
        if (move === 'switch') {
          await app.press('f2');
          isInline = !isInline;
        } else {
          const id = Math.min(move[0], lengths.length);
          lengths[id] = (lengths[id] ?? 0) + move[1];
          await app.rerender(<Chat items={at(lengths)} />);
        }
        expect(app.lines()).toContain('prompt');
        const history = isInline ? app.scrollback().join('\n') : '';
        expect(history).toBe(expected.slice(0, history.length));
      }
      await app.rerender(<Chat items={last} />);
      if (!isInline) await app.press('f2');
      expect(everything(app)).toBe(expected);
      await app.unmount();
    },
  );
  await fc.assert(property, runs(15));
}, 600_000);

test('through resizes, each paragraph of a transcript stands once and in order', async () => {
  const size = fc.tuple(fc.integer({ min: 20, max: 50 }), fc.integer({ min: 8, max: 16 }));
  const moves = fc.array(fc.oneof(size, fc.integer({ min: 1, max: 5 }), fc.constant('next' as const)), {
    maxLength: 15,
    size: 'max',
  });
  const property = fc.asyncProperty(moves, async (steps) => {
    const texts = [''];
    let count = 0;
    const chat = (isOver: boolean) => (
      <Chat items={texts.map((text, id) => ({ id, text, done: isOver || id < texts.length - 1 }))} />
    );
    const app = await renderTest(chat(false), { columns: 40, rows: 12, before: '$ run\n' });
    for (const step of steps) {
      if (Array.isArray(step)) await app.resize(...step);
      else if (step === 'next') texts.push('');
      else
        for (const _ of range(step)) texts[texts.length - 1] += `p${count++}. has words that wrap at some widths\n\n`;
      await app.rerender(chat(false));
    }
    await app.rerender(chat(true));
    expect(everything(app).match(/\$ run|p\d+\.|prompt/g)).toEqual([
      '$ run',
      ...range(count).map((n) => `p${n}.`),
      'prompt',
    ]);
    await app.unmount();
  });
  await fc.assert(property, runs(15));
}, 600_000);

test('a long answer passes block by block with its indent, and goes on from there at another width', async () => {
  const words = (count: number) => paragraphs(count, 'one two three four five ');
  const app = await renderTest(<Chat items={[{ id: 0, text: words(8), done: false }]} />, { columns: 40, rows: 8 });
  expect(app.scrollback().slice(0, 4)).toEqual(
    ['Message 0', '● one two three four five 0', '', '  one two three four five 1'].map((line) => line && ` ${line}`),
  );
  await app.resize(20, 8);
  await app.rerender(<Chat items={[{ id: 0, text: words(12), done: true }]} />);
  expect(everything(app).match(/\d+/g)?.map(Number)).toEqual([0, ...range(12)]);
});

test('a block that is not final and does not fit shows its end below a mark, and whole if the app ends', async () => {
  const list = range(10)
    .map((n) => `- i${n}`)
    .join('\n');
  const app = await renderTest(
    <Markdown scrollback streaming>
      {list}
    </Markdown>,
    { columns: 20, rows: 4 },
  );
  expect(everything(app)).toBe('↑ 7 more lines\n• i7\n• i8\n• i9');
  await app.unmount();
  expect(everything(app)).toBe(list.replaceAll('-', '•'));
});

test('an item that is mounted anew goes on where it was, and one whose text is replaced is written whole', async () => {
  const remounts = (message: Message) => (
    <Box key={String(message.done)} flexDirection="column">
      {renderMessage(message)}
    </Box>
  );
  const chat = (text: string, done: boolean) => <Chat items={[{ id: 0, text, done }]} renderItem={remounts} />;
  for (const [word, count] of [
    ['p', 10],
    ['q', 19],
  ] as const) {
    const app = await renderTest(chat(paragraphs(10), false), { rows: 6 });
    await app.rerender(chat(paragraphs(10, word), true));
    expect(everything(app).match(/[pq]\d/g)).toHaveLength(count);
    expect(everything(app)).toContain(`● ${word}0`);
  }
});

test('a finished item waits for its colours, but not for those of an unknown language', async () => {
  const items = ['```toml\nx = "a"\n```', '```nonsense\nb\n```'].map((text, id) => ({ id, text, done: true }));
  const app = await renderTest(<Chat items={items} />, { rows: 5 });
  await app.waitFor(() => everything(app).includes('Message 0') && !app.text().includes('more lines'), 40_000);
  await app.resize(80, 20);
  await app.rerender(null);
  const { x, y } = app.find('"a"');
  expect([app.cell(x + 1, y).color, everything(app).match(/Message/g)?.length]).toEqual(['green', 2]);
}, 60_000);

test('what is above a document, or to its right, stays live', async () => {
  const view = (count: number) => (
    <>
      <Text>head {count}</Text>
      <Box gap={1}>
        <Markdown scrollback streaming>
          {paragraphs(count)}
        </Markdown>
        <Text>side {count}</Text>
      </Box>
    </>
  );
  const app = await renderTest(view(2));
  await app.rerender(view(3));
  expect(everything(app)).toBe('p0\n\np1\nhead 3\n   side 3\np2');
});

test('a screen reader hears each block once', async () => {
  const app = await renderTest(null, { isScreenReaderEnabled: true });
  for (const count of [1, 2, 4])
    await app.rerender(
      <Markdown scrollback streaming={count < 4}>
        {paragraphs(count)}
      </Markdown>,
    );
  expect(everything(app)).toBe('p0\np1\np2\np3');
});

test('long code passes line by line in its colours, and goes on from there at another width', async () => {
  const code = (count: number) =>
    `\`\`\`toml\n${range(count)
      .map((n) => `key${n} = "a value that wraps"\n`)
      .join('')}`;
  const app = await renderTest(<Chat items={[{ id: 0, text: code(30), done: false }]} />, { columns: 40, rows: 8 });
  await app.waitFor(() => everything(app).includes('key0 '), 40_000);
  const { x, y } = app.find('key28');
  expect(app.cell(x + 9, y).color).toBe('green');
  await app.resize(24, 8);
  await app.rerender(<Chat items={[{ id: 0, text: `${code(60)}\`\`\``, done: true }]} />);
  await app.waitFor(() => everything(app).includes('key30 '), 40_000);
  expect(everything(app).match(/key\d+/g)).toEqual(range(60).map((n) => `key${n}`));
}, 60_000);
