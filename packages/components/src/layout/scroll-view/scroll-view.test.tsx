import { createRef, Profiler, type ReactNode } from 'react';
import { Box, type DOMElement, Text } from 'tessera-tui';
import { ScrollView, type ScrollViewProps } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const view = (props: ScrollViewProps, count = 9, tail = ''): ReactNode => (
  <ScrollView height={3} autoFocus {...props}>
    {Array.from({ length: count }, (_, row) => (
      <Text key={row}>{`${row}${tail}`}</Text>
    ))}
  </ScrollView>
);
const SIZE = { columns: 4, rows: 3 };

test('keys scroll it', async () => {
  const app = await renderTest(view({}), SIZE);
  expect(app.lines()).toEqual(['0  ┃', '1  │', '2  │']);
  await app.press('down', 'j', 'j', 'k');
  expect(app.lines()).toEqual(['2  │', '3  ┃', '4  │']);
  await app.press('G');
  expect(app.lines()).toEqual(['6  │', '7  │', '8  ┃']);
  await app.press('g', 'pagedown');
  expect(app.lines()[0]).toBe('2  │');
});

test('the wheel scrolls it, also over the bar, and so does the thumb', async () => {
  const app = await renderTest(view({ autoFocus: false }), SIZE);
  await app.wheel('0', 1);
  expect(app.lines()[0]).toBe('2  │');
  await app.wheel('┃', 1);
  expect(app.lines()[0]).toBe('4  │');
  await app.drag('┃', { x: 0, y: 2 });
  await app.press('up');
  expect(app.lines()[0]).toBe('5  │');
});

test('on both axes it has two bars, and does not wrap', async () => {
  const app = await renderTest(view({ axis: 'both' }, 9, ' abcdefg'), { columns: 5, rows: 3 });
  expect(app.lines()).toEqual(['0 ab┃', '1 ab│', '━━──']);
  await app.press('right', 'end');
  expect(app.lines()).toEqual(['cdef│', 'cdef┃', '─━━─']);
  await app.click(0, 2);
  expect(app.lines()).toEqual(['7 ab│', '8 ab┃', '━━──']);
});

test('text wraps beside the bar, which only shows when it is needed', async () => {
  const app = await renderTest(view({}, 1, 'abc'), SIZE);
  expect(app.text()).toBe('0abc');
  await app.rerender(view({}, 4, 'abc'));
  expect(app.lines()).toEqual(['0ab┃', 'c  │', '1ab│']);
  await app.rerender(view({ scrollbar: false }, 4, 'abc'));
  expect(app.lines()).toEqual(['0abc', '1abc', '2abc']);
});

test('maxHeight lets it be shorter, and stickToEnd follows new rows', async () => {
  const props = { height: undefined, maxHeight: 2, stickToEnd: true };
  const app = await renderTest(view(props, 1), SIZE);
  await app.rerender(view(props, 5));
  expect(app.lines()).toEqual(['3  │', '4  ┃', '']);
});

test('with scrollTop it only asks to be scrolled, also through its ref', async () => {
  const asked: number[] = [];
  const ref = createRef<DOMElement>();
  const app = await renderTest(view({ ref, scrollTop: 3, onScroll: ({ top }) => asked.push(top) }), SIZE);
  await app.press('j');
  ref.current?.scrollTo({ top: 99 });
  await app.settle();
  expect([app.lines()[0], asked]).toEqual(['3  │', [4, 6]]);
});

test('content that only fits beside the bar does not make it flicker for ever', async () => {
  let renders = 0;
  await renderTest(
    <Profiler id="view" onRender={() => renders++}>
      <ScrollView height={3}>
        <Box width="100%" aspectRatio={1} />
      </ScrollView>
    </Profiler>,
    SIZE,
  );
  expect(renders).toBeLessThan(20);
});
