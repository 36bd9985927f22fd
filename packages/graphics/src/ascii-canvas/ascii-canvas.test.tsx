import { AsciiCanvas, parseSprite } from 'tessera-tui/graphics';
import { renderTest } from 'tessera-tui/testing';

const sprite = parseSprite({
  animation: { looping: false },
  frames: [
    {
      content: 'a',
      duration: 100,
      title: 'Start',
      colors: { foreground: { '0,0': '#FF0000' }, background: { '0,0': '#ff0000' } },
    },
    { content: 'b', duration: 200, tags: { mood: 'glad' } },
    { content: 'c', duration: 100, tags: { mood: 'glad' } },
  ],
});

test('lines and cells give it its size, inside its border', async () => {
  const app = await renderTest(
    <>
      <AsciiCanvas lines={['猫🐈', 'a']} borderStyle="round" />
      <AsciiCanvas cells={[['a', undefined, { char: '猫', color: 'red' }]]} />
      <AsciiCanvas />
      <AsciiCanvas lines={['abc', 'def']} width={1} height={1} />
      <AsciiCanvas lines={['abc']} width={0} height={0} />
    </>,
  );
  expect(app.text()).toBe('╭────╮\n│猫🐈│\n│a   │\n╰────╯\na 猫\na');
  expect(app.cell(2, 4).color).toBe('red');
});

test('a cell function is asked only for what shows', async () => {
  const asked = new Set<number>();
  const cell = (x: number, y: number, { width }: { width: number }): string =>
    String(asked.add(y) && (x + y + width) % 10);
  const app = await renderTest(<AsciiCanvas cell={cell} height={1000} flexShrink={0} />, {
    columns: 3,
    rows: 2,
    alternateScreen: true,
  });
  expect([app.text(), asked.size]).toEqual(['345\n456', 2]);
});

test('a sprite plays at its own pace, and stops at its end', async () => {
  const app = await renderTest(<AsciiCanvas sprite={sprite} />);
  let seen = '';
  for (let step = 0; step < 5; step++) {
    seen += app.text();
    await app.advance(100);
  }
  expect([seen, app.pendingTimers()]).toEqual(['abbcc', 0]);
});

test('tags choose frames, which loop, hurry and pause', async () => {
  const glad = { sprite, tags: { mood: 'glad' }, loop: true, speed: 2 };
  const app = await renderTest(<AsciiCanvas {...glad} />);
  await app.advance(100);
  expect(app.text()).toBe('c');
  await app.advance(50);
  await app.rerender(<AsciiCanvas {...glad} paused />);
  expect([app.text(), app.pendingTimers()]).toEqual(['b', 0]);
  await app.rerender(<AsciiCanvas sprite={sprite} tags={{ title: 'Start' }} />);
  expect(app.text()).toBe('a');
  await app.rerender(<AsciiCanvas sprite={sprite} tags={{ mood: 'none' }} loop />);
  expect(app.text()).toBe('');
});

test.each([
  [1, 'b'],
  [9, 'c'],
  [-1, 'a'],
  [Number.NaN, 'a'],
])('frame %d is %s, and stays', async (frame, text) => {
  const app = await renderTest(<AsciiCanvas sprite={sprite} frame={frame} />);
  expect([app.text(), app.pendingTimers()]).toEqual([text, 0]);
});

test('the map of a channel comes before the one for both', async () => {
  const app = await renderTest(
    <AsciiCanvas sprite={sprite} colorMap={{ '#FF0000': 'green' }} backgroundMap={{ '#ff0000': 'blue' }} />,
  );
  expect(app.cell(0, 0)).toMatchObject({ color: 'green', backgroundColor: 'blue' });
});

test('wide characters show with their colours, whether or not the row leaves room for them', async () => {
  const content = ['(日本)', '日 本 x'];
  const sprite = parseSprite({ frames: [{ content, colors: { foreground: { '2,0': '#ff0000' } } }] });
  const app = await renderTest(<AsciiCanvas sprite={sprite} />);
  expect([app.text(), app.cell(3, 0).color]).toEqual(['(日本)\n日本x', '#ff0000']);
  await app.rerender(<AsciiCanvas cells={[['😀', '日', 'a']]} />);
  expect(app.text()).toBe('😀日a');
});
