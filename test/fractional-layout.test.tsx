// Flexbox deals in fractions and a terminal in cells. A text must look as it does in a box of the cells that it got.
import fc from 'fast-check';
import { createRef } from 'react';
import { Box, LayoutBoundary, renderToString, Text } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';
import { runs } from './support/runs.js';

const words = fc
  .array(fc.constantFrom('a', 'to', 'the', 'word', 'Alpha', 'longer', 'well-known', 'unbreakable', '日本語'), {
    minLength: 1,
    maxLength: 6,
  })
  .map((parts) => parts.join(' '));
const share = fc.oneof(
  fc.record({ flexGrow: fc.integer({ min: 1, max: 3 }), flexBasis: fc.constant(0) }),
  fc.record({ width: fc.constantFrom('17%', '33%', '45%', 6.5) }),
  fc.constant({}),
);
const wrap = fc.constantFrom('wrap', 'wrap', 'wrap', 'hard', 'truncate', 'truncate-middle');
const pane = fc.record({
  share,
  inside: fc.constantFrom(
    {},
    { gap: 1 },
    { flexDirection: 'column' },
    { flexDirection: 'column', alignItems: 'center' },
  ),
  isBoundary: fc.constantFrom(false, false, false, true),
  texts: fc.array(fc.record({ text: words, next: words, wrap }), { minLength: 1, maxLength: 3 }),
});
const columns = fc.integer({ min: 20, max: 60 });

const scene = (panes, content, elements = []) => (
  <Box alignItems="flex-start">
    {panes.map(({ share, inside, isBoundary, texts }, at) => {
      elements[at] = { box: createRef(), texts: texts.map(() => createRef()) };
      const children = texts.map((each, index) => (
        <Text key={index} wrap={each.wrap} ref={elements[at].texts[index]}>
          {each[content]}
        </Text>
      ));
      return (
        <Box
          key={at}
          ref={elements[at].box}
          borderStyle="single"
          minWidth={6}
          alignItems="flex-start"
          {...share}
          {...inside}
        >
          {isBoundary ? <LayoutBoundary>{children}</LayoutBoundary> : children}
        </Box>
      );
    })}
  </Box>
);

function rowsIn(app, { x, y, width, height }) {
  const row = (top) => Array.from({ length: width }, (_, left) => app.cell(x + left, y + top).char).join('');
  return Array.from({ length: height }, (_, top) => row(top).trimEnd());
}

function check(app, panes, content, elements, columns) {
  for (const [at, { box, texts }] of elements.entries()) {
    const frame = box.current.getBoundingRect();
    if (frame.x + frame.width > columns) continue;
    for (const row of rowsIn(app, frame).slice(1, -1)) expect(row).toMatch(/^│.*│$/);
    for (const [index, element] of texts.entries()) {
      const rect = element.current.getBoundingRect();
      if (rect.width === 0) continue;
      const { wrap, [content]: text } = panes[at].texts[index];
      const alone = renderToString(<Text wrap={wrap}>{text}</Text>, { columns: rect.width, colorDepth: 'none' });
      expect(rowsIn(app, rect)).toEqual(alone.split('\n').map((row) => row.trimEnd()));
      expect(rect.y + rect.height).toBeLessThan(frame.y + frame.height);
    }
  }
}

test('a text is wrapped or cut at the width at which it is painted, and has exactly the rows for that', async () => {
  const panes = fc.array(pane, { minLength: 2, maxLength: 4 });
  const property = fc.asyncProperty(panes, columns, columns, async (panes, before, after) => {
    const [first, second] = [[], []];
    const options = { rows: 80, alternateScreen: true };
    const app = await renderTest(scene(panes, 'text', first), { ...options, columns: before });
    check(app, panes, 'text', first, before);
    await app.resize(after, options.rows);
    await app.rerender(scene(panes, 'next', second));
    check(app, panes, 'next', second, after);
    const fresh = await renderTest(scene(panes, 'next'), { ...options, columns: after });
    expect(app.lines()).toEqual(fresh.lines());
    await Promise.all([app.unmount(), fresh.unmount()]);
  });
  await fc.assert(property, runs(50));
}, 600_000);

test('text fills the column that rounding gives to its box, and keeps off the border of a box that loses one', () => {
  const panes = ['Alpha', 'Bravo', 'Delta'].map((word) => (
    <Box key={word} flexGrow={1} flexBasis={0} borderStyle="single">
      <Text>{word}</Text>
    </Box>
  ));
  expect(renderToString(<Box>{panes}</Box>, { columns: 20, colorDepth: 'none' }).split('\n')).toEqual([
    '┌─────┐┌────┐┌─────┐',
    '│Alpha││Brav││Delta│',
    '│     ││o   ││     │',
    '└─────┘└────┘└─────┘',
  ]);
});

test.each([
  [{ gap: 1 }, ['ok', 'name'], 70],
  [{}, ['ab ', 'cd ', 'ef ', 'gh ', '›'], 30],
])('in a crowded row with %j, the labels %j stay whole', (props, labels, narrowest) => {
  for (let columns = narrowest; columns < narrowest + 40; columns++) {
    const row = [...labels, 'a line that is much too long for the row '.repeat(4)].map((text) => (
      <Text key={text}>{text}</Text>
    ));
    const [first] = renderToString(<Box {...props}>{row}</Box>, { columns }).split('\n');
    expect(first).toContain(labels.at(-1));
  }
});
