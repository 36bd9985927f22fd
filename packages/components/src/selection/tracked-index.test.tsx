import { GridSelector, List, MultiSelect, RadioGroup, SearchPalette, Select, Tabs, Tree } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

test('with getKey a list keeps its item, and then the place where that last was', async () => {
  const list = (items: string) => <List items={[...items]} getKey={(item) => item} autoFocus />;
  const app = await renderTest(list('abc'));
  await app.press('down');
  await app.rerender(list('yzabc'));
  expect(app.text()).toContain('› b');
  await app.rerender(list('yzacd'));
  expect(app.text()).toContain('› c');
});

test('an open select chooses the option that the user went to, after others have come', async () => {
  const chosen: string[] = [];
  const select = (options: string) => <Select options={[...options]} onChange={(to) => chosen.push(to)} autoFocus />;
  const app = await renderTest(select('abc'));
  await app.press('enter', 'down');
  await app.rerender(select('zabc'));
  await app.press('enter');
  expect(chosen).toEqual(['b']);
});

test('a palette keeps its item through new items, and takes the first once that has gone', async () => {
  const palette = (items: string) => <SearchPalette items={[...items]} autoFocus />;
  const app = await renderTest(palette('abc'));
  await app.press('down');
  await app.rerender(palette('zabc'));
  expect(app.text()).toContain('› b');
  await app.rerender(palette('zac'));
  expect(app.text()).toContain('› z');
});

test('the next node stands for a removed one at the top of a tree', async () => {
  const tree = (ids: string) => <Tree items={[...ids].map((id) => ({ id, label: id }))} autoFocus />;
  const app = await renderTest(tree('abcd'));
  await app.press('down', 'down');
  await app.rerender(tree('abd'));
  expect(app.text()).toMatch(/› +d/);
});

test('the next tab shows when the selected one is closed', async () => {
  const app = await renderTest(<Tabs items={['a', 'b', 'c', 'd']} defaultValue="c" autoFocus />);
  await app.rerender(<Tabs items={['a', 'b', 'd']} defaultValue="c" autoFocus />);
  expect(app.lines()[0]).toBe(' a  b ▌d');
});

describe.each([
  ['Select', Select, ['enter', 'down']],
  ['MultiSelect', MultiSelect, ['enter', 'down']],
  ['GridSelector', GridSelector, ['right']],
  ['RadioGroup', RadioGroup, ['down']],
])('a %s whose values are objects that a reload makes anew', (_name, Widget, keys) => {
  test.each([
    ['label', (name) => ({ value: { name }, label: name })],
    ['id', (name) => ({ value: { name, id: name }, label: 'same' })],
  ])('knows its option by its %s', async (_by, toOption) => {
    const chosen = [];
    const view = (names) => <Widget options={[...names].map(toOption)} onChange={(to) => chosen.push(to)} autoFocus />;
    const app = await renderTest(view('abc'));
    await app.press(...keys);
    await app.rerender(view(''));
    await app.rerender(view('zabc'));
    await app.press('space');
    expect(chosen.flat().at(-1).name).toBe('b');
  });
});
