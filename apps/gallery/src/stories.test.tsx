// Every story, at three sizes, under random keys and clicks.
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import fc from 'fast-check';
import { renderTest } from 'tessera-tui/testing';
import { collectStories } from './stories.js';

const SEED = Number(process.env.SEED ?? 2026);
const STEPS = Number(process.env.STEPS ?? 12);
const KEYS =
  'tab tab shift+tab up down down left right home end pageup pagedown enter enter space escape backspace delete a j 5 / 語 ctrl+a shift+left f10'.split(
    ' ',
  );

const paths = ['packages', 'apps']
  .flatMap((group) => readdirSync(group).map((name) => resolve(group, name, 'src')))
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => resolve(folder, file)))
  .filter((path) => path.endsWith('.stories.tsx'));
const files = [];
for (const path of paths) files.push({ path, source: '', exports: { ...(await import(path)) } });
const stories = collectStories(files);

const action = fc.record({
  kind: fc.constantFrom('key', 'key', 'key', 'click', 'drag', 'wheel', 'wait'),
  key: fc.constantFrom(...KEYS),
  x: fc.nat(79),
  y: fc.nat(11),
  by: fc.integer({ min: -3, max: 3 }),
});

test('the ids are unique', () => {
  expect(new Set(stories.map(({ id }) => id)).size).toBe(stories.length);
});

test.each(stories.map((story, index) => [story.id, story, index]))('%s', async (_id, story, index) => {
  for (const [columns, rows] of [
    [80, 24],
    [20, 5],
    [1, 1],
  ]) {
    const app = await renderTest(<story.View args={story.args} />, {
      columns,
      rows,
      alternateScreen: !story.parameters.inline,
    });
    if (columns === 80)
      await app.waitFor(() => app.text() !== '' || app.cell(0, 0).backgroundColor || story.parameters.advance);
    for (const { kind, key, x, y, by } of fc.sample(action, { seed: SEED + index + columns, numRuns: STEPS })) {
      const place = { x: x % columns, y: y % rows };
      if (kind === 'key') await app.press(key);
      else if (kind === 'click') await app.click(place, { button: by === 3 ? 'right' : 'left' });
      else if (kind === 'drag')
        await app.drag(place, { x: Math.abs(x + 5 * by) % columns, y: Math.abs(y + by) % rows });
      else if (kind === 'wheel') await app.wheel(place, by);
      else await app.advance(50);
    }
    await app.unmount();
    expect(app.writes().join('')).not.toContain('Tessera: ');
    expect(app.pendingTimers()).toBe(0);
  }
});
