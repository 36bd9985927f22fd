import { type ReactNode, useEffect } from 'react';
import { Box, renderToString, Text, useKeymap, useScreen } from 'tessera-tui';
import { TextArea, TextInput, Transcript, type TranscriptProps } from 'tessera-tui/components';
import { renderTest, type TestApp } from 'tessera-tui/testing';

interface Message {
  readonly id: number;
  readonly text: string;
  readonly done: boolean;
}

const message = (id: number, done = true, text = `m${id}`): Message => ({ id, text, done });
const messages = (count: number, from = 0): Message[] => Array.from({ length: count }, (_, at) => message(from + at));
const everything = (app: TestApp): string[] => [...app.scrollback(), ...app.lines()].filter(Boolean);
const ALTERNATE = { columns: 30, rows: 6, alternateScreen: true };

function Chat(props: TranscriptProps<Message>): ReactNode {
  const { screen, setScreen } = useScreen();
  useKeymap({ flip: { keys: 'f2', run: () => setScreen(screen === 'inline' ? 'alternate' : 'inline') } });
  return (
    <Box flexDirection="column">
      <Transcript
        getKey={({ id }) => id}
        isFinished={({ done }) => done}
        renderItem={({ text }) => text}
        scrollbar={false}
        {...props}
      />
      <TextArea autoFocus minRows={1} placeholder="ask" />
    </Box>
  );
}
const texts = (items: Message[]): string[] => [...items.map(({ text }) => text), 'ask'];

test('finished items pass once and in order, and wait for those before them', async () => {
  const app = await renderTest(<Chat items={[message(0), message(1, false, 'working'), message(2)]} />, { rows: 4 });
  expect(everything(app)).toEqual(['m0', 'working', 'm2', 'ask']);
  await app.rerender(<Chat items={messages(9)} />);
  await app.rerender(<Chat items={messages(9)} renderItem={() => 'again'} />);
  expect(everything(app)).toEqual(texts(messages(9)));
});

test('items may leave from the front, come before the others, or be cleared and numbered anew', async () => {
  const app = await renderTest(<Chat items={messages(3, 2)} />);
  for (const items of [messages(3, 3), messages(5, 2), [], messages(1, 6), [], messages(1, 6)])
    await app.rerender(<Chat items={items} />);
  expect(everything(app).join(' ')).toBe('m2 m3 m4 m5 m2 m6 m6 m6 ask');
});

test('the gap also stands between items that have gone and the first of the new ones', async () => {
  const app = await renderTest(<Chat gap={1} items={messages(2)} />);
  for (const items of [[], messages(1, 2), messages(1, 3)]) await app.rerender(<Chat gap={1} items={items} />);
  expect(app.text()).toBe('m0\n\nm1\n\nm2\n\nm3\nask');
});

test('a tall item that is not finished stays out of the scrollback', async () => {
  const lines = (word: string) =>
    messages(9)
      .map(({ id }) => word + id)
      .join('\n');
  const app = await renderTest(<Chat items={[message(0, false, lines('draft'))]} />, { rows: 4 });
  expect(everything(app)).toEqual(['↑ 7 more lines', 'draft7', 'draft8', 'ask']);
  await app.rerender(<Chat items={[message(0, true, lines('m'))]} />);
  expect(everything(app)).toEqual(texts(messages(9)));
});

test.each([3, 4, 5, 6, 7])('a draft of %i rows pushes no unfinished row into the scrollback', async (count) => {
  const draft = messages(count, 100).map(({ text }) => text);
  const chat = (done: boolean, below: string[]) => (
    <>
      <Transcript items={[done ? 'final' : 'a\nb\nc\nd\ne']} isFinished={() => done} />
      <TextArea autoFocus value={below.join('\n')} />
    </>
  );
  const app = await renderTest(chat(false, ['x']), { rows: 6 });
  await app.rerender(chat(false, draft));
  expect([app.scrollback(), app.lines().slice(-3)]).toEqual([[], draft.slice(-3)]);
  expect(app.text().includes('more lines')).toBe(count < 6);
  await app.rerender(chat(true, ['x']));
  expect(everything(app)).toEqual(['final', 'x']);
});

test('an item that is left no row draws no mark over what follows', async () => {
  const app = await renderTest(
    <>
      <Text>title</Text>
      <Transcript items={['a\nb\nc']} isFinished={() => false} />
      <Text>{'1\n2\n3\n4'}</Text>
    </>,
    { rows: 4 },
  );
  expect(everything(app)).toEqual(['title', '1', '2', '3', '4']);
});

test('the focus in a tall unfinished item is always in view, and the item is written once', async () => {
  const form = ({ done }: Message) =>
    messages(12).map(({ id, text }) =>
      done ? <Text key={id}>{text}</Text> : <TextInput key={id} prefix={`f${id}:`} />,
    );
  const app = await renderTest(<Chat items={[message(0, false)]} renderItem={form} />, { rows: 6 });
  for (const { id } of messages(12)) {
    await app.press('tab');
    expect(app.lines()[app.cursor().y]).toBe(`f${id}:`);
  }
  await app.rerender(<Chat items={[message(0)]} renderItem={form} />);
  expect(everything(app)).toEqual(texts(messages(12)));
});

