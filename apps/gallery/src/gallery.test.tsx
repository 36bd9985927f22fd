import { Text, useInput } from 'tessera-tui';
import { Button, TextInput } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { getTheme } from 'tessera-tui/theme';
import { Gallery } from './gallery.js';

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
