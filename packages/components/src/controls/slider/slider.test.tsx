import { Slider, type SliderProps } from 'tessera-tui/components';
import { renderTest, type TestApp } from 'tessera-tui/testing';

async function mount(props: SliderProps): Promise<{ app: TestApp; log: number[] }> {
  const log: number[] = [];
  const app = await renderTest(<Slider autoFocus {...props} onChange={(value) => log.push(value)} />, { columns: 17 });
  return { app, log };
}

test('keys move it by steps and pages, and stop at the ends', async () => {
  const { app, log } = await mount({ defaultValue: 50 });
  expect(app.text()).toBe('▌ ━━━━━●─────  50');
  await app.press('right', 'pagedown', 'home', 'left', 'end', 'right');
  expect(log).toEqual([51, 41, 0, 100]);
  expect(app.text()).toBe('▌ ━━━━━━━━━━● 100');
});

test('a click sets it, and a drag follows the pointer past the end', async () => {
  const { app, log } = await mount({});
  await app.click(5, 0);
  expect(log).toEqual([30]);
  await app.drag({ x: 5, y: 0 }, { x: 16, y: 0 });
  expect(log.at(-1)).toBe(100);
});

test('a click on the thumb keeps the exact value', async () => {
  const { app, log } = await mount({ defaultValue: 52 });
  await app.click('●');
  expect(log).toEqual([]);
});

test('fractional steps gather no rounding errors', async () => {
  const { app, log } = await mount({ min: -0.1, max: 1, step: 0.1 });
  await app.press('right', 'right', 'right', 'right');
  expect(log).toEqual([0, 0.1, 0.2, 0.3]);
});

test('an end that is not on a step is reached, and left for the nearest step', async () => {
  const { app, log } = await mount({ max: 10, step: 3, defaultValue: 7 });
  await app.press('right', 'right', 'left');
  expect(log).toEqual([9, 10, 9]);
});

test.each([{ value: Number.NaN }, { max: 0 }, { max: -5 }, { min: Number.NaN, max: Number.NaN, step: 0 }])(
  'with %o it rests at its start',
  async (props) => {
    const { app } = await mount(props);
    expect(app.text()).toMatch(/^▌ ●─+ +0$/);
  },
);

test('disabled, it cannot be pressed or dragged', async () => {
  const { app, log } = await mount({ disabled: true });
  await app.drag({ x: 4, y: 0 }, { x: 9, y: 0 });
  expect(log).toEqual([]);
});

test('a screen reader hears its name and its formatted value', async () => {
  const slider = <Slider aria-label="Volume" value={30} format={(value) => `${value}%`} />;
  expect((await renderTest(slider, { isScreenReaderEnabled: true })).text()).toBe('slider: Volume 30%');
});
