import { createRef, type ReactNode, useState } from 'react';
import { Box, type DOMElement, Text, useInput } from 'tessera-tui';
import { VirtualList, type VirtualListControls } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const lines = (name: string, length: number): string => Array.from({ length }, (_, at) => name + at).join('\n');
const SMALL = { columns: 10, rows: 3 };

test('an item taller than the window is read row by row', async () => {
  const app = await renderTest(<VirtualList items={['a', lines('b', 6), 'c']} autoFocus />, SMALL);
  expect(app.lines()).toEqual(['a        ┃', 'b0       │', 'b1       │']);
  await app.press('down', 'down');
  expect(app.lines()).toEqual(['b1       │', 'b2       ┃', 'b3       │']);
  await app.press('pagedown', 'pagedown');
  expect(app.lines()).toEqual(['b4       │', 'b5       │', 'c        ┃']);
  await app.wheel('b5', -1);
  expect(app.lines()[0]).toBe('b2       │');
  await app.click(9, 0);
  expect(app.lines()[0]).toBe('a        ┃');
});

test.each([1, 5])(
  'scrolling up through unmeasured items shows every row once, with an estimate of %d',
  async (guess) => {
    const items = [3, 1, 7, 2, 1, 1, 4, 1].map((length, at) => lines('abcdefgh'[at], length));
    const all = items.join('\n').split('\n');
    const app = await renderTest(
      <VirtualList items={items} stickToEnd estimatedHeight={guess} scrollbar={false} autoFocus />,
      { rows: 4 },
    );
    for (let top = all.length - 4; top > -3; top -= 3) {
      expect(app.lines()).toEqual(all.slice(Math.max(0, top), Math.max(0, top) + 4));
      await app.press('pageup');
    }
  },
);

test('it follows the end until the user leaves it, and again once they are back', async () => {
  const ends: boolean[] = [];
  const chat = (length: number): ReactNode => (
    <VirtualList
      items={['a', lines('b', length)]}
      stickToEnd
      scrollbar={false}
      autoFocus
      onViewChange={({ isAtEnd }) => ends.push(isAtEnd)}
    />
  );
  const app = await renderTest(chat(1), SMALL);
  await app.rerender(chat(5));
  expect(app.lines()).toEqual(['b2', 'b3', 'b4']);
  await app.press('up');
  await app.rerender(chat(6));
  expect(app.lines()).toEqual(['b1', 'b2', 'b3']);
  await app.press('down', 'down');
  await app.rerender(chat(7));
  expect(app.lines()).toEqual(['b4', 'b5', 'b6']);
  expect(ends).toEqual([true, true, false, true]);
});

test('it follows an item that grows by its own state, and text that wraps anew', async () => {
  function Stream(): ReactNode {
    const [text, setText] = useState('one two');
    useInput(() => setText(`${text} three four five`));
    return <Text>{text}</Text>;
  }
  const app = await renderTest(
    <VirtualList
      items={[0, 1, 2]}
      renderItem={(item) => (item < 2 ? 'old' : <Stream />)}
      stickToEnd
      scrollbar={false}
    />,
    SMALL,
  );
  await app.press('x');
  expect(app.lines()).toEqual(['one two', 'three four', 'five']);
  await app.resize(30, 3);
  expect(app.lines()).toEqual(['old', 'old', 'one two three four five']);
});

test('with keys, the view stays on its item as others come before it', async () => {
  const list = (letters: string): ReactNode => (
    <VirtualList items={[...letters]} getKey={(item) => item} scrollbar={false} autoFocus />
  );
  const app = await renderTest(list('abcde'), SMALL);
  await app.press('down');
  await app.rerender(list('xyzabcdef'));
  expect(app.lines()).toEqual(['b', 'c', 'd']);
});

test('code and an input outside scroll it, and only items near the view are read', async () => {
  const [controls, input] = [createRef<VirtualListControls>(), createRef<DOMElement>()];
  const asked = new Set<number>();
  const getItem = (index: number): number => {
    asked.add(index);
    return index;
  };
  const app = await renderTest(
    <>
      <VirtualList count={1e6} getItem={getItem} gap={1} controlsRef={controls} keysWithin={input} scrollbar={false} />
      <Box ref={input} autoFocus height={1} />
    </>,
    { rows: 5, alternateScreen: true },
  );
  asked.clear();
  controls.current?.scrollToIndex(5000);
  await app.settle();
  await app.press('pagedown');
  expect(app.text()).toBe('5001\n\n5002');
  expect([...asked].filter((index) => Math.abs(index - 5000) > 10)).toEqual([]);
  controls.current?.scrollToEnd();
  await app.settle();
  expect(app.lines()[3]).toBe('999999');
});

test('it is as tall as a few items, and survives none and no room', async () => {
  const framed = (list: ReactNode): ReactNode => (
    <>
      {list}
      <Text>end</Text>
    </>
  );
  const app = await renderTest(framed(<VirtualList items={['a\nb', 'c']} />));
  expect(app.text()).toBe('a\nb\nc\nend');
  await app.rerender(framed(<VirtualList items={[]} stickToEnd />));
  expect(app.text()).toBe('No items\nend');
  await app.rerender(framed(<VirtualList items={['日本']} width={0} height={0} estimatedHeight={Number.NaN} />));
  expect(app.text()).toBe('end');
});

test('the focus brings the hidden part of an item into view', async () => {
  const item = (): ReactNode => (
    <>
      <Text>{lines('a', 5)}</Text>
      <Box focusable>
        <Text>ok</Text>
      </Box>
    </>
  );
  const app = await renderTest(<VirtualList items={[0]} renderItem={item} scrollbar={false} autoFocus />, SMALL);
  await app.press('tab');
  expect(app.lines()).toEqual(['a3', 'a4', 'ok']);
});

test('turns of the wheel in one read add up, and fewer items leave no gap', async () => {
  const list = (count: number): ReactNode => <VirtualList count={count} getItem={Number} scrollbar={false} />;
  const app = await renderTest(list(99), { ...SMALL, alternateScreen: true });
  await app.send('\x1b[<65;1;1M'.repeat(5));
  expect(app.lines()).toEqual(['10', '11', '12']);
  await app.rerender(list(4));
  expect(app.lines()).toEqual(['1', '2', '3']);
});
