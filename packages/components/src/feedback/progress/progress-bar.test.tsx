import { ProgressBar, type ProgressBarProps } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { Stylesheet } from 'tessera-tui/theme';

test.each<[ProgressBarProps, string]>([
  [{ value: 0.29 }, '━━╸───────  29%'],
  [{ value: 0.999 }, '━━━━━━━━━╸  99%'],
  [{ value: 7 }, '━━━━━━━━━━ 100%'],
  [{ value: Number.NaN }, '──────────   0%'],
  [{ value: 0, max: 0 }, '──────────   0%'],
  [{ value: 3, max: 8, label: '3/8個' }, '━━━────── 3/8個'],
  [{ value: 0.2, label: false }, '━━━────────────'],
  [{ value: 0.2375, variant: 'block' }, '██▍         23%'],
])('%o is "%s"', async (props, row) => {
  const app = await renderTest(<ProgressBar {...props} />, { columns: 15 });
  expect([app.text(), app.pendingTimers()]).toEqual([row, 0]);
});

test('without a value a piece travels to the end and back', async () => {
  const app = await renderTest(<ProgressBar />, { columns: 8 });
  expect(app.text()).toBe('━━──────');
  await app.advance(1200);
  expect(app.text()).toBe('──────━━');
  await app.advance(1200);
  expect(app.text()).toBe('━━──────');
});

test('a gradient spans the track', async () => {
  const bar = <ProgressBar value={0.6} label={false} gradient={['#000000', '#0000c8']} />;
  const app = await renderTest(bar, { columns: 5 });
  expect([0, 2].map((x) => app.cell(x, 0).color)).toEqual(['#000000', '#000064']);
});

test('a stylesheet and styles reach the painted parts', async () => {
  const app = await renderTest(
    <Stylesheet css="ProgressBar::part(fill) { color: red } ProgressBar::part(track) { color: red }">
      <ProgressBar value={0.5} styles={{ track: { color: 'blue' } }} />
    </Stylesheet>,
  );
  expect([app.cell(0, 0).color, app.cell(60, 0).color]).toEqual(['red', 'blue']);
});

test('a screen reader hears its name and how far it is', async () => {
  const app = await renderTest(<ProgressBar aria-label="Upload" value={0.5} />, { isScreenReaderEnabled: true });
  expect(app.text()).toBe('progressbar: Upload 50%');
});
