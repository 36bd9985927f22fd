// The default theme's contrasts, judged from the cells that widgets draw.
import fc from 'fast-check';
import { Box, defaultTokens, Text, toRgb, useTerminalColors } from 'tessera-tui';
import { Gauge, List, Panel, Select, StatusBar, Table, TextArea, TextInput } from 'tessera-tui/components';
import { createEditorBuffer, DiffView, Editor, Markdown, prepareCode } from 'tessera-tui/documents';
import { renderTest } from 'tessera-tui/testing';
import { contrast, defineTheme, getTheme, listThemes, ThemeProvider, useTheme } from 'tessera-tui/theme';
import { PALETTES } from './support/palettes.js';
import { runs } from './support/runs.js';

const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const NAMES = [...HUES, 'gray', ...HUES.slice(1).map((hue) => `${hue}Bright`)];
const TEXT_TOKENS = Object.keys(defaultTokens).filter((token) => !/^(bg|border)\./.test(token));
const isQuiet = (token) => /muted|dim|comment|line_number/.test(token);

// What may be muted is written with q and digits alone. All other letters are text.
const tokens = (
  <Text>
    {TEXT_TOKENS.map((token) => (
      <Text key={token} color={token}>
        {isQuiet(token) ? 'q' : 'x'}
      </Text>
    ))}
  </Text>
);
const WIDGETS = (
  <Box flexDirection="column">
    <List items={['item0', 'item1', 'plain']} autoFocus />
    <List items={['first', 'second']} />
    <Table
      header={false}
      zebra
      columns={[{ key: 'name' }]}
      rows={[{ name: 'one' }, { name: 'two' }, { name: 'six' }]}
    />
    <TextInput borderStyle="round" borderTitle="qq" placeholder="qq" />
    <DiffView language="js" before={'let a = "old"; // qq\n'} after={'let a = f(1); // qq\n'} />
    <Markdown>{'Some `code`\n\n```js\nreturn f("s"); // qq\n```'}</Markdown>
    <StatusBar left="status" />
    {['bg.base', 'bg.panel', 'bg.code', 'bg.highlight'].map((token) => (
      <Panel key={token} borderStyle={false} backgroundColor={token}>
        {tokens}
        <Text>plain</Text>
      </Panel>
    ))}
  </Box>
);
const SIZE = { columns: 28, rows: 30 };

const shown = (color, own, { palette }) => palette[NAMES.indexOf(color)] ?? color ?? own;

/** The letters on the screen that have less contrast than they should. */
function faintLetters(app, colors, [forText, forMuted] = [4.5, 3]) {
  const faint = [];
  app.lines().forEach((line, y) => {
    for (const { 0: char, index: x } of line.matchAll(/[a-z\d]/gi)) {
      const { color, backgroundColor, dimColor } = app.cell(x, y);
      const ratio = contrast(
        shown(color, colors.foreground, colors),
        shown(backgroundColor, colors.background, colors),
      );
      if (dimColor || ratio < (/[q\d]/.test(char) ? forMuted : forText))
        faint.push(`${char} in "${line}": ${color} on ${backgroundColor} has ${ratio.toFixed(2)}`);
    }
  });
  return faint;
}

const backgroundAt = (app, text) => app.cell(app.find(text).x, app.find(text).y).backgroundColor;

beforeAll(() => prepareCode('return f("s"); // qq', 'js'));

describe.each(['truecolor', '256'])('with %s colours', (colorDepth) => {
  let app;
  beforeAll(async () => {
    app = await renderTest(WIDGETS, { ...SIZE, colorDepth });
    await app.mouseMove('item1');
  });
  afterAll(() => app.unmount());

  test.each(Object.keys(PALETTES))('text reads on %s, and the selection bar and the stripes show', async (name) => {
    await app.setColorScheme('dark', PALETTES[name]);
    expect(faintLetters(app, PALETTES[name])).toEqual([]);
    const { background } = PALETTES[name];
    for (const text of ['item0', 'two'])
      expect(contrast(backgroundAt(app, text) ?? background, background)).toBeGreaterThan(1.04);
  });

  test('text reads on any palette', async () => {
    const color = fc
      .noBias(fc.integer({ min: 0, max: 0xffffff }))
      .map((hex) => `#${hex.toString(16).padStart(6, '0')}`);
    const palette = fc.array(color, { minLength: 16, maxLength: 16 });
    await fc.assert(
      fc.asyncProperty(fc.record({ foreground: color, background: color, palette }), async (colors) => {
        await app.setColorScheme('dark', colors);
        expect(faintLetters(app, colors)).toEqual([]);
      }),
      { ...runs(20), endOnFailure: true },
    );
  }, 600_000);
});

test.each(['Solarized Dark', 'iTerm2 Light'])('text reads on %s if only its background is told', async (name) => {
  const { palette: _, ...terminalColors } = PALETTES[name];
  expect(faintLetters(await renderTest(WIDGETS, { ...SIZE, terminalColors }), PALETTES[name])).toEqual([]);
});

test('with sixteen colours, all has a contrast of 3', async () => {
  const app = await renderTest(WIDGETS, { ...SIZE, colorDepth: '16' });
  for (const colors of Object.values(PALETTES)) {
    await app.setColorScheme('dark', colors);
    expect(faintLetters(app, colors, [3, 3])).toEqual([]);
  }
});

