import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { memo, useRef } from 'react';
import { Box, renderToString, StyleScope, Text } from 'tessera-tui';
import { List, ProgressBar, SearchPalette } from 'tessera-tui/components';
import { createEditorBuffer, Editor } from 'tessera-tui/documents';
import { renderTest } from 'tessera-tui/testing';
import { getTheme, Stylesheet, ThemeProvider, useCustomProperty } from 'tessera-tui/theme';
import { runs } from '../../../../test/support/runs.js';
import { Cascade } from './cascade.js';
import { parseStylesheet } from './parse-stylesheet.js';

const styled = (css, children, options) => renderTest(<Stylesheet css={css}>{children}</Stylesheet>, options);

const tree = (
  <Box id="app" className="outer wide" widget="Card">
    <Box className="inner">
      <Text id="label" className="a b" part="title big">
        x
      </Text>
    </Box>
  </Box>
);

test.each([
  ['Text { color: red }', 'red'],
  ['* { color: red } text { color: blue }', 'blue'],
  ['#label { color: red } .a.b { color: blue }', 'red'],
  ['.a { color: red } .b { color: blue }', 'blue'],
  ['.a { color: red !important } #label { color: blue }', 'red'],
  ['.a.c, #app Text { color: red }', 'red'],
  ['#app > Text { color: red }', undefined],
  ['.outer.wide > .inner > .b { color: red }', 'red'],
  ['.outer { color: red } .inner { color: blue }', 'blue'],
  ['Card::part(big) { color: red } List::part(big) { color: blue }', 'red'],
  [':root { color: red }', 'red'],
  ['@media only screen and (min-width: 1) { .a { color: red } }', 'red'],
  [':root { --a: var(--b); --b: red } .inner { --b: blue } Text { color: var(--a) }', 'red'],
  [':root { --c: red } .inner { --c: blue } Text { color: var(--c) }', 'blue'],
  ['Text { color: var(--none, var(--nor, rgb(1, 2, 3))) }', '#010203'],
  [':root .a { color: red } .a { color: blue }', 'red'],
  [':root Text { color: red } .a { color: blue }', 'red'],
  [':root .a { color: red } .a.b { color: blue }', 'blue'],
  ['#other#label { color: red }', undefined],
  ['#label#label { color: red } #label { color: blue }', 'red'],
  ['.a/* , */.b{color:rgb(1/**/2/* ) */3)}', '#010203'],
  ['.inner/**/>/**/.a { color: red }', 'red'],
  ['@media (min-width:/**/1) { .a { color: red } }', 'red'],
  ['.\\61 .\\000062 { c\\olor: r\\65 d }', 'red'],
  ['.x\\,.a { color: red }', undefined],
  ['Text { --\\61: red; color: VAR(--a) }', 'red'],
  ['Text { --hex: 123; color: #var(--hex) }', '#112233'],
  ['Text { COLOR: #ABC }', '#aabbcc'],
  ['Text { color: accent.primary }', 'cyan'],
  ['Text { color: var(--code-keyword) }', 'magenta'],
])('%s gives %s', async (css, color) => {
  expect((await styled(css, tree)).cell(0, 0).color).toBe(color);
});

const propsOf = (declarations) =>
  new Cascade([], parseStylesheet(`Box { ${declarations} }`, '').rules, getTheme('default'), (_, error) => {
    throw error;
  }).compute({ type: 'Box', parent: undefined, is: () => false }).style;

test.each([
  ['border-color: red; border-left-color: red; border-top: none; border: round', 'border-style: round'],
  ['border: round red; border: double', 'border-style: double'],
  ['border-color: red !important; border: round blue', 'border-style: round; border-color: red'],
  ['border: round; border-top: none; border: red', 'border-style: round; border-color: red'],
  ['blink: true; text-decoration: WAVY UNDERLINE', 'blink: false; strikethrough: false; underline: curly'],
  ['flex: 2 10ch', 'flex: 2 1 10'],
  ['flex: 50%', 'flex: 1 1 50%'],
  ['flex: AUTO 2 3', 'flex: 2 3 auto'],
  ['padding:1/**/2/* 3 */4', 'padding: 1 2 4'],
  ['--a:1;--b:2;padding:var(--a)var(--b)0', 'padding: 1 2 0'],
  ['--half: 50; width: var(--half)%', 'width: 50%'],
  ['width: 1e1CH', 'width: 10'],
])('%s is as %s', (one, other) => {
  expect(propsOf(one)).toEqual(propsOf(other));
});

