import { type ReactNode, useState } from 'react';
import { Box, Text } from 'tessera-tui';
import { Panel, Tabs } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const ITEMS = [
  { value: 'a', label: 'One', content: 'first' },
  { value: 'b', label: 'Two', content: 'second', disabled: true },
  { value: 'c', label: '三', content: 'third' },
];
const SIZE = { columns: 16, rows: 3 };

test('arrows select, skip a disabled tab and wrap around', async () => {
  const changes: string[] = [];
  const app = await renderTest(<Tabs items={ITEMS} onChange={(value) => changes.push(value)} />, SIZE);
  expect(app.lines()).toEqual([' One  Two  三', '━━━━━───────────', 'first']);
  await app.press('tab', 'right');
  expect(app.lines()).toEqual([' One  Two ▌三', '──────────━━━━──', 'third']);
  await app.press('right');
  expect(changes).toEqual(['c', 'a']);
});

test('a click selects, unless the tab is disabled or the value is fixed', async () => {
  const app = await renderTest(<Tabs items={ITEMS} defaultValue="c" />, SIZE);
  await app.click('Two');
  expect(app.lines()[2]).toBe('third');
  await app.click('One');
  expect(app.lines()[2]).toBe('first');
  await app.rerender(<Tabs items={ITEMS} value="c" />);
  await app.click('One');
  expect(app.lines()[2]).toBe('third');
});

test('tabs that do not fit scroll to the selected one', async () => {
  const app = await renderTest(<Tabs items={['alpha', 'beta', 'gamma', 'delta']} autoFocus />, {
    columns: 12,
    rows: 2,
  });
  expect(app.lines()[0]).toBe('▌alpha  bet…');
  await app.press('end');
  expect(app.lines()).toEqual(['…mma ▌delta', '─────━━━━━━━']);
});

test('Ctrl+PageDown switches from inside the content, whose state keepMounted keeps', async () => {
  function Counter(): ReactNode {
    const [count, setCount] = useState(0);
    return (
      <Box focusable onClick={() => setCount(count + 1)}>
        <Text>{count}</Text>
      </Box>
    );
  }
  const app = await renderTest(<Tabs items={[{ value: 'a', content: <Counter /> }, 'b']} keepMounted />, SIZE);
  await app.click('0');
  await app.press('ctrl+pagedown');
  expect([app.lines()[0], app.lines()[2]]).toEqual([' a ▌b', '']);
  await app.press('left');
  expect(app.lines()[2]).toBe('1');
});

test('its line joins a panel, also with no tabs', async () => {
  const app = await renderTest(
    <Panel>
      <Tabs items={[]} autoFocus />
    </Panel>,
    { columns: 6, rows: 4 },
  );
  await app.press('right');
  expect(app.lines()[2]).toBe('├────┤');
});

test('a screen reader hears which tab is selected', async () => {
  const app = await renderTest(<Tabs items={ITEMS.slice(0, 2)} />, { isScreenReaderEnabled: true });
  expect(app.text()).toBe('tablist: tab: (selected) One tab: (disabled) Two\ntabpanel: first');
});