test.each(['truecolor', '256'])('with no answer and %s colours, all reads on dark and on light', async (colorDepth) => {
  const app = await renderTest(WIDGETS, { ...SIZE, colorDepth, terminalColors: {} });
  for (const name of ['iTerm2 Dark', 'iTerm2 Light']) expect(faintLetters(app, PALETTES[name], [3.6, 3.6])).toEqual([]);
  for (const name of ['Solarized Dark', 'Solarized Light', 'Dracula', 'Gruvbox Dark', 'Catppuccin Latte'])
    expect(faintLetters(app, PALETTES[name], [3, 3])).toEqual([]);
});

test('with no answer, the label of a gauge reads on its track', async () => {
  const app = await renderTest(<Gauge value={0} label="disk" />, { terminalColors: {} });
  expect(faintLetters(app, PALETTES['Solarized Dark'])).toEqual([]);
});

test('the tints differ from each other, and lie close to the background', async () => {
  const colors = PALETTES['Solarized Dark'];
  const app = await renderTest(WIDGETS, { ...SIZE, terminalColors: colors });
  await app.mouseMove('item1');
  const tints = ['item0', 'item1', 'first', 'two', '- let', 'old', '+ let', 'f(1'].map((text) =>
    backgroundAt(app, text),
  );
  expect(new Set(tints).size).toBe(tints.length);
  for (const tint of [...tints, backgroundAt(app, 'return')]) {
    expect(contrast(tint, colors.background)).toBeLessThan(1.45);
    expect(toRgb(tint).blue).toBeGreaterThan(0x2f);
  }
});

test('a colour of the palette is kept where it reads, and moved where it does not', async () => {
  const app = await renderTest(
    <Text color="warning">
      a<Text color="yellow">b</Text>
    </Text>,
    { terminalColors: PALETTES.Dracula },
  );
  expect(app.cell(0, 0).color).toBe('yellow');
  await app.setColorScheme('light', PALETTES['iTerm2 Light']);
  expect([app.cell(0, 0).color, app.cell(1, 0).color]).toEqual([expect.stringMatching(/^#(..)\1(00)$/), 'yellow']);
});

test('a change of colours renders only those who read them', async () => {
  const renders = [];
  const Plain = () => renders.push('plain') && <Text backgroundColor="bg.panel">a</Text>;
  const Themed = () => renders.push(useTheme().id) && null;
  const Reader = () => renders.push(useTerminalColors().background) && null;
  const app = await renderTest(
    <>
      <Plain />
      <Themed />
      <Reader />
      <ThemeProvider theme="nord">
        <Themed />
      </ThemeProvider>
    </>,
  );
  renders.length = 0;
  await app.setColorScheme('light', PALETTES['iTerm2 Light']);
  expect(renders).toEqual(['default', '#ffffff']);
  expect(contrast(app.cell(0, 0).backgroundColor, '#ffffff')).toBeLessThan(1.2);
  await app.setColorScheme('light', PALETTES['iTerm2 Light']);
  expect(renders).toHaveLength(2);
});

test('a theme inherits the derived colours, unless it has a background of its own', async () => {
  const inTheme = async (own) => {
    const theme = defineTheme({ tokens: { mine: 'success', ...own } });
    const app = await renderTest(
      <ThemeProvider theme={theme}>
        <Text color="mine" backgroundColor="bg.panel">
          a
        </Text>
      </ThemeProvider>,
    );
    return [app.cell(0, 0).color, app.cell(0, 0).backgroundColor];
  };
  expect(await inTheme({})).toEqual(['green', expect.stringMatching(/^#/)]);
  expect(await inTheme({ 'bg.base': '#ffffff' })).toEqual([defaultTokens.success, undefined]);
});

test('a colour that is not #rrggbb is refused', async () => {
  await expect(renderTest(null, { terminalColors: { background: 'black' } })).rejects.toThrow('#rrggbb, not "black"');
});

test('under every theme a title reads, and a placeholder does not look like a value', async () => {
  const buffer = createEditorBuffer('');
  const fields = (theme) => (
    <ThemeProvider theme={theme} fill>
      <Panel title="Panel">
        <TextInput borderStyle="round" borderTitle="Focused" defaultValue="Value" autoFocus />
      </Panel>
      <TextInput borderStyle="round" borderTitle="Other" placeholder="Input" />
      <TextArea placeholder="Area" />
      <Select options={[]} placeholder="Select" />
      <Editor buffer={buffer} placeholder="Editor" height={1} />
    </ThemeProvider>
  );
  const app = await renderTest(fields('default'), { columns: 24, rows: 14 });
  const at = (text) => app.cell(app.find(text).x, app.find(text).y);
  for (const { id } of await listThemes()) {
    await app.rerender(fields(id));
    expect(['Value', 'Input', 'Area', 'Select', 'Editor'].filter((text) => !at(text).italic)).toEqual(['Value']);
    if (id === 'default') continue;
    const base = getTheme(id).color('bg.base');
    const faint = ['Panel', 'Focused', 'Other', 'Input'].filter((text) => contrast(at(text).color ?? base, base) < 3.5);
    expect([id, faint]).toEqual([id, []]);
  }
});
