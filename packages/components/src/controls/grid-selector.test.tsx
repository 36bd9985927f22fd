import { GridSelector } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const letters = [...'abcdefg'];

test('the arrows move the cursor both ways, and only Enter chooses', async () => {
  const log: string[] = [];
  const app = await renderTest(
    <GridSelector autoFocus options={letters} columns={3} onChange={(value) => log.push(value)} />,
  );
  await app.press('right', 'down', 'enter', 'down');
  expect(app.text().split('\n')).toEqual(['  a     b     c', '  d     e ✓   f', '› g']);
  expect(log).toEqual(['e']);
});

test('a disabled option is passed over in its column, and takes no click', async () => {
  const options = letters.map((label) => ({ value: label, label, disabled: label === 'd' }));
  const log: string[] = [];
  const app = await renderTest(
    <GridSelector autoFocus options={options} columns={3} onChange={(value) => log.push(value)} />,
  );
  await app.press('down', 'space');
  await app.click('d');
  await app.click('c');
  expect(log).toEqual(['g', 'c']);
});

test('it has as many columns as fit, by the width of the labels', async () => {
  const app = await renderTest(<GridSelector options={['日本', 'b', 'c']} />, { columns: 28, alternateScreen: true });
  expect(app.text()).toBe('  日本     b        c');
  await app.resize(20, 4);
  expect(app.text()).toBe('  日本     b\n  c');
});

test('the cursor follows a value from outside', async () => {
  const app = await renderTest(<GridSelector autoFocus options={letters} value="a" />);
  await app.rerender(<GridSelector autoFocus options={letters} value="f" />);
  expect(app.text()).toContain('› f ✓');
});

test('it draws only the rows in view, and scrolls to the cursor', async () => {
  const drawn = new Set<string>();
  const options = Array.from({ length: 3000 }, (_, index) => `n${index}`);
  const app = await renderTest(
    <GridSelector
      autoFocus
      options={options}
      columns={3}
      height={2}
      renderItem={({ label }) => drawn.add(label) && label}
    />,
  );
  await app.press('end');
  expect(app.lines()[1]).toContain('› n2999');
  expect(drawn.size).toBeLessThan(100);
});

test('without options it says so', async () => {
  expect((await renderTest(<GridSelector options={[]} />)).text()).toBe('No options');
});

test('columns that are squeezed stay aligned in a short last row', async () => {
  const app = await renderTest(<GridSelector options={[...'abcde']} columns={3} />, { columns: 12 });
  expect(app.text()).toBe('  a   b   c\n  d   e');
});
