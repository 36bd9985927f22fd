import fc from 'fast-check';
import { Text } from 'tessera-tui';
import { Tree, type TreeNode, type TreePath, type TreeProps } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const node = (label: string, children?: TreeNode[]): TreeNode => ({ id: label, label, children });
const FOOD = [
  node('fruit', [node('citrus', [node('lemon'), node('lime')]), node('pear')]),
  node('nuts', [node('pecan')]),
  node('salt'),
];
const show = (props: TreeProps = {}, rows = 10) =>
  renderTest(<Tree items={FOOD} autoFocus {...props} />, { columns: 26, rows });
const rowsOf = (app: { text(): string }): string[] => app.text().split('\n');

test('Right opens a node and then enters it, and Left leaves and then closes it', async () => {
  const app = await show();
  await app.press('right', 'right', 'l', 'l');
  expect(rowsOf(app)).toEqual([
    '  ▾ fruit',
    '  ├─▾ citrus',
    '› │ ├── lemon',
    '  │ └── lime',
    '  └── pear',
    '  ▸ nuts',
    '    salt',
  ]);
  await app.press('left', 'h', 'left', 'left', 'left');
  expect(rowsOf(app)).toEqual(['› ▸ fruit', '  ▸ nuts', '    salt']);
});

test('Enter toggles a branch and activates a leaf, and the callbacks get paths', async () => {
  const calls: unknown[] = [];
  const app = await show({
    onSelect: (_, path) => calls.push(['select', path]),
    onToggle: (_, path, isExpanded) => calls.push([isExpanded, path]),
    onActivate: ({ label }) => calls.push(label),
  });
  await app.press('down', 'enter', 'down', 'enter', 'space', 'up', 'space');
  expect(calls).toEqual([
    ['select', ['nuts']],
    [true, ['nuts']],
    ['select', ['nuts', 'pecan']],
    'pecan',
    ['select', ['nuts']],
    [false, ['nuts']],
  ]);
});

test('a click selects, and one on the arrow or a double click opens', async () => {
  const app = await show();
  await app.click('nuts');
  expect(rowsOf(app)).toEqual(['  ▸ fruit', '› ▸ nuts', '    salt']);
  await app.click(2, 1);
  await app.doubleClick('fruit');
  expect(rowsOf(app)).toEqual(['› ▾ fruit', '  ├─▸ citrus', '  └── pear', '  ▾ nuts', '  └── pecan', '    salt']);
});

test('with activateOnClick one click opens, and a disabled tree ignores it', async () => {
  const app = await show({ activateOnClick: true });
  await app.click('nuts');
  expect(app.text()).toContain('pecan');
  const disabled = await show({ activateOnClick: true, disabled: true });
  await disabled.click('nuts');
  await disabled.press('right');
  expect(rowsOf(disabled)).toEqual(['› ▸ fruit', '  ▸ nuts', '    salt']);
});

test('hover yields to the keyboard', async () => {
  const app = await show();
  await app.mouseMove('salt');
  expect(app.cell(4, 2).color).toBe('cyan');
  await app.press('down');
  expect(app.cell(4, 2).color).not.toBe('cyan');
});

test('an exclusive tree closes the siblings', async () => {
  const app = await show({ exclusive: true, defaultExpanded: [['fruit']], defaultSelected: ['nuts'] });
  await app.press('right');
  expect(rowsOf(app)).toEqual(['  ▸ fruit', '› ▾ nuts', '  └── pecan', '    salt']);
});

test('controlled expansion is only offered, and an ancestor stands for a hidden selection', async () => {
  const offers: unknown[] = [];
  const app = await show({ expanded: [], selected: ['nuts', 'pecan'], onExpandedChange: (all) => offers.push(all) });
  await app.press('right');
  expect([rowsOf(app), offers]).toEqual([['  ▸ fruit', '› ▸ nuts', '    salt'], [[['nuts']]]]);
});

test('a node that was opened by its index closes', async () => {
  const app = await show({ defaultExpanded: [[0]] });
  await app.press('left');
  expect(rowsOf(app)).toEqual(['› ▸ fruit', '  ▸ nuts', '    salt']);
});

test('ids keep nodes open and selected when others come, and twins can be told apart', async () => {
  const app = await show();
  await app.press('down', 'right', 'down');
  await app.rerender(<Tree items={[node('salt'), FOOD[1], node('salt')]} autoFocus />);
  expect(rowsOf(app)).toEqual(['    salt', '  ▾ nuts', '› └── pecan', '    salt']);
  await app.press('down');
  expect(app.lines()[3]).toBe('›   salt');
});

