import { ShimmerText } from 'tessera-tui/components';
import { renderTest, type TestApp } from 'tessera-tui/testing';

const boldColumns = (app: TestApp): number[] => [0, 1, 2, 3, 4, 5].filter((x) => app.cell(x, 0).bold);

test('the light travels along the text', async () => {
  const app = await renderTest(
    <ShimmerText speed={10} spread={1}>
      abcdef
    </ShimmerText>,
  );
  expect(boldColumns(app)).toEqual([]);
  await app.advance(330);
  expect(boldColumns(app)).toEqual([1]);
  await app.advance(200);
  expect(boldColumns(app)).toEqual([3]);
});

test('it splits no character', async () => {
  const app = await renderTest(<ShimmerText spread={0}>日本 👍🏽 {3}</ShimmerText>);
  const atRest = app.text();
  expect(atRest).toBe('日本 👍🏽 3');
  for (let step = 0; step < 8; step++) {
    await app.advance(50);
    expect(app.text()).toBe(atRest);
  }
});

test('at rest it has the first colour and no timer', async () => {
  const app = await renderTest(
    <ShimmerText paused gradient={['error', 'warning']}>
      abcdef
    </ShimmerText>,
  );
  await app.advance(400);
  expect([app.cell(2, 0).color, app.pendingTimers()]).toEqual(['#f2777e', 0]);
});
