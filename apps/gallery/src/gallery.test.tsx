import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { useState } from 'react';
import { Box, Text, useApp, useInput, useTerminalColors, useWindowSize } from 'tessera-tui';
import { Button, TextInput } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { getTheme } from 'tessera-tui/theme';
import { globSync } from 'tinyglobby';
import { Gallery } from './gallery.js';
import { findPage } from './manual.js';
import { SHOWCASES } from './showcases.js';

function Keys() {
  useInput((input) => {
    throw new Error(`no ${input}`);
  });
  return <Text color="#ff8700">fragile</Text>;
}

const files = [
  {
    path: 'button.stories.tsx',
    source: "export const Plain = { args: { children: 'Press me' } };\nexport const Other = {};",
    exports: {
      default: {
        title: 'Input/Button',
        component: Button,
        args: { autoFocus: true },
        argTypes: { onPress: { action: true } },
      },
      Plain: { args: { children: 'Press me' } },
      Other: { args: { children: 'Another' } },
    },
  },
  { path: 'keys.stories.tsx', source: '', exports: { default: { title: 'Misc/Keys' }, Fragile: { render: Keys } } },
];

async function open(initialId, shown = files) {
  const app = await renderTest(
    <Gallery
      source={{ get: () => shown, subscribe: () => () => {} }}
      initialId={initialId}
      initialTheme={getTheme('default')}
    />,
    { columns: 100, rows: 24, alternateScreen: true },
  );
  await app.waitFor(() => /ms · \d+ B/.test(app.text()));
  return app;
}

const onStage = (app, text) => () =>
  app
    .lines()
    .slice(1, 10)
    .some((line) => line.slice(30).includes(text));

test('the list and its search choose the live story', async () => {
  const app = await open();
  await app.waitFor(onStage(app, 'Press me'));
  await app.press('down');
  await app.waitFor(onStage(app, 'Another'));
  await app.type('/frag');
  await app.waitFor(onStage(app, 'fragile'));
  expect(app.text()).not.toContain('Button ·');
});

