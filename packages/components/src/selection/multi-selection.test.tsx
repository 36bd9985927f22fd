import { useRef } from 'react';
import { Box } from 'tessera-tui';
import { List, Table, TextInput, Tree } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const NAMES = ['ant', 'bee', 'cat', 'dog', 'eel'];
const WIDGETS = {
  List: (names, props) => <List autoFocus items={names} getKey={(name) => name} {...props} />,
  Table: (names, props) => (
    <Table autoFocus rows={names} getKey={(name) => name} columns={[{ key: 'name', value: String }]} {...props} />
  ),
  Tree: (names, { onCheckedChange, checked, ...props }) => (
    <Tree
      autoFocus
      items={names.map((id) => ({ id, label: id }))}
      checked={checked?.map((id) => [id])}
      onCheckedChange={(paths) => onCheckedChange(paths.flat())}
      {...props}
    />
  ),
};
const checkedOn = (app) => [...app.text().matchAll(/\[✓\] (\w+)/g)].map((match) => match[1]);

describe.each(Object.entries(WIDGETS))('%s', (_, widget) => {
  async function start(props = {}) {
    const heard = { checked: [], activated: 0 };
    const all = {
      onCheckedChange: (checked) => Object.assign(heard, { checked }),
      onActivate: () => heard.activated++,
    };
    const app = await renderTest(widget(NAMES, { ...all, ...props }), { columns: 20, rows: 8 });
    const expectChecked = (...names) => {
      expect(checkedOn(app)).toEqual(names);
      expect(heard.checked.toSorted()).toEqual(names);
    };
    return { app, heard, expectChecked, show: (names) => app.rerender(widget(names, all)) };
  }

  test('Space checks items that are not neighbours, and they stay checked through new data', async () => {
    const { app, expectChecked, show } = await start();
    await app.press('space', 'down', 'down', 'space');
    expectChecked('ant', 'cat');
    await show(['new', 'bee']);
    await show(['ant', 'new', 'bee', 'cat']);
    expectChecked('ant', 'cat');
    await app.press('ctrl+a');
    expect(checkedOn(app)).toHaveLength(4);
    await app.press('escape');
    expectChecked();
  });

  test('a range that shrinks gives up only what it has checked', async () => {
    const { app, expectChecked } = await start();
    await app.press('end', 'up', 'space', 'up', 'up', 'J', 'J', 'J');
    expectChecked('bee', 'cat', 'dog', 'eel');
    await app.press('K', 'K', 'K', 'K');
    expectChecked('ant', 'bee', 'dog');
  });

  test('a click checks with Ctrl, with Shift or on the box, and then activates nothing', async () => {
    const { app, heard, expectChecked } = await start();
    await app.click('[ ]');
    await app.click('cat', { ctrl: true });
    await app.click('dog');
    expectChecked('ant', 'cat');
    await app.click('eel', { shift: true });
    await app.doubleClick('[ ]');
    expectChecked('ant', 'cat', 'dog', 'eel');
    expect(heard.activated).toBe(0);
  });

  test('checks that the app keeps only change when it says so', async () => {
    const { app, heard } = await start({ checked: ['dog'] });
    await app.press('space');
    expect([checkedOn(app), heard.checked]).toEqual([['dog'], ['dog', 'ant']]);
  });
});

test('headers and disabled items are never checked', async () => {
  const items = ['a', { kind: 'header', label: 'more' }, { label: 'b', disabled: true }, 'c'];
  const app = await renderTest(<List autoFocus multiple items={items} />);
  await app.press('ctrl+a');
  await app.click('[ ]');
  await app.click('c');
  expect(app.lines().slice(0, 4)).toEqual(['  [✓] a', 'more', '  [ ] b', '› [✓] c']);
});

test('a source is not read to its end', async () => {
  const app = await renderTest(<List autoFocus multiple count={1e12} getItem={(index) => `n${index}`} />);
  await app.press('ctrl+a', 'space');
  expect(checkedOn(app)).toEqual(['n0']);
});

test('under an input, Space is typed and Ctrl+Space checks', async () => {
  function Search() {
    const ref = useRef(null);
    return (
      <Box ref={ref} flexDirection="column">
        <TextInput autoFocus />
        <List multiple keysWithin={ref} items={NAMES} />
      </Box>
    );
  }
  const app = await renderTest(<Search />);
  await app.press('x', 'space', 'y', 'down', 'ctrl+space');
  expect([app.lines()[0], checkedOn(app)]).toEqual(['x y', ['bee']]);
});

test('a node stays checked while its parent is closed, and may be named by its index', async () => {
  const items = [{ id: 'a', label: 'top', children: [{ id: 'b', label: 'leaf' }] }];
  const app = await renderTest(<Tree autoFocus items={items} defaultChecked={[[0, 0]]} />);
  await app.press('right');
  expect(checkedOn(app)).toEqual(['leaf']);
  await app.press('left', 'space', 'right');
  expect(checkedOn(app)).toEqual(['top', 'leaf']);
});

test('a table copies its checked rows, in the order in which they show', async () => {
  let text: string;
  const props = { multiple: true, onCopy: (copy) => ({ text } = copy) };
  const app = await renderTest(WIDGETS.Table(NAMES, props));
  await app.press('end', 'space', 'home', 'space', 'down', 'y');
  await app.settle();
  expect(text).toBe('ant\neel');
});

test('unselectedMark goes before the other items', async () => {
  const app = await renderTest(<List items={['a', 'b']} mark="●" unselectedMark="○" />, { rows: 2 });
  expect(app.lines()).toEqual(['● a', '○ b']);
});
