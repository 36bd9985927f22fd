import { MultiSelect } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const SCREEN = { columns: 24, rows: 6, alternateScreen: true };

test('Space and clicks toggle options while it stays open, and Enter closes it', async () => {
  const changes: string[][] = [];
  const app = await renderTest(
    <MultiSelect
      options={['red', 'green', 'blue']}
      defaultValue={['blue', 'grey']}
      autoFocus
      onChange={(values) => changes.push(values)}
    />,
    SCREEN,
  );
  await app.press('enter', 'home', 'space');
  expect(app.lines()).toEqual([
    '▌ red, blue 2 ▴ ▐',
    '╭───────────────╮',
    '│› [✓] red      │',
    '│  [ ] green    │',
    '│  [✓] blue     │',
    '╰───────────────╯',
  ]);
  await app.click('[✓] blue');
  await app.press('enter');
  expect(app.text()).toBe('▌ red         ▾ ▐');
  expect(changes).toEqual([
    ['grey', 'red', 'blue'],
    ['grey', 'red'],
  ]);
});
