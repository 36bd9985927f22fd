// Every story, at three sizes, under random keys and clicks.
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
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

// At full size, the widgets are drawn with no colour and in ASCII, and must still read.
const widgetStories = new Set(
  collectStories(files.filter(({ path }) => path.includes(join('packages', 'components')))).map(({ id }) => id),
);
const PLAINEST = { asciiOnly: true, colorDepth: 'none' };

function expectReadable(app) {
  const symbols = app.text().match(/(?![\p{ASCII}\p{Emoji_Presentation}])[\p{S}\p{P}]/gu) ?? [];
  expect([...new Set(symbols)]).toEqual([]);
}

const focusOf = (app) =>
  app
    .tree()
    .split('\n')
    .findIndex((line) => /\bfocused\b/.test(line));
const lookOf = (app) => JSON.stringify([app.snapshot({ styles: true }), app.cursor()]);

async function expectFocusToShow(app, key) {
  const [focus, look] = [focusOf(app), lookOf(app)];
  await app.press(key);
  if (focusOf(app) !== focus) expect(lookOf(app)).not.toBe(look);
}

test('the ids are unique', () => {
  expect(new Set(stories.map(({ id }) => id)).size).toBe(stories.length);
});

test.each(stories.map((story, index) => [story.id, story, index]))('%s', async (_id, story, index) => {
  for (const [columns, rows] of [
    [80, 24],
    [20, 5],
    [1, 1],
  ]) {
    const isPlain = columns === 80 && widgetStories.has(story.id);
    const app = await renderTest(<story.View args={story.args} />, {
      columns,
      rows,
      alternateScreen: !story.parameters.inline,
      ...(isPlain && PLAINEST),
    });
    if (columns === 80)
      await app.waitFor(() => app.text() !== '' || app.cell(0, 0).backgroundColor || story.parameters.advance, 30_000);
    if (isPlain) {
      await app.press(...(story.parameters.keys ?? []));
      expectReadable(app);
      // No rule stops short of a border. The line just above a bottom border is a scrollbar.
      expect(app.text()).not.toMatch(/(\| ?-{6}|-{6} ?\|).*\n(?!\+-)/);
      await expectFocusToShow(app, 'tab');
    }
    for (const { kind, key, x, y, by } of fc.sample(action, { seed: SEED + index + columns, numRuns: STEPS })) {
      const place = { x: x % columns, y: y % rows };
      if (kind === 'key') await app.press(key);
      else if (kind === 'click') await app.click(place, { button: by === 3 ? 'right' : 'left' });
      else if (kind === 'drag')
        await app.drag(place, { x: Math.abs(x + 5 * by) % columns, y: Math.abs(y + by) % rows });
      else if (kind === 'wheel') await app.wheel(place, by);
      else await app.advance(50);
      if (isPlain) expectReadable(app);
    }
    await app.unmount();
    expect(app.writes().join('')).not.toContain('Tessera: ');
    expect(app.pendingTimers()).toBe(0);
  }
});
