import { Modal, Select } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const SCREEN = { columns: 20, rows: 7, alternateScreen: true };
const FRUIT = ['apple', { value: 'fig', label: '無花果', disabled: true }, 'pear', 'plum'];

test('keys open it, skip a disabled option and choose', async () => {
  const changes: string[] = [];
  const app = await renderTest(<Select options={FRUIT} autoFocus onChange={(value) => changes.push(value)} />, SCREEN);
  expect(app.text()).toBe('▌ Select…  ▾ ▐');
  await app.press('enter', 'down', 'enter');
  expect([app.text(), changes]).toEqual(['▌ pear     ▾ ▐', ['pear']]);
  await app.press('down');
  expect(app.lines()).toEqual([
    '▌ pear     ▴ ▐',
    '╭────────────╮',
    '│  apple     │',
    '│  無花果    │',
    '│› pear ✓    │',
    '│  plum      │',
    '╰────────────╯',
  ]);
  await app.press('end', 'escape');
  expect([app.text(), changes]).toEqual(['▌ pear     ▾ ▐', ['pear']]);
});

test('clicks open it, choose and close it, and a controlled one shows only its value', async () => {
  const changes: string[] = [];
  const app = await renderTest(
    <Select options={FRUIT} value="apple" onChange={(value) => changes.push(value)} />,
    SCREEN,
  );
  await app.click('▾');
  await app.click('無');
  await app.click('plum');
  expect([app.text(), changes]).toEqual(['▌ apple    ▾ ▐', ['plum']]);
  await app.click('▾');
  await app.click('▴');
  expect(app.text()).toBe('▌ apple    ▾ ▐');
});

test('typing goes to the option that starts so', async () => {
  const app = await renderTest(<Select options={FRUIT} autoFocus />, SCREEN);
  await app.type('\npl');
  expect(app.text()).toContain('› plum');
  await app.advance(1000);
  await app.type('a');
  expect(app.text()).toContain('› apple');
  await app.advance(1000);
  await app.type('ppp');
  expect(app.text()).toContain('› pear');
});

test('a long list scrolls to the chosen value, and fits a small window', async () => {
  const options = Array.from({ length: 5000 }, (_, value) => ({ value, label: `no. ${value}` }));
  const app = await renderTest(<Select options={options} defaultValue={4000} autoFocus />, { ...SCREEN, rows: 4 });
  await app.press('space');
  expect(app.lines()[2]).toContain('› no. 4000');
  expect(app.lines()[3]).toMatch(/^╰─+╯$/);
});

test('in a modal, Escape closes only the list', async () => {
  let closes = 0;
  const app = await renderTest(
    <Modal onClose={() => closes++}>
      <Select options={FRUIT} />
    </Modal>,
    SCREEN,
  );
  await app.press('enter', 'escape');
  expect([app.text().includes('plum'), closes]).toEqual([false, 0]);
  await app.press('escape');
  expect(closes).toBe(1);
});

test('a disabled one stays shut, and an empty one says so', async () => {
  const app = await renderTest(
    <>
      <Select options={FRUIT} disabled />
      <Select options={[]} placeholder="None" />
    </>,
    SCREEN,
  );
  await app.click('Select');
  expect(app.text()).not.toContain('apple');
  await app.press('tab', 'enter', 'enter');
  expect(app.text()).toContain('No options');
});
