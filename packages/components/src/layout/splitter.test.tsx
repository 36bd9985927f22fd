import { Text } from 'tessera-tui';
import { Panel, Splitter, type SplitterProps } from 'tessera-tui/components';
import { renderTest, type TestApp } from 'tessera-tui/testing';

const start = (props: SplitterProps, panes = 'ab', rows = 1): Promise<TestApp> =>
  renderTest(
    <Splitter height={rows} {...props}>
      {[...panes].map((letter) => (
        <Text key={letter}>{letter}</Text>
      ))}
    </Splitter>,
    { columns: 11, rows },
  );

test('the keys move the focused handle, within the minimums', async () => {
  const changes: (readonly number[])[] = [];
  const app = await start({ minSize: [2, 3], onSizesChange: (sizes) => changes.push(sizes) });
  expect(app.text()).toBe('a    │b');
  await app.press('tab', 'right');
  expect(app.text()).toBe('a     ┃b');
  await app.press('end', 'right');
  expect(app.text()).toBe('a      ┃b');
  await app.press('shift+left', 'left');
  expect(app.text()).toBe('a ┃b');
  await app.press('enter');
  expect(changes).toEqual([
    [0.6, 0.4],
    [0.7, 0.3],
    [0.2, 0.8],
    [0.5, 0.5],
  ]);
});

test('a drag moves only its own handle, and a double click resets', async () => {
  const app = await start({}, 'abc');
  await app.drag({ x: 3, y: 0 }, { x: 10, y: 0 });
  expect(app.text()).toBe('a    ┃b│c');
  await app.doubleClick('┃');
  expect(app.text()).toBe('a  ┃b  │c');
});

test('a column splits from top to bottom', async () => {
  const app = await start({ orientation: 'vertical', width: 2, defaultSizes: [1, 3] }, 'ab', 5);
  expect(app.lines()).toEqual(['a', '──', 'b', '', '']);
  await app.drag({ x: 0, y: 1 }, { x: 0, y: 3 });
  await app.press('up');
  expect(app.lines()).toEqual(['a', '', '━━', 'b', '']);
});

test('proportions hold in a new width, and minimums beat them', async () => {
  const app = await start({ defaultSizes: [1, 4], minSize: 3 });
  expect(app.text()).toBe('a  │b');
  await app.resize(21, 1);
  expect(app.text()).toBe('a   │b');
});

test.each([{ sizes: [1, 1] }, { disabled: true }, { minSize: 9 }, { sizes: [Number.NaN, -1] }])(
  'it stays put with %j',
  async (props) => {
    const app = await start(props);
    await app.drag({ x: 5, y: 0 }, { x: 8, y: 0 });
    expect(app.find('b').x).toBe(6);
  },
);

test('its handle joins a panel', async () => {
  const app = await renderTest(
    <Panel>
      <Splitter>
        <Text>a</Text>
        <Text>b</Text>
      </Splitter>
    </Panel>,
    { columns: 9, rows: 3 },
  );
  expect(app.lines()).toEqual(['╭───┬───╮', '│ a │b  │', '╰───┴───╯']);
});

test('autoFocus and focusable are those of the handles', async () => {
  const app = await start({ autoFocus: true });
  await app.press('right');
  expect(app.text()).toBe('a     ┃b');
  const still = await start({ focusable: false });
  await still.press('tab', 'right');
  expect(still.text()).toBe('a    │b');
});
