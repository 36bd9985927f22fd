import { RadioGroup } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const sizes = [
  { value: 0, label: 'Small' },
  { value: 1, label: 'Medium', disabled: true },
  { value: 2, label: 'Large' },
];

test('the arrows choose, skip what is disabled and wrap around', async () => {
  const log: number[] = [];
  const app = await renderTest(
    <RadioGroup autoFocus options={sizes} defaultValue={0} onChange={(size) => log.push(size)} />,
  );
  await app.press('down');
  expect(app.text()).toBe('  ( ) Small\n  ( ) Medium\n▌ (●) Large');
  await app.press('down');
  expect(log).toEqual([2, 0]);
});

test('the focus alone chooses nothing, and Space does', async () => {
  const app = await renderTest(<RadioGroup autoFocus options={['a', 'b']} orientation="horizontal" />);
  expect(app.text()).toBe('▌ ( ) a   ( ) b');
  await app.press('space');
  expect(app.text()).toBe('▌ (●) a   ( ) b');
  await app.press('right');
  expect(app.text()).toBe('  ( ) a ▌ (●) b');
});

test('a click asks for an option unless it is disabled, and a value of null stays none', async () => {
  const log: number[] = [];
  const app = await renderTest(<RadioGroup options={sizes} value={null} onChange={(size) => log.push(size)} />);
  await app.click('Medium');
  await app.click('Small');
  expect(log).toEqual([0]);
  expect(app.text()).not.toContain('●');
});

test('the choice follows its value when the options change', async () => {
  const app = await renderTest(<RadioGroup options={['a', 'b']} defaultValue="a" />);
  await app.rerender(<RadioGroup options={['b', 'a']} defaultValue="a" />);
  expect(app.text()).toBe('  ( ) b\n  (●) a');
  await app.rerender(<RadioGroup options={[]} />);
  expect(app.text()).toBe('No options');
});