test.each([
  ['"var(--a) var(--none)"', 'var(--a) var(--none)'],
  ['"a /* b */ c"', 'a /* b */ c'],
  ['"\\"\\2713  \\1F600\\\\ \\0 \\d800\\110000"', '"✓ 😀\\ \ufffd\ufffd\ufffd'],
  ['"one \\\r\ntwo"', 'one two'],
  ['var(--none, ":-) var(--a)")', ':-) var(--a)'],
  ['"CPU " var(--a)', 'CPU x'],
  ['CPU-var(--a) load', 'CPU-x load'],
])('the title %s reads %j', (value, title) => {
  expect(propsOf(`--a: x; border-title: ${value}`).borderTitle).toBe(title);
});

test('any text survives as an escaped class, a title and a custom property', () => {
  const hex = (letter) => `\\${letter.codePointAt(0).toString(16)} `;
  const letter = fc.oneof(
    fc.constantFrom(...'"\'\\/*(),;:{}.#!a0', 'var(--a)', '/*', '*/'),
    fc.constantFrom(...'é中😀'),
  );
  const property = fc.property(fc.array(fc.tuple(letter, fc.boolean()), { minLength: 1 }), (pieces) => {
    const text = pieces.map(([piece]) => piece).join('');
    const escaped = pieces
      .map(([piece, inHex]) => piece.replace(inHex ? /./gu : /\W/gu, inHex ? hex : '\\$&'))
      .join('');
    const quoted = `"${text.replace(/["\\]/g, '\\$&')}"`;
    for (const value of [quoted, `'${escaped}'`, `var(--none, ${quoted})`]) {
      const { rules } = parseStylesheet(`.${escaped}{ --a: ${value}; border-title: var(--a) }`, '');
      const element = { type: 'Box', className: text, parent: undefined, is: () => false };
      expect(new Cascade([], rules, getTheme('default'), () => {}).compute(element).style).toEqual({
        borderTitle: text,
      });
    }
  });
  fc.assert(property, runs(300));
});

test('a part that is drawn inside an inner widget is found under both, and under no other', async () => {
  const palette = (css) =>
    styled(
      css,
      <Box widget="Page">
        <SearchPalette items={['pear']} />
      </Box>,
    );
  for (const [css, color] of [
    ['SearchPalette::part(label) { color: red }', 'red'],
    ['Page > SearchPalette::part(label) { color: red }', 'red'],
    ['List::part(label) { color: red }', 'red'],
    ['Page::part(label), SearchPalette::part(item) { color: red }', undefined],
  ]) {
    const app = await palette(css);
    const { x, y } = app.find('pear');
    expect([css, app.cell(x, y).color === 'red']).toEqual([css, color === 'red']);
  }
  const app = await styled(
    'Editor::part(searchLabel) { color: red }',
    <Editor buffer={createEditorBuffer('')} height={5} autoFocus />,
  );
  await app.press('ctrl+f');
  const { x, y } = app.find('Find');
  expect(app.cell(x, y).color).toBe('red');
});

test('layout, border and text properties apply, below props', () => {
  const css = `
    .card { border: round red; border-title: "A b"; padding: 0 3; width: 100%; flex-direction: column; gap: 1 0; text-align: right }
    .card Text { text-overflow: ellipsis }`;
  const view = (props) =>
    renderToString(
      <Stylesheet css={css}>
        <Box className="card" {...props}>
          <Text>one</Text>
          <Text>two three</Text>
        </Box>
      </Stylesheet>,
      { columns: 13, colorDepth: 'none' },
    );
  expect(view()).toBe('╭─ A b ─────╮\n│     one   │\n│           │\n│   two …   │\n╰───────────╯');
  expect(view({ padding: 0, gap: 0, borderStyle: 'single', width: undefined })).toBe(
    '┌─ A b ─────┐\n│        one│\n│  two three│\n└───────────┘',
  );
});

test('states follow the pointer, the focus and the props', async () => {
  const css = `
    .item:hover { color: yellow } .item:active { color: red } .item:focus Text { font-weight: bold }
    .group:focus-within { font-style: italic } Text:disabled { text-decoration: line-through }`;
  const view = (disabled) => (
    <Stylesheet css={css}>
      <Box className="group" disabled={disabled}>
        <Box className="item" focusable>
          <Text>a</Text>
        </Box>
        <Text>b</Text>
      </Box>
    </Stylesheet>
  );
  const app = await renderTest(view(false), { alternateScreen: true, mouse: 'auto' });
  await app.mouseMove('a');
  expect(app.cell(0, 0)).toMatchObject({ color: 'yellow', bold: false });
  await app.mouseDown('a');
  expect([app.cell(0, 0), app.cell(1, 0)]).toMatchObject([
    { color: 'red', bold: true },
    { bold: false, italic: true },
  ]);
  await app.mouseUp(9, 9);
  await app.rerender(view(true));
  expect(app.cell(0, 0)).toMatchObject({ color: undefined, bold: false, italic: false, strikethrough: true });
});

