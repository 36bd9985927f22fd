import { Gauge } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

test('the label lies in the middle, inverse where the bar is filled', async () => {
  const app = await renderTest(<Gauge value={0.5} height={3} />, { columns: 9 });
  expect(app.text().split('\n')).toEqual(['████▌', '███50%', '████▌']);
  expect([app.cell(3, 1), app.cell(5, 1)]).toMatchObject([
    { color: 'cyan', backgroundColor: app.cell(0, 5).backgroundColor, inverse: true },
    { inverse: false },
  ]);
});

test.each([
  [69, 'cyan'],
  [70, 'yellow'],
  [95, 'red'],
])('at %d it is %s', async (value, color) => {
  const app = await renderTest(<Gauge value={value} max={100} thresholds={{ error: 90, warning: 70 }} />);
  expect(app.cell(0, 0).color).toBe(color);
});

test('a label of wide characters is centred by its columns', async () => {
  expect((await renderTest(<Gauge value={1} label="満杯" />, { columns: 8 })).text()).toBe('██満杯██');
});