test('the story takes keys and clicks until it is left, and its callbacks are logged', async () => {
  const app = await open();
  await app.click('Log');
  await app.press('escape', 'enter', 'q', 'enter');
  await app.waitFor('onPress(');
  await app.click('Press me');
  await app.advance(100);
  await app.waitFor(() => app.text().match(/onPress\(/g).length === 2);
  await app.press('ctrl+]', 'down');
  await app.waitFor(onStage(app, 'Another'));
});

test('a control edits an arg, and the source is that of the story alone', async () => {
  const app = await open();
  await app.click(app.find('children').x + 40, app.find('children').y);
  await app.type('!');
  await app.waitFor(onStage(app, 'Press me!'));
  await app.click('Source');
  expect([app.text().includes('export const Plain'), app.text().includes('export const Other')]).toEqual([true, false]);
});

test('the theme, the size and the colour depth can be switched', async () => {
  const app = await open('misc-keys--fragile');
  const color = () => onStage(app, 'fragile')() && app.cell(app.find('fragile').x, app.find('fragile').y).color;
  await app.waitFor(() => color() === '#ff8700');
  await app.press('c');
  await app.waitFor(() => color() === 'ansi256(208)');
  await app.press('s', 's', 's', 's');
  await app.waitFor(() => app.text().includes('1×1') && !onStage(app, 'fr')());
  await app.type('tnord');
  await app.waitFor(() => app.cell(0, 23).backgroundColor !== undefined && app.text().includes('Nord'));
  await app.press('enter');
  expect(app.cell(0, 23).backgroundColor).toBe(getTheme('nord').color('bg.base'));
});

test('a story that throws shows its error, and the gallery goes on', async () => {
  const app = await open('misc-keys--fragile');
  await app.press('enter', 'x');
  await app.waitFor('Error: no x');
  await app.press('up');
  await app.waitFor(onStage(app, 'Another'));
});

test('the log does not tell a masked text', async () => {
  const Secret = { args: { mask: true, autoFocus: true, onChange() {} } };
  const exports = { default: { component: TextInput }, Secret };
  const app = await open(undefined, [{ path: 'input.stories.tsx', source: '', exports }]);
  await app.click('Log');
  await app.press('escape', 'enter', 'x');
  await app.waitFor("onChange('•••')");
});

const root = process.cwd();
const fileOf = (stories, path = 'a.stories.tsx') => [{ path, source: '', exports: stories }];
const show = (shown, options = {}, source = {}) =>
  renderTest(
    <Gallery source={{ get: () => shown, subscribe: () => () => {}, ...source }} initialTheme={getTheme('default')} />,
    { columns: 80, rows: 24, alternateScreen: true, ...options },
  );

/** Fills its window, with its size in the first cells and a mark in the last. */
function Corners() {
  const { columns, rows } = useWindowSize();
  return (
    <Box width={columns} height={rows}>
      <Text>{`@${columns},${rows}`}</Text>
      <Text position="absolute" right={0} bottom={0}>
        ¶
      </Text>
    </Box>
  );
}

test('a story is told the size of what shows of it, at each size of the window and of the stage', async () => {
  const app = await show(fileOf({ Corners: { render: Corners, parameters: { columns: 70, rows: 16 } } }));
  const isTrue = () => {
    const [, columns, rows] = /@(\d+),(\d+)/.exec(app.text()) ?? [];
    if (!columns || !app.text().includes('¶')) return false;
    const [first, last] = [app.find('@'), app.find('¶')];
    return (
      `${last.x - first.x + 1}×${last.y - first.y + 1}` === `${columns}×${rows}` &&
      app.text().includes(`${columns}×${rows}`)
    );
  };
  for (const _size of ['fit', 'story', '40×10']) {
    for (const size of [
      [80, 24],
      [120, 40],
      [60, 20],
    ]) {
      await app.resize(...size);
      await app.waitFor(isTrue);
    }
    await app.press('s');
  }
});

test('a story that needs more room than the stage has says so', async () => {
  const lines = (count) => () => Array.from({ length: count }, (_, line) => <Text key={line}>line {line}</Text>);
  const app = await show(
    fileOf({
      Tall: lines(30),
      Wide: () => (
        <Box>
          <Box width={70} flexShrink={0}>
            <Text>wide</Text>
          </Box>
        </Box>
      ),
      Large: { render: lines(1), parameters: { columns: 78, rows: 8 } },
      Fitting: { render: lines(19), parameters: { columns: 60, rows: 19 } },
    }),
  );
  await app.waitFor(/line 0.*Cut off/s);
  await app.press('down');
  await app.waitFor(/wide.*Cut off/s);
  await app.press('down');
  await app.waitFor('Made for 78×8');
  await app.press('down');
  await app.waitFor(/line 18.* ms · /s);
});

test("a story has the terminal's colours from its first frame, and follows a change of them", async () => {
  const seen = new Set();
  function Colors() {
    const { background, palette } = useTerminalColors();
    seen.add(`${background} ${palette[4]}`);
    return null;
  }
  const colors = (background, blue) => ({ foreground: '#839496', background, palette: Array(16).fill(blue) });
  const app = await show(fileOf({ Colors }), { terminalColors: colors('#002b36', '#268bd2') });
  await app.waitFor(' ms · ');
  expect([...seen]).toEqual(['#002b36 #268bd2']);
  await app.setColorScheme('light', colors('#fdf6e3', '#005f87'));
  await app.waitFor(() => seen.has('#fdf6e3 #005f87'));
});

test('the mouse alone opens a component, runs a hint and goes back to the welcome page', async () => {
  const app = await show(files, { columns: 130 }, { root });
  await app.doubleClick('stories');
  await app.click('Keys');
  await app.waitFor('fragile');
  await app.click('Button');
  await app.waitFor('Press me');
  await app.click('size');
  await app.waitFor('story · 60×12');
  await app.click('Tessera');
  expect(app.text()).toContain('Start here');
});

describe('Tab', () => {
  const stories = {
    default: { args: { flag: true } },
    Buttons: () =>
      ['one', 'two'].map((name) => (
        <Button key={name} onPress={() => pressed.push(name)}>
          {name}
        </Button>
      )),
    Greedy: () => (
      <Box focusable autoFocus onKeyDown={(key) => key.stopPropagation()}>
        <Text>greedy</Text>
      </Box>
    ),
  };
  const pressed = [];
  const isInStory = (app) => app.text().includes('leave the story');

  test('goes round the gallery, through the controls and past a story that takes all keys', async () => {
    const app = await show(fileOf(stories));
    await app.press('down');
    await app.waitFor('greedy');
    await app.press('tab', 'tab');
    expect(app.text()).toContain('Space toggle');
    await app.press('tab');
    expect(app.text()).toContain('Enter try');
    for (const key of ['ctrl+]', 'f6']) {
      await app.press('enter');
      expect(isInStory(app)).toBe(true);
      await app.press(key);
      expect(app.text()).toContain('Enter try');
    }
  });

  test('visits the stops of a story and then leaves it, as Shift+Tab and Escape do', async () => {
    const app = await show(fileOf(stories));
    await app.waitFor('two');
    await app.press('enter', 'tab', 'enter', 'tab', 'enter');
    await app.waitFor(() => pressed.join() === 'one,two');
    expect(isInStory(app)).toBe(true);
    await app.press('tab');
    await app.waitFor(() => !isInStory(app));
    for (const key of ['shift+tab', 'escape']) {
      await app.press('escape', 'enter', key);
      await app.waitFor('Enter try');
    }
  });
});

test('a story starts with the keys of its parameters, once', async () => {
  let starts = 0;
  function Quitter() {
    const { exit } = useApp();
    const [start] = useState(() => ++starts);
    useInput(() => exit());
    return <Text>start {start}</Text>;
  }
  const app = await show(fileOf({ Quitter: { render: Quitter, parameters: { keys: ['x'] } } }));
  await app.waitFor('start 2');
});

test('Down and Up pass through every story, and Left and Right through the components', async () => {
  const pair = (title) => fileOf({ default: { title }, One: () => null, Two: () => null });
  const app = await show([...pair('A/First'), ...pair('B/Second')]);
  const visited = [];
  for (const key of ['down', 'down', 'up', 'right', 'left']) {
    await app.press(key);
    visited.push(/\w+ · \w+/.exec(app.lines()[0])[0]);
  }
  expect(visited).toEqual(['First · Two', 'Second · One', 'First · Two', 'Second · One', 'First · One']);
});

describe('the manual', () => {
  test("each of Tessera's stories finds its page", () => {
    const paths = globSync('{packages,apps}/*/src/**/*.stories.tsx');
    const titles = paths.map((path) => /export default \{\s+title: '(.+?)'/.exec(readFileSync(path, 'utf8'))[1]);
    const pages = Object.fromEntries(titles.map((title) => [title, findPage({ title, path: '' }, root)]));
    expect(titles.filter((title) => !pages[title]?.path.startsWith(join(root, 'docs')))).toEqual([]);
    const heading = ({ text, line }) => text.split('\n')[line - 1];
    expect([heading(pages['Input/TextInput']), heading(pages['Effects/Timeline'])]).toEqual([
      '# TextInput',
      expect.stringMatching(/^## .*Timeline/i),
    ]);
  });

  test("a user's story has the page beside its file, which m enlarges, and which stands beside the source if there is room", async () => {
    const folder = mkdtempSync(join(tmpdir(), 'gallery-'));
    writeFileSync(join(folder, 'a.md'), `See [that](b.md#c), \`list[0]()\`.\n\n${'more\n\n'.repeat(6)}The end`);
    const [file] = fileOf({ Hello: () => <Text>on stage</Text> }, join(folder, 'a.stories.tsx'));
    const app = await show([{ ...file, source: 'the source' }]);
    rmSync(folder, { recursive: true });
    await app.waitFor(/on stage.*See that, list\[0\]\(\)\./s);
    await app.press('m');
    expect([app.text().includes('The end'), app.text().includes('on stage')]).toEqual([true, false]);
    await app.press('escape');
    await app.resize(140, 40);
    await app.waitFor(/on stage.*See that[^\n]*the source/s);
  });
});

describe('the welcome page', () => {
  const welcome = (options) => show(files, options, { root });

  test.each([
    [80, 24],
    [60, 20],
    [130, 40],
  ])('at %i×%i it lists every showcase, and leads to the stories and back', async (columns, rows) => {
    const app = await welcome({ columns, rows });
    for (const { name, summary } of SHOWCASES) expect(app.text()).toContain(`${name.padEnd(8)} ${summary}`);
    await app.press('enter');
    await app.waitFor('Press me');
    await app.press('escape');
    expect(app.text()).toContain('Start here');
  });

  test('it moves only while it is watched, and not for reduced motion', async () => {
    const moves = async (app) => {
      const before = app.text().split('\n').slice(0, 6).join();
      await app.advance(500);
      return app.text().split('\n').slice(0, 6).join() !== before;
    };
    const app = await welcome();
    expect(await moves(app)).toBe(true);
    await app.send('\x1b[O');
    expect(await moves(app)).toBe(false);
    await app.send('\x1b[I');
    expect(await moves(app)).toBe(true);
    await app.click('Motion');
    expect(await moves(app)).toBe(false);
    expect(await moves(await welcome({ reducedMotion: true }))).toBe(false);
  });

  test('it is plain ASCII where that is asked for', async () => {
    expect((await welcome({ asciiOnly: true, columns: 100, rows: 34 })).text()).toMatch(/^[\n -~]+$/);
  });
});
