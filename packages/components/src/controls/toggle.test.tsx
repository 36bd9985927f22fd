import { Box } from 'tessera-tui';
import { Checkbox, Switch } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

describe.each([
  { name: 'Checkbox', Widget: Checkbox, on: '[✓]', off: '[ ]' },
  { name: 'Switch', Widget: Switch, on: '━━●', off: '○──' },
])('$name', ({ name, Widget, on, off }) => {
  test('Space and a click on the label toggle it, and Enter goes on', async () => {
    const log: unknown[] = [];
    const app = await renderTest(
      <Box onKeyDown={(key) => key.return && log.push('enter')}>
        <Widget onChange={(value) => log.push(value)}>Wrap</Widget>
      </Box>,
    );
    expect(app.text()).toBe(`  ${off} Wrap`);
    await app.press('tab', 'space', 'enter');
    expect(app.text()).toBe(`▌ ${on} Wrap`);
    await app.click('Wrap');
    expect(log).toEqual([true, 'enter', false]);
  });

  test('with a value it only asks for the change', async () => {
    const log: boolean[] = [];
    const app = await renderTest(<Widget autoFocus value onChange={(value) => log.push(value)} />);
    await app.press('space', 'space');
    expect([app.text(), log]).toEqual([`▌ ${on}`, [false, false]]);
  });

  test('disabled, it stays as it is', async () => {
    const app = await renderTest(<Widget disabled>Wrap</Widget>);
    await app.click('Wrap');
    await app.press('tab', 'space');
    expect(app.text()).toBe(`  ${off} Wrap`);
  });

  test('a screen reader hears its state and not its marks', async () => {
    const app = await renderTest(<Widget defaultValue>Wrap</Widget>, { isScreenReaderEnabled: true });
    expect(app.text()).toBe(`${name.toLowerCase()}: (checked) Wrap`);
  });
});

test.each([true, false])('a mixed checkbox asks to be checked, from %s', async (value) => {
  const log: boolean[] = [];
  const app = await renderTest(<Checkbox autoFocus indeterminate value={value} onChange={(next) => log.push(next)} />);
  await app.press('space');
  expect([app.text(), log]).toEqual(['▌ [-]', [true]]);
});

test('a long label wraps beside the mark', async () => {
  const app = await renderTest(<Checkbox>Send crash reports</Checkbox>, { columns: 16 });
  expect(app.text()).toBe('  [ ] Send crash\n      reports');
});

test('the focus mark can be taken out, with its columns', async () => {
  const app = await renderTest(<Checkbox autoFocus styles={{ focusMark: { display: 'none' } }} />);
  expect(app.text()).toBe('[ ]');
});