test('on the alternate screen it follows the end, lets go when scrolled up, and follows again', async () => {
  const app = await renderTest(<Chat items={messages(50)} />, ALTERNATE);
  await app.rerender(<Chat items={messages(51)} />);
  expect(app.lines()).toEqual(texts(messages(5, 46)));
  await app.press('pageup');
  await app.rerender(<Chat items={messages(52)} />);
  expect(app.lines()).toEqual(texts(messages(5, 42)));
  await app.wheel({ x: 0, y: 0 }, 9);
  await app.rerender(<Chat items={messages(53)} />);
  expect(app.lines()).toEqual(texts(messages(5, 48)));
});

test('items that finish on the alternate screen reach the scrollback on return', async () => {
  const app = await renderTest(<Chat items={[...messages(2), message(2, false, 'working')]} />, { rows: 5 });
  await app.press('f2');
  expect(everything(app)).toEqual(['m0', 'm1', 'working', 'ask']);
  await app.rerender(<Chat items={messages(30)} />);
  await app.press('f2', 'f2', 'f2');
  expect(everything(app)).toEqual(texts(messages(30)));
});

test('an unfinished item keeps its state and focus on both screens, and stays mounted out of view', async () => {
  let unmounts = 0;
  function Field(): ReactNode {
    useEffect(() => () => void unmounts++, []);
    return <TextInput id="field" prefix="?" />;
  }
  const items = [...messages(20), message(20, false)];
  const app = await renderTest(<Chat items={items} renderItem={({ done, text }) => (done ? text : <Field />)} />, {
    rows: 6,
  });
  await app.press('shift+tab', 'a', 'f2', 'b', 'f2', 'c', 'f2', 'pageup', 'pageup');
  expect(app.text()).not.toContain('?');
  await app.press('f2');
  expect([everything(app).at(-2), unmounts]).toEqual(['? abc', 0]);
});

test('Ctrl+F finds a row in a tall item, goes through the matches, and gives the focus back', async () => {
  const tall = messages(40).map(({ id }) => (id % 20 === 10 ? `a Needle ${id}` : `row ${id}`));
  const items = messages(300)
    .with(5, message(5, true, tall.join('\n')))
    .with(200, message(200, true, '漢 needle'));
  const app = await renderTest(<Chat items={items} />, ALTERNATE);
  const isCurrent = (text: string) => app.cell(app.find(text).x + 3, app.find(text).y).inverse;
  await app.press('ctrl+f');
  await app.type('needle');
  expect([app.text().includes('3 of 3'), isCurrent('漢 needle')]).toEqual([true, true]);
  await app.press('enter');
  expect([app.text().includes('2 of 3'), isCurrent('a Needle 30')]).toEqual([true, true]);
  await app.press('up', 'up', 'down');
  await app.rerender(<Chat items={[...items, message(300)]} />);
  expect([app.text().includes('1 of 3'), isCurrent('a Needle 10')]).toEqual([true, true]);
  await app.press('escape', 'x');
  expect([isCurrent('a Needle 10'), app.lines().at(-1)]).toEqual([false, 'x']);
  await app.press('ctrl+f', '(');
  expect(app.text()).toContain('no matches');
});

test('a selection stays on its text while items come', async () => {
  const app = await renderTest(<Chat items={messages(50)} />, ALTERNATE);
  await app.drag({ x: 0, y: 2 }, { x: 2, y: 3 });
  await app.rerender(<Chat items={messages(52)} />);
  expect(app.lines().filter((_, y) => app.cell(0, y).inverse)).toEqual(['m47', 'm48']);
});

test('a piece renders and asks about as many items with 3,000 as with 10, on both screens', async () => {
  async function calls(count: number, alternateScreen: boolean): Promise<number> {
    let total = 0;
    const counted = <Value,>(value: Value): Value => {
      total++;
      return value;
    };
    const earlier = messages(count);
    const chat = (text: string) => (
      <Chat
        items={[...earlier, message(count, false, text)]}
        getKey={({ id }) => counted(id)}
        isFinished={({ done }) => counted(done)}
        renderItem={(item) => counted(item.text)}
      />
    );
    const app = await renderTest(chat('a'), { ...ALTERNATE, alternateScreen });
    total = 0;
    await app.rerender(chat('ab'));
    return total;
  }
  for (const alternate of [false, true]) expect(await calls(3000, alternate)).toBe(await calls(10, alternate));
});

test('a string has all the items, and other items than an array are an error', () => {
  const items = ['a', 'b', 'c'];
  expect(
    renderToString(
      <>
        <Transcript items={items} isFinished={(item) => item < 'c'} paddingLeft={1} />
        <Text>end</Text>
      </>,
    ),
  ).toBe(' a\n b\n c\nend');
  expect(() => renderToString(<Transcript items={undefined as never} />)).toThrow('needs an array');
});

test.each([
  ['began inline writes the rest', false, texts(messages(9))],
  ['has never been inline writes nothing', true, []],
])('an app that ends on the alternate screen and %s', async (_, alternateScreen, expected) => {
  const app = await renderTest(<Chat items={messages(2)} />, { ...ALTERNATE, alternateScreen });
  if (!alternateScreen) await app.press('f2');
  await app.rerender(<Chat items={messages(9)} />);
  await app.unmount();
  expect(everything(app)).toEqual(expected);
});