test('a hover restyles only the nodes that it affects', async () => {
  const cascade = new Cascade(
    [],
    parseStylesheet('.row:hover { color: red }', '').rules,
    getTheme('default'),
    () => {},
  );
  const asked = [];
  const resolver = { reach: cascade.reach, style: (element) => asked.push(element.id) && cascade.style(element) };
  const rows = ['a', 'b', 'c'].map((id) => (
    <Box key={id} id={id} className="row">
      <Text>{id}</Text>
    </Box>
  ));
  const app = await renderTest(
    <StyleScope resolver={resolver} tracksPointer>
      <Box flexDirection="column">{rows}</Box>
    </StyleScope>,
    { alternateScreen: true },
  );
  asked.length = 0;
  await app.mouseMove('a');
  await app.mouseMove('b');
  expect([asked, app.cell(0, 1).color]).toEqual([['a', 'a', 'b'], 'red']);
});

test('a new class restyles the subtree, and nested sheets form one cascade', async () => {
  const view = (className) => (
    <Stylesheet css="#x { color: red } .on Text { font-weight: bold }">
      <Box className={className}>
        <Stylesheet css="Text { color: blue; font-style: italic }">
          <Text id="x">x</Text>
        </Stylesheet>
      </Box>
    </Stylesheet>
  );
  const app = await renderTest(view('off'));
  expect(app.cell(0, 0)).toMatchObject({ color: 'red', italic: true, bold: false });
  await app.rerender(view('on'));
  expect(app.cell(0, 0).bold).toBe(true);
});

test('media rules follow the size and the colour scheme, and tokens the theme', async () => {
  const css =
    '@media (max-width: 40) and (height > 5) { Text { font-weight: bold } } @media (prefers-color-scheme: light) { Text { color: success } }';
  const app = await renderTest(
    <ThemeProvider theme="nord">
      <Stylesheet css={css}>
        <Text>x</Text>
      </Stylesheet>
    </ThemeProvider>,
  );
  expect(app.cell(0, 0)).toMatchObject({ bold: false, color: undefined });
  await app.resize(40, 6);
  await app.setColorScheme('light');
  expect(app.cell(0, 0)).toMatchObject({ bold: true, color: '#a3be8c' });
});

test('a component reads custom properties, of the root and of its own element', async () => {
  function Label(props) {
    const ref = useRef(null);
    return (
      <Box ref={ref} {...props}>
        <Text>
          {useCustomProperty('--label')} {useCustomProperty('--label', ref)}
        </Text>
      </Box>
    );
  }
  const app = await styled(':root { --label: "all" } #cpu:focus { --label: \'C P U\' }', <Label id="cpu" focusable />);
  expect(app.text()).toBe('all all');
  await app.press('tab');
  expect(app.text()).toBe('all C P U');
});

test.each([
  ['Text {\n  colour: red }', '2:3: There is no property "colour".'],
  ['Text { color: redd }', '1:8: color: expected a colour or one of the theme\'s tokens, not "redd".'],
  ['Box { width: 10px }', '1:7: width: expected a number of cells, a percentage or auto, not "10px".'],
  ['Box { padding: var(--gap) }', '1:7: The variable --gap is not defined.'],
  [':root { --a: var(--b);\n--b: var(--a) }', '2:1: The variables form a cycle: --a → --b → --a.'],
  ['Box + Text { }', '1:1: The selector "Box + Text" has "+ Text", which is not supported.'],
  ['Box:first-child { }', '1:1: The selector "Box:first-child" has ":first-child", which is not one of'],
  [':root > .a { color: red }', '1:1: The selector ":root > .a" has ":root", which is no box.'],
  [':root { padding: 1 }', '1:9: :root is no box'],
  ['@media print { }', '1:1: The media query "print" is not supported.'],
  ['@import "other.css";', '1:1: @import is not supported'],
  ['\nText { color: red', '2:1: Unclosed block.'],
  [
    `:root { --v0: xxxxxxxxxx; ${Array.from({ length: 40 }, (_, n) => `--v${n + 1}: var(--v${n}) var(--v${n});`).join('')} }`,
    'grows past',
  ],
])('a fault is named with its place (%#)', (css, message) => {
  expect(() => renderToString(<Stylesheet css={css} />)).toThrow(/^\d/.test(message) ? `<css>:${message}` : message);
});

