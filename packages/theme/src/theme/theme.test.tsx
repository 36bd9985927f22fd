import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { memo } from 'react';
import { Box, defaultTokens, renderToString, Text } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';
import {
  contrast,
  createGradient,
  darken,
  defineTheme,
  desaturate,
  Gradient,
  getTheme,
  lighten,
  listThemes,
  loadTheme,
  mix,
  paint,
  rainbow,
  Stylesheet,
  ThemeError,
  ThemeProvider,
  toCss,
  toShikiTheme,
  useTheme,
} from 'tessera-tui/theme';
import { builtInIds } from './built-in.js';

const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
process.env.XDG_CONFIG_HOME = folder;
afterAll(() => rmSync(folder, { recursive: true }));

function save(content, name = 'theme.toml') {
  const path = join(folder, name);
  writeFileSync(`${path}.new`, content);
  renameSync(`${path}.new`, path);
  return path;
}

describe('the contract', () => {
  const TOKENS = {
    text: 'primary secondary muted dim',
    bg: 'base panel code highlight selection',
    accent: 'primary secondary tertiary deep',
    border: 'focused unfocused',
    code: 'keyword function string number comment type line_number',
  };
  const tokens = [
    ...Object.entries(TOKENS).flatMap(([group, names]) => names.split(' ').map((name) => `${group}.${name}`)),
    'success',
    'error',
    'warning',
    'info',
  ];
  const styles =
    'keyword line_number selected active_selected focused_border unfocused_border success_style error_style warning_style info_style dimmed muted inline_code'.split(
      ' ',
    );
  const gradients = ['primary', 'warm', 'success_gradient', 'error_gradient', 'aurora'];

  test("there are 39 schemes, and a default theme in the terminal's own colours", () => {
    expect(new Set(builtInIds()).size).toBe(40);
    expect(getTheme('default').tokens).toEqual(defaultTokens);
    expect([defaultTokens['text.primary'], defaultTokens['bg.base']]).toEqual(['default', 'default']);
    expect(getTheme('catppuccin-mocha').color('accent.primary')).toBe('#cba6f7');
  });

  test.each(builtInIds())('%s has every token, style and gradient, and its text can be read', async (id) => {
    const theme = await loadTheme(id);
    expect([theme.tokens, theme.styles, theme.gradients].map((each) => Object.keys(each).sort())).toEqual(
      [tokens, styles, gradients].map((names) => names.toSorted()),
    );
    if (id === 'default') return;
    expect(Object.values(theme.tokens).join('')).toMatch(/^(#[\da-f]{6})+$/);
    expect(contrast(theme.color('bg.base'), '#000000') > 10).toBe(theme.variant === 'light');
    for (const [token, least] of [
      ['text.primary', 4.5],
      ['text.secondary', 4.5],
      ['text.muted', 3],
      ['text.dim', 2.5],
    ]) {
      for (const background of ['bg.base', 'bg.panel'])
        expect(contrast(theme.color(token), theme.color(background))).toBeGreaterThanOrEqual(least);
    }
    for (const { color, backgroundColor } of [theme.style('selected'), theme.style('active_selected')])
      expect(contrast(color, backgroundColor)).toBeGreaterThanOrEqual(4.5);
  });
});

describe('a theme file', () => {
  const SOURCE = `[meta]
name = "Thé"
variant = "light"
[palette]
both = "#AABBCC"
short = "#f00"
[tokens]
both = "#010203"
"accent.primary" = "both"
accent.secondary = "accent.primary"
extra = "short"
[styles]
mine = { fg = "both", bg = "short", crossed_out = true }
[gradients]
primary = ["both", "short"]
`;

  test('looks a token up in the palette first, and a style or a stop in the tokens first', async () => {
    const theme = await loadTheme(save(SOURCE));
    expect([theme.name, theme.id, theme.variant]).toEqual(['Thé', 'theme', 'light']);
    expect(['accent.primary', 'accent.secondary', 'extra', 'error'].map(theme.color)).toEqual([
      '#aabbcc',
      '#aabbcc',
      '#ff0000',
      defaultTokens.error,
    ]);
    expect([theme.style('mine'), theme.style('keyword')]).toEqual([
      { color: '#010203', backgroundColor: '#ff0000', strikethrough: true },
      { color: '#aabbcc', bold: true },
    ]);
    expect(theme.gradient('primary').stops).toEqual(['#010203', '#ff0000']);
  });

  test.each([
    ['a mark and CR LF', Buffer.from(`\ufeff${SOURCE.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${SOURCE}`, 'utf16le')],
  ])('loads the same with %s', async (_name, bytes) => {
    expect(JSON.stringify(await loadTheme(save(bytes)))).toBe(JSON.stringify(await loadTheme(save(SOURCE))));
  });

  test.each([
    ['[tokens]\na = "b"\nb = "a"', ':3: [tokens] b: The tokens form a cycle: a → b → a.'],
    [
      '[palette]\n\n[tokens]\n"text.dim" = "gry"',
      ':4: [tokens] text.dim: "gry" is neither a colour, nor in the palette, nor a token.',
    ],
    ['[palette]\nred = "#ff000"', ':2: [palette] red: "#ff000" is not a colour'],
    ['[styles]\nx = { fg = "nope" }', ':2: [styles] x: "nope" is neither'],
    ['[styles.x]\nblod = true', ':1: [styles] x: "blod" is not one of fg, bg, bold'],
    ['[gradients]\nwarm = []', ':2: [gradients] warm: A gradient needs at least one stop.'],
    ['[tokens]\nerror = 5', ':2: [tokens] error: Expected a string'],
    ['\n[token]\na = "red"', ':2: [token] token: A theme has only the tables'],
    ['[tokens]\nerror = "red', ':2:'],
    ['#'.repeat(1_000_001), ': It has 1000001 bytes, and the limit is 1000000.'],
  ])('names the file, the place and the cause (%#)', async (source, message) => {
    const path = save(source);
    await expect(loadTheme(path)).rejects.toThrow(path + message);
  });

  test("is found in the config folder, where the app's own wins and a broken one is listed as such", async () => {
    for (const app of ['tessera', 'mine']) mkdirSync(join(folder, app, 'themes'), { recursive: true });
    save('[meta]\nname = "Shared"', 'tessera/themes/My_Theme.toml');
    save('[meta]\nname = "Own"\nextends = "nord"', 'mine/themes/my-theme.toml');
    save('nonsense', 'mine/themes/broken.toml');
    expect((await loadTheme('my-theme')).name).toBe('Shared');
    expect((await loadTheme('my-theme', { app: 'mine' })).tokens).toEqual(getTheme('nord').tokens);
    expect((await listThemes({ app: 'mine' })).slice(40)).toMatchObject([
      { id: 'my-theme', name: 'Own' },
      { id: 'broken', error: expect.stringContaining('broken.toml:1:') },
    ]);
    await expect(loadTheme('nrod')).rejects.toThrow('There is no built-in theme "nrod"');
  });

  test.each([
    ['a theme', ThemeProvider, (note) => `# ${note}`],
    ['a stylesheet', Stylesheet, (note) => `/* ${note} */`],
  ])('%s warns of an encoding that is a guess, at first and after a save', async (_name, Provider, comment) => {
    const view = (src) => <Provider src={src} watch />;
    const size = { columns: 200 };
    const guessed = await renderTest(view(save(Buffer.from(comment('café'), 'latin1'))), size);
    await guessed.waitFor('theme.toml: Its encoding is guessed to be windows-1252.');
    await guessed.unmount();
    const app = await renderTest(view(save(comment('café'))), size);
    expect(app.text()).toBe('');
    save(Buffer.from(comment('thé'), 'latin1'));
    await app.waitFor('guessed to be windows-1252');
    await app.unmount();
  });

  test('restyles a running app when it is saved by renaming, and a broken save keeps the last good one', async () => {
    const errors = [];
    const themed = (color) => `[tokens]\nerror = "${color}"`;
    const app = await renderTest(
      <ThemeProvider src={save(themed('#111111'))} watch onError={(error) => errors.push(error.message)}>
        <Text color="error">x</Text>
      </ThemeProvider>,
    );
    expect(app.cell(0, 0).color).toBe('#111111');
    save(themed('#222222'));
    await app.waitFor(() => app.cell(0, 0).color === '#222222');
    save(themed('#2222z'));
    await app.waitFor(() => errors.length > 0);
    expect([app.cell(0, 0).color, errors]).toEqual(['#222222', [expect.stringContaining('theme.toml:2:')]]);
    await app.unmount();
  });
});

test('a theme that extends another changes what its tokens refer to', () => {
  const base = defineTheme({ palette: { brand: '#112233' }, tokens: { 'accent.primary': 'brand' }, variant: 'dark' });
  const derived = defineTheme({ extends: base, palette: { brand: 'rgb(1, 2, 3)' } });
  expect([derived.style('keyword').color, derived.variant]).toEqual(['#010203', 'dark']);
  expect(() => derived.color('nothing')).toThrow('The theme "Custom" has no token "nothing".');
});

describe('ThemeProvider', () => {
  const red = defineTheme({ tokens: { 'accent.primary': '#ff0000' } });
  const blue = defineTheme({ tokens: { 'accent.primary': '#0000ff', brand: '#000099' } });

  test('nests, and switches without rendering what is inside', async () => {
    let renders = 0;
    const Sample = memo(() => (
      <Box borderStyle="single" borderColor="accent.primary" width={4}>
        <Text>
          {++renders && 'a'}
          <Text color="accent.primary">b</Text>
        </Text>
      </Box>
    ));
    const view = (theme) => (
      <Box>
        <Sample />
        <ThemeProvider theme={theme}>
          <Sample />
          <ThemeProvider theme={blue}>
            <Sample />
          </ThemeProvider>
        </ThemeProvider>
      </Box>
    );
    const app = await renderTest(view(red));
    const colors = () => [0, 4, 6, 8].map((x) => app.cell(x, 1).color);
    expect(colors()).toEqual(['cyan', '#ff0000', '#ff0000', '#0000ff']);
    await app.rerender(view('nord'));
    expect([...colors(), renders]).toEqual(['cyan', '#88c0d0', '#88c0d0', '#0000ff', 3]);
  });

  test("a pair follows the terminal, and an app's defaults yield to the theme", async () => {
    const defaults = { tokens: { brand: 'accent.primary' } };
    const Brand = () => <Text color="brand">{useTheme().color('brand')}</Text>;
    const app = await renderTest(
      <ThemeProvider defaults={defaults}>
        <ThemeProvider theme={{ light: red, dark: blue }}>
          <Brand />
        </ThemeProvider>
      </ThemeProvider>,
      { colorScheme: 'light' },
    );
    expect([app.text(), app.cell(0, 0).color]).toEqual(['#ff0000', '#ff0000']);
    await app.setColorScheme('dark');
    expect([app.text(), app.cell(0, 0).color]).toEqual(['#000099', '#000099']);
  });
});

test('colours can be mixed', () => {
  expect([
    mix('#000', '#fff'),
    lighten('#800000', 0.5),
    darken('#80ff00', 0.25),
    desaturate('#ff0000', 1),
    mix('#123456', '#fff', -1),
  ]).toEqual(['#808080', '#c08080', '#60bf00', '#4c4c4c', '#123456']);
  expect(contrast('#000', '#fff')).toBeCloseTo(21);
  expect(() => lighten('accent.primary', 1)).toThrow('is not a colour');
});

test('a theme is exported as CSS, as a syntax theme, and as colour codes', () => {
  const nord = getTheme('nord');
  expect(toCss(nord)).toMatch(
    /^:root \{\n {2}--text-primary: #eceff4;\n.*--code-line-number: #.*--gradient-primary: linear-gradient\(to right, #88c0d0, #81a1c1\);.*\}\n$/s,
  );
  expect(toShikiTheme(nord).settings).toContainEqual({
    scope: expect.arrayContaining(['string']),
    settings: { foreground: '#a3be8c' },
  });
  expect([
    paint(nord, 'keyword', 'x', 'truecolor'),
    paint(nord, 'error', 'x', '16'),
    paint(nord, 'keyword', 'x', 'none'),
  ]).toEqual(['\x1b[1;38;2;136;192;208mx\x1b[22;39m', '\x1b[31mx\x1b[39m', 'x']);
});

describe('gradients', () => {
  test("run through their stops, and step between the terminal's own colours", () => {
    expect(createGradient(['#000000', '#ff0000', '#ffffff']).steps(5)).toEqual([
      '#000000',
      '#800000',
      '#ff0000',
      '#ff8080',
      '#ffffff',
    ]);
    expect([Number.NaN, 0.4, 0.6, 9].map(createGradient(['red', 'blue']).at)).toEqual(['red', 'red', 'blue', 'blue']);
    expect([rainbow(1).at(0) === rainbow(1).at(1), rainbow(1).at(0) === rainbow(2).at(0)]).toEqual([true, false]);
  });

  test('move on by a step for each character, however long the line is', async () => {
    const app = await renderTest(
      <Gradient colors={['#000000', '#ffffff']} step={0.5}>
        {'abcde\nab'}
      </Gradient>,
    );
    expect([0, 1, 2, 3, 4].map((x) => app.cell(x, 0).color)).toEqual([
      '#000000',
      '#808080',
      '#ffffff',
      '#808080',
      '#000000',
    ]);
    expect(app.cell(1, 1).color).toBe('#808080');
  });

  test('colour text by grapheme, keep its other styles, and flow', async () => {
    const view = (animate) => (
      <Gradient colors={['#000000', '#ffffff']} animate={animate} duration={1000}>
        a<Text bold>👨‍👩‍👧</Text>
        {'e\u0301'}
      </Gradient>
    );
    const app = await renderTest(view(false));
    expect([0, 1, 3].map((x) => app.cell(x, 0))).toMatchObject([
      { color: '#000000' },
      { char: '👨‍👩‍👧', color: '#808080', bold: true },
      { char: 'e\u0301', color: '#ffffff' },
    ]);
    expect(app.pendingTimers()).toBe(0);
    await app.rerender(view(true));
    await app.advance(500);
    expect([0, 3].map((x) => app.cell(x, 0).color)).toEqual(['#ffffff', '#000000']);
  });

  test.each([
    ['by itself', (flowing) => flowing],
    ['within a text', (flowing) => <Text>a {flowing}</Text>],
  ])('rest while out of view: %s', async (_where, place) => {
    const view = (above) => (
      <Box height={2} overflow="hidden" flexDirection="column">
        <Box height={above} flexShrink={0} />
        <Box flexShrink={0}>{place(<Gradient animate>flow</Gradient>)}</Box>
      </Box>
    );
    const app = await renderTest(view(0));
    expect(app.pendingTimers()).toBe(1);
    await app.rerender(view(5));
    expect(app.pendingTimers()).toBe(0);
    await app.rerender(view(1));
    expect(app.pendingTimers()).toBe(1);
  });
});

describe('errors can be told apart', () => {
  const path = join(folder, 'faulty.toml');
  test.each([
    ['syntax', 'a = ', {}],
    ['invalid', '[meta]\nvariant = "dim"', { line: 2, section: 'meta', key: 'variant' }],
    ['invalid', '[gradients]\nwarm = []', { key: 'warm' }],
    ['bad-color', '[tokens]\nerror = "#12"', { line: 2, section: 'tokens', key: 'error' }],
    ['bad-color', '[palette]\nsea = "wet"', { key: 'sea' }],
    ['unknown-reference', '[styles]\nmuted = { fg = "sea" }', { key: 'muted' }],
    ['unknown-reference', '[meta]\nextends = "nort"', { key: 'extends' }],
    ['cycle', '[tokens]\na = "b"\nb = "a"', { section: 'tokens' }],
  ])('%s: %j', async (kind, text, place) => {
    writeFileSync(path, text);
    const error = await loadTheme(path).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ThemeError);
    expect(error).toMatchObject({ kind, path, ...place });
  });

  test('what is missing or cannot be read', async () => {
    await expect(loadTheme('nort')).rejects.toMatchObject({ kind: 'not-found' });
    await expect(loadTheme(`${path}.gone`)).rejects.toMatchObject({ kind: 'not-found', code: 'ENOENT' });
    await expect(loadTheme(`${folder}/`)).rejects.toMatchObject({ kind: 'unreadable' });
    expect(() => getTheme('nord').color('sea')).toThrow(ThemeError);
    expect(() => renderToString(<ThemeProvider src={`${path}.gone`} />)).toThrow(ThemeError);
  });
});

test('toCss writes a class for each style, whatever its name', () => {
  const theme = defineTheme({
    tokens: { 'bg.base': '#111111' },
    styles: { 'a_b{': { color: '#ff0000', inverse: true, bold: true, underline: 'curly', strikethrough: true } },
  });
  const body =
    'color: #111111;\n  background-color: #ff0000;\n  font-weight: bold;\n  text-decoration: underline line-through wavy;';
  expect(toCss(theme, ':root', { classes: true })).toContain(`\n.theme-a-b\\00007b {\n  ${body}\n}\n`);
  expect(toCss(theme, '.x, .y', { classes: true, classPrefix: '1' })).toContain(':is(.x, .y) .\\000031selected {');
  expect(toCss(theme).match(/{/g)).toHaveLength(1);
});