test('lazy children load once, say why they failed, and are tried again', async () => {
  const pending: { resolve(nodes: TreeNode[]): void; reject(error: Error): void; signal: AbortSignal }[] = [];
  const props: TreeProps = {
    items: [{ label: 'far', lazy: true }],
    loadChildren: (_, { signal }) => new Promise((resolve, reject) => pending.push({ resolve, reject, signal })),
  };
  const app = await show(props);
  await app.press('right');
  expect(app.text()).toBe('› ▾ far loading…');
  await app.press('left', 'right');
  expect(pending.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  pending[0].resolve([node('stale')]);
  pending[1].reject(new Error('no route'));
  await app.waitFor('far no route');
  await app.press('left', 'right');
  pending[2].resolve([node('near')]);
  await app.waitFor('near');
  await app.press('left', 'right');
  expect(pending).toHaveLength(3);

  await app.rerender(<Tree {...props} autoFocus reloadKey={1} />);
  expect(rowsOf(app)).toEqual(['› ▾ far', '  └── near']);
  pending[3].resolve([]);
  await app.waitFor('far empty');
});

test('of a billion rows only those in view are read', async () => {
  let reads = 0;
  const leaf = (index: number): TreeNode => ({ label: `leaf ${index}`, id: `${reads++}` });
  const getItem = (index: number): TreeNode => ({ label: `top ${index}`, children: { count: 1e9, getItem: leaf } });
  const app = await show({ count: 2, getItem, scrollbar: false }, 3);
  await app.press('right', 'G', 'up');
  expect(app.lines()).toEqual(['  ├── leaf 999999998', '› └── leaf 999999999', '  ▸ top 1']);
  expect(reads).toBeLessThan(100);
});

test('custom rows line up at every depth', async () => {
  const app = await show({
    items: FOOD.slice(1),
    defaultExpanded: 'all',
    renderItem: ({ label }) => (
      <>
        <Text flexGrow={1}>{label}</Text>
        <Text width={3}>{label.length}</Text>
      </>
    ),
  });
  expect(rowsOf(app)).toEqual(['› ▾ nuts               4', '  └── pecan            5', '    salt               4']);
});

test('guides, arrows, icons and gaps can be changed', async () => {
  const items = [{ label: '日本', icon: '📁', children: [node('a')] }];
  const arrows = { expanded: '-', leaf: '·' };
  const app = await show({ items, defaultExpanded: 'all', guides: 'lines', arrows, mark: '', rowGap: 1 });
  expect(rowsOf(app)).toEqual(['- 📁 日本', '│', '│ · a', '│']);
});

test('a deep node keeps room for its label', async () => {
  const deep = Array.from({ length: 30 }).reduce<TreeNode>((inner) => node('level', [inner]), node('bottom'));
  const app = await show({ items: [deep], defaultExpanded: 'all', scrollbar: false }, 1);
  await app.press('G');
  expect(app.text()).toBe('› …       └── bottom');
});

test('it has an empty state, and survives no room and NaN', async () => {
  const app = await show({ items: [] });
  await app.press('right', 'left', 'enter', 'space');
  expect(app.text()).toBe('  No items');
  await app.rerender(<Tree items={FOOD} width={0} height={0} rowGap={Number.NaN} selected={[Number.NaN]} />);
  expect(app.text()).toBe('');
  await app.rerender(<Tree items={FOOD} width={1} height={1} scrollbar={false} />);
  expect(app.text()).toHaveLength(1);
});

test('Down visits the rows of any tree in order', async () => {
  type Shape = { isOpen: boolean; children: Shape[] };
  const { shape } = fc.letrec<{ shape: Shape }>((tie) => ({
    shape: fc.record({
      isOpen: fc.integer({ min: 0, max: 3 }).map(Boolean),
      children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('shape'), { maxLength: 3 })),
    }),
  }));
  const check = async (shapes: Shape[]): Promise<void> => {
    const [expanded, visible, visited]: TreePath[][] = [[], [], [[0]]];
    const build = (level: Shape[], parent: TreePath, shows: boolean): TreeNode[] =>
      level.map(({ isOpen, children }, index) => {
        const path = [...parent, index];
        if (shows) visible.push(path);
        if (isOpen) expanded.unshift(path);
        return { label: path.join('.'), children: build(children, path, shows && isOpen) };
      });
    const app = await show({ items: build(shapes, [], true), expanded, onSelect: (_, path) => visited.push(path) }, 2);
    await app.send('j'.repeat(visible.length + 1));
    await app.unmount();
    expect(visited).toEqual(visible);
  };
  await fc.assert(fc.asyncProperty(fc.array(shape, { minLength: 1, maxLength: 4 }), check), { numRuns: 20 });
});

test('a screen reader hears the selection, also under a label', async () => {
  const app = await renderTest(<Tree items={FOOD} aria-label="Food" autoFocus />, { isScreenReaderEnabled: true });
  await app.press('right', 'down');
  expect(app.text()).toContain('Food, citrus, collapsed, level 2');
});

test('a key that cannot move the selection brings it back into view', async () => {
  const app = await show({ defaultExpanded: 'all', scrollbar: false }, 3);
  await app.wheel({ x: 4, y: 1 }, 2);
  expect(app.text()).not.toContain('fruit');
  await app.press('up');
  expect(app.lines()[0]).toBe('› ▾ fruit');
});