test('any selector is either refused with its place or can be matched', () => {
  const selector = fc
    .array(fc.constantFrom('Box', '.a', '#b', '>', ' ', '*', ':hover', ':root', '::part(x)', ':', '.', ',', '('), {
      maxLength: 8,
    })
    .map((pieces) => pieces.join(''));
  const property = fc.property(selector, (text) => {
    try {
      expect(
        renderToString(<Stylesheet css={`${text} { color: red }`}>{tree}</Stylesheet>, { colorDepth: 'none' }),
      ).toBe('x');
    } catch (error) {
      expect(error.message).toMatch(/^<css>:1:\d+: /);
    }
  });
  fc.assert(property, runs(300));
});

test('a watched file restyles the app, however it is saved, and a broken save is reported', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
  const path = join(folder, 'app.css');
  writeFileSync(path, Buffer.from('\ufeffText {\r\n color: red }', 'utf16le'));
  const app = await renderTest(
    <Stylesheet src={path} watch>
      <Text>x</Text>
    </Stylesheet>,
    { columns: 200 },
  );
  const color = () => app.cell(0, app.text().split('\n').length - 1).color;
  expect(color()).toBe('red');
  for (const next of ['blue', 'green']) {
    writeFileSync(`${path}~`, `Text { color: ${next} }`);
    renameSync(`${path}~`, path);
    await app.waitFor(() => color() === next);
  }
  writeFileSync(path, 'Text { color: ');
  await app.waitFor(`${path}:1:1: Unclosed block.`);
  expect(color()).toBe('green');
  writeFileSync(path, 'Text { color: yellow }');
  await app.waitFor(() => color() === 'yellow');
  rmSync(folder, { recursive: true });
  await app.waitFor('There is no such file.');
  mkdirSync(folder);
  for (const next of ['blue', 'green']) {
    writeFileSync(path, `Text { color: ${next} }`);
    await app.waitFor(() => color() === next);
  }
  await app.unmount();
  rmSync(folder, { recursive: true });
});

describe('accent-color', () => {
  const accented = (id: string) => (
    <Text id={id} color="accent.primary">
      {id}
    </Text>
  );

  test('is inherited, follows states, and leaves other colours alone', async () => {
    const css = ':root { accent-color: error } .pane:focus { accent-color: #00ff00 } #c { accent-color: auto }';
    const app = await styled(
      css,
      <Box className="pane" focusable>
        <Box>{accented('a')}</Box>
        <Text color="cyan">b</Text>
        {accented('c')}
      </Box>,
    );
    const colors = () => [0, 1, 2].map((x) => app.cell(x, 0).color);
    expect(colors()).toEqual(['red', 'cyan', 'cyan']);
    await app.press('tab');
    expect(colors()).toEqual(['#00ff00', 'cyan', 'cyan']);
  });

  test.each(['default', 'nord', 'solarized-light', 'ayu-light'])('colours the widgets in the theme %s', async (id) => {
    const widgets = (css: string) => (
      <ThemeProvider theme={id}>
        <Stylesheet css={css}>
          <List items={['one']} autoFocus borderStyle="round" />
          <ProgressBar value={1} />
        </Stylesheet>
      </ThemeProvider>
    );
    const app = await renderTest(widgets('List, ProgressBar { accent-color: #123456 }'), { columns: 12, rows: 5 });
    const { x, y } = app.find('one');
    expect([app.cell(0, 0), app.cell(x, y), app.cell(1, 3)].map(({ color }) => color)).toEqual(
      Array(3).fill('#123456'),
    );
    await app.rerender(widgets(''));
    expect(app.cell(x, y).color).toBe(id === 'default' ? 'cyan' : getTheme(id).style('active_selected').color);
  });
});

test('selectors find the components that the stylesheet is given, and no others', async () => {
  const Label = memo(({ children }: { children: string }) => <Text>{children}</Text>);
  const Card = ({ children }) => <Box focusable>{children}</Box>;
  const Titled = () => (
    <Card>
      <Label>a</Label>
      <Box>
        <Label>b</Label>
      </Box>
    </Card>
  );
  const Body = () => <Label>c</Label>;
  const app = await renderTest(
    <Stylesheet components={{ Card, Label, Titled }} css="Titled { padding-left: 1 } body { color: red }">
      <Stylesheet css="Card > Label { color: green } Card:focus Label { color: blue }">
        <Titled />
        <Body />
      </Stylesheet>
    </Stylesheet>,
  );
  const colors = () => ['a', 'b', 'c'].map((text) => app.cell(app.find(text).x, app.find(text).y).color);
  expect(app.text()).toBe(' ab\nc');
  expect(colors()).toEqual(['green', undefined, undefined]);
  await app.press('tab');
  expect(colors()).toEqual(['blue', 'blue', undefined]);
});
