// Every widget of every entry point, against the props that they all accept.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { jest } from '@jest/globals';
import { createElement, createRef, type ReactNode, useState } from 'react';
import { Box, type DOMElement, Text, useCommand } from 'tessera-tui';
import * as components from 'tessera-tui/components';
import * as documents from 'tessera-tui/documents';
import * as effects from 'tessera-tui/effects';
import * as graphics from 'tessera-tui/graphics';
import * as terminal from 'tessera-tui/terminal';
import { renderTest } from 'tessera-tui/testing';
import { defineTheme, Stylesheet } from 'tessera-tui/theme';
import { needs } from './support/needs.js';

const ALL = { ...components, ...documents, ...effects, ...graphics, ...terminal };
const rows = Array.from({ length: 40 }, (_, index) => `row ${index}`);
const text = rows.join('\n');
const child = <Text>child</Text>;
const useForm = () => components.useForm({ defaultValues: { name: '' } });
const useOnce = (create) => useState(create)[0];

interface Case {
  /** Its own props. This is called as a hook. */
  readonly own?: () => object;
  /** A part that shows some text. */
  readonly part?: string;
  /** It scrolls through `rows`, or through files. */
  readonly scrolls?: boolean;
  /** It takes children, which scroll if it is given `overflow`. */
  readonly holds?: boolean;
  /** Checks that its type or its nature rules out. */
  readonly except?: readonly string[];
  readonly needs?: string;
}

const sections = () => ({ items: [{ value: 'a', label: 'one', content: child }] });
const WIDGETS: Record<string, Case> = {
  Accordion: { own: sections, part: 'header' },
  AsciiCanvas: { own: () => ({ lines: ['abc'] }) },
  Badge: { own: () => ({ children: 'new' }), part: 'label' },
  BigText: { own: () => ({ children: 'A' }) },
  Breadcrumb: { own: () => ({ items: ['a', 'b'] }), part: 'current' },
  Button: { own: () => ({ children: 'Go' }), part: 'label' },
  Camera: {},
  Chart: { own: () => ({ series: [] }), part: 'empty' },
  Checkbox: { own: () => ({ children: 'Sure' }), part: 'label' },
  Code: { own: () => ({ children: 'let a' }), part: 'line' },
  CommandPalette: {
    own() {
      for (const label of rows) useCommand({ id: label, label, run() {} });
      return { open: true };
    },
    scrolls: true,
  },
  Composer: { own: () => ({ defaultValue: text }), part: 'prefix', scrolls: true },
  ContextMenu: { own: () => ({ items: ['a'] }), holds: true },
  DatePicker: { part: 'title' },
  DiffView: { own: () => ({ before: 'a\n', after: 'b\n' }), part: 'hunk' },
  Divider: { own: () => ({ label: 'or' }), part: 'label' },
  DocumentView: { own: () => ({ children: text, lineNumbers: 'source' }), part: 'gutter', scrolls: true },
  Editor: {
    own: () => ({ buffer: useOnce(() => documents.createEditorBuffer(text)), lineNumbers: true }),
    part: 'gutter',
    scrolls: true,
  },
  Effect: { holds: true },
  EffectTimeline: { own: () => ({ effect: useOnce(() => effects.fx.fadeIn(100)) }) },
  Field: { own: () => ({ form: useForm(), name: 'name', label: 'Name', children: () => child }), part: 'label' },
  FileTree: {
    own: () => ({ root: fileURLToPath(new URL('../docs/widgets', import.meta.url)), gitStatus: false }),
    part: 'selected',
    scrolls: true,
  },
  Form: { own: () => ({ form: useForm() }), holds: true },
  Gauge: { own: () => ({ value: 0.5 }), part: 'label' },
  Grid: { own: () => ({ columns: 1, children: child }), part: 'cell' },
  GridItem: { holds: true },
  GridSelector: { own: () => ({ options: rows, columns: 1 }), part: 'option', scrolls: true },
  Heatmap: { own: () => ({ data: [] }), part: 'empty' },
  Histogram: { own: () => ({ data: [] }), part: 'empty' },
  Image: { own: () => ({ src: 'missing.png', alt: 'alt' }) },
  Inspector: { own: () => ({ data: rows }), part: 'value', scrolls: true },
  KeyHelp: {
    own() {
      for (const [at, label] of rows.entries())
        useCommand({ id: label, label, key: `f12 ${String.fromCodePoint(0x4e00 + at)}`, run() {} });
      return { open: true };
    },
    part: 'label',
  },
  KeyHints: { own: () => ({ hints: [{ keys: 'q', label: 'quit' }] }), part: 'label' },
  Link: { own: () => ({ href: 'https://example.com', children: 'site' }), part: 'label' },
  List: { own: () => ({ items: rows }), part: 'item', scrolls: true },
  LogView: {
    own: () => ({
      defaultFollow: false,
      buffer: useOnce(() => {
        const buffer = new components.LogBuffer();
        buffer.push(text);
        return buffer;
      }),
    }),
    part: 'status',
    scrolls: true,
  },
  ManagedTerminal: { own: () => ({ command: 'cat' }), needs: 'cat' },
  Markdown: { own: () => ({ children: 'words' }), part: 'paragraph' },
  MenuBar: { own: () => ({ items: [{ label: 'File', submenu: ['a'] }] }), part: 'title' },
  Modal: { holds: true },
  // The first click of two opens the menu of a select, which takes the second.
  MultiSelect: { own: () => ({ options: ['a'] }), except: ['onDoubleClick'], part: 'placeholder' },
  NumberInput: { own: () => ({ placeholder: 'n' }), part: 'placeholder' },
  Panel: { own: () => ({ footer: 'end' }), part: 'footer', holds: true },
  PixelCanvas: { own: () => ({ draw() {} }) },
  Popover: { own: () => ({ anchor: { x: 0, y: 0 } }), holds: true },
  ProgressBar: { own: () => ({ value: 0.5 }), part: 'label' },
  RadioGroup: { own: () => ({ options: ['a'] }), part: 'label' },
  RowViewport: {
    own: () => ({
      rows: components.useVirtualRows({ count: rows.length }),
      children: (index) => <Text>{rows[index]}</Text>,
    }),
    scrolls: true,
  },
  ScrollView: { own: () => ({ children: <Text>{text}</Text> }), part: 'content', scrolls: true },
  Scrollbar: { own: () => ({ offset: 0, maxOffset: 5, viewport: 5 }), part: 'thumb' },
  SearchPalette: { own: () => ({ items: rows }), part: 'label', scrolls: true },
  Select: { own: () => ({ options: ['a'] }), except: ['onDoubleClick'], part: 'placeholder' },
  // Its picture is the background of its children.
  Shader: { except: ['padding'], own: () => ({ shader: useOnce(() => () => [1, 0, 0, 1]) }) },
  ShimmerText: { own: () => ({ children: 'wait' }), part: 'text' },
  Slider: { part: 'value' },
  Sparkline: { own: () => ({ data: [] }), part: 'empty' },
  Spinner: { own: () => ({ children: 'wait' }), part: 'label' },
  Splitter: { own: () => ({ children: [<Text key="a">a</Text>, <Text key="b">b</Text>] }), part: 'pane' },
  StatusBar: { own: () => ({ left: 'ready' }), part: 'left' },
  Switch: { own: () => ({ children: 'On' }), part: 'label' },
  Table: { own: () => ({ columns: [{ key: 'x' }], rows: rows.map((x) => ({ x })) }), part: 'header', scrolls: true },
  Tabs: { own: sections, part: 'tab' },
  Terminal: {
    own: () => ({
      screen: useOnce(() => {
        const screen = new terminal.TerminalScreen();
        screen.write(rows.join('\r\n'));
        return screen;
      }),
    }),
    scrolls: true,
    except: ['onScroll'],
  },
  TextArea: { own: () => ({ defaultValue: text, prefix: '>' }), part: 'prefix', scrolls: true },
  TextInput: { own: () => ({ placeholder: 'name' }), part: 'placeholder' },
  ThemeSelector: {
    own: () => ({ sample: false, themes: useOnce(() => rows.map((name) => defineTheme({ name }))) }),
    scrolls: true,
  },
  Tooltip: { own: () => ({ text: 'tip' }), holds: true },
  Transition: { own: () => ({ appear: false }), holds: true },
  Tree: { own: () => ({ items: rows.map((label) => ({ label })) }), part: 'selected', scrolls: true },
  Transcript: { own: () => ({ items: rows }), part: 'item', scrolls: true },
  VirtualList: { own: () => ({ items: rows }), part: 'item', scrolls: true },
};

/** The widgets of each role. Those that are `generic` only hold others, or have none until they open. */
const ROLES = {
  button: 'Button',
  checkbox: 'Checkbox',
  code: 'Code',
  combobox: 'MultiSelect SearchPalette Select ThemeSelector',
  dialog: 'CommandPalette KeyHelp Modal Popover',
  document: 'DiffView Markdown',
  form: 'Form',
  generic: 'ContextMenu Effect EffectTimeline GridItem RowViewport Tooltip Transition',
  grid: 'GridSelector',
  group: 'Accordion DatePicker Field Grid Splitter Tabs',
  heading: 'BigText',
  img: 'AsciiCanvas Camera Chart Heatmap Histogram Image PixelCanvas Shader Sparkline',
  link: 'Link',
  list: 'VirtualList',
  listbox: 'List',
  log: 'LogView Transcript',
  menubar: 'MenuBar',
  navigation: 'Breadcrumb',
  progressbar: 'Gauge ProgressBar',
  radiogroup: 'RadioGroup',
  region: 'DocumentView ManagedTerminal Panel ScrollView Terminal',
  scrollbar: 'Scrollbar',
  separator: 'Divider',
  slider: 'Slider',
  spinbutton: 'NumberInput',
  status: 'Badge ShimmerText Spinner StatusBar',
  switch: 'Switch',
  table: 'Inspector Table',
  textbox: 'Composer Editor TextArea TextInput',
  toolbar: 'KeyHints',
  tree: 'FileTree Tree',
};

/** Classes, and components that take no props of a box. */
const OTHERS = ['FocusMark', 'LogBuffer', 'Overlay', 'SearchMarks', 'TerminalScreen', 'TextBuffer'];
/** The entry points that export no component with the props of a box but `Box` itself. */
const WITHOUT_WIDGETS = ['.', './ink', './package.json', './prompts', './serve', './state', './testing', './theme'];

test('the table has every widget of every entry point', async () => {
  const { exports } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  const entries = Object.keys(exports).filter((entry) => !WITHOUT_WIDGETS.includes(entry));
  const names = (await Promise.all(entries.map((entry) => import(entry.replace('.', 'tessera-tui'))))).flatMap(
    Object.keys,
  );
  const widgets = new Set(names.filter((name) => /^[A-Z][a-z]/.test(name) && !OTHERS.includes(name)));
  expect([...widgets].sort()).toEqual(Object.keys(WIDGETS).sort());
});

const SIZE = { width: 36, height: 9, flexGrow: 0, flexShrink: 0 };
const SCREEN = { columns: 50, rows: 16, alternateScreen: true, mouse: true };
const HANDLERS =
  'onMouseEnter onMouseMove onMouseDown onMouseUp onClick onDoubleClick onContextMenu onWheel onMouseLeave onFocus onKeyDownCapture onKeyDown onPaste onBlur'.split(
    ' ',
  );

const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((app) => app.unmount())));

describe.each(Object.entries(WIDGETS))('%s', (name, widget) => {
  const Widget = (props): ReactNode =>
    createElement(ALL[name], { children: widget.holds ? child : undefined, ...widget.own?.(), ...props });
  const framed = (props): ReactNode => (
    <Stylesheet css="#it { border-style: double } .it { border-color: #010203 }">
      <Box flexDirection="column" alignItems="flex-start">
        <Widget {...SIZE} {...props} />
      </Box>
    </Stylesheet>
  );
  const checks = (check: string): boolean => !widget.except?.includes(check);
  const cellsOf = (app) =>
    app.lines().flatMap((_, y) => Array.from({ length: SCREEN.columns }, (_, x) => app.cell(x, y)));
  async function show(props, options = {}) {
    if (widget.needs) needs(widget.needs);
    const app = await renderTest(framed(props), { ...SCREEN, ...options });
    opened.push(app);
    if (widget.scrolls) await app.waitFor(() => /row \d|\.md/.test(app.text()));
    return app;
  }
  /** The box that the border is drawn around. */
  function frameOf(app) {
    const [start, end] = [app.find('╔'), app.find('╝')];
    return { ...start, width: end.x - start.x + 1, height: end.y - start.y + 1 };
  }

  test('layout, borders, ref, id, className and styles', async () => {
    const ref = createRef<DOMElement>();
    const styles = widget.part && { [widget.part]: { backgroundColor: '#040506' } };
    const props = { ref, id: 'it', className: 'it', borderTitle: 'T1', styles };
    const app = await show(props);
    const frame = frameOf(app);
    expect(frame).toMatchObject({ width: 36, height: 9 });
    expect(app.cell(frame.x, frame.y).color).toBe('#010203');
    expect(app.lines()[frame.y]).toContain('T1');
    // The ref of a ScrollView is the box that scrolls.
    if (name !== 'ScrollView') expect(ref.current.getBoundingRect()).toMatchObject(frame);
    if (styles) expect(cellsOf(app).map((cell) => cell.backgroundColor)).toContain('#040506');

    await app.rerender(
      framed({ ...props, styles: undefined, marginLeft: 4, paddingLeft: 3, backgroundColor: '#070809' }),
    );
    const moved = frameOf(app);
    expect(moved.x).toBeGreaterThan(frame.x);
    if (checks('padding')) {
      // A rule reaches through the padding to join the border.
      for (const row of app.lines().slice(moved.y + 1, moved.y + 8)) expect(row.slice(moved.x + 1)).toMatch(/^[ ─]{3}/);
      expect(app.cell(moved.x + 1, moved.y + 7).backgroundColor).toBe('#070809');
    }
    await app.rerender(framed({ ...props, display: 'none' }));
    expect(app.text()).not.toContain('╔');
  });

  test('role and name', async () => {
    const role = Object.keys(ROLES).find((each) => ROLES[each].split(' ').includes(name));
    const app = await show({ 'aria-label': 'Its name' });
    expect(app.getByRole(role, { name: 'Its name' }).rect.width).toBeGreaterThan(0);
    expect(app.getByLabel('Its name').name).toBe('Its name');
  });

  test('handlers, focus and disabled', async () => {
    const heard = new Set<string>();
    const ref = createRef<DOMElement>();
    const props = {
      ...Object.fromEntries(HANDLERS.map((on) => [on, () => heard.add(on)])),
      ref,
      id: 'it',
      focusable: true,
      autoFocus: true,
    };
    const app = await show(props);
    const { x, y } = frameOf(app);
    const inside = { x: x + 3, y: y + 1 };
    const use = async (): Promise<void> => {
      await app.press('f9');
      await app.paste('1');
      await app.mouseMove(inside);
      await app.wheel(inside, 1);
      await app.doubleClick({ x, y });
      await app.send(`\x1b[<2;${x + 1};${y + 1}M\x1b[<2;${x + 1};${y + 1}m`);
      await app.mouseMove(49, 15);
    };
    await use();
    await app.rerender(framed({ ...props, disabled: true }));
    expect(HANDLERS.filter((on) => checks(on) && !heard.has(on))).toEqual([]);
    if (widget.part) expect(cellsOf(app).some((cell) => cell.dimColor)).toBe(true);
    heard.clear();
    await use();
    expect([...heard].filter((on) => !/Mouse(Enter|Move|Leave)|Wheel/.test(on))).toEqual([]);
  });

  test('aria', async () => {
    const app = await show({}, { isScreenReaderEnabled: true, alternateScreen: false, mouse: false });
    await app.rerender(framed({ 'aria-label': 'Spoken', 'aria-role': 'toolbar', 'aria-state': { busy: true } }));
    for (const word of ['Spoken', 'toolbar', 'busy']) expect(app.text()).toContain(word);
    await app.rerender(framed({ 'aria-label': 'Hidden', 'aria-hidden': true }));
    expect(app.text()).not.toContain('Hidden');
  });

  if (!widget.scrolls && !widget.holds) return;
  test('onWheel, scrollTop and onScroll', async () => {
    const tall = widget.holds && { overflow: 'scroll', flexDirection: 'column', children: <Text>{text}</Text> };
    const view = (app): string[] => app.text().match(/row \d+|[\w-]+\.md/g);
    const turn = (app, by: number) => app.wheel(view(app)[2], by);
    const onWheel = jest.fn((event) => event.stopPropagation());
    const app = await show({ ...tall, scrollTop: 0 });
    const start = view(app);
    await app.rerender(framed({ ...tall, scrollTop: 2 }));
    expect(view(app)[0]).toBe(start[2]);
    await turn(app, 1);
    expect(view(app)[0]).toBe(start[2]);

    await app.rerender(framed({ ...tall, onWheel }));
    const held = view(app);
    await turn(app, 1);
    expect([view(app), onWheel.mock.calls.length]).toEqual([held, 1]);
    onWheel.mockImplementation(() => {});
    await turn(app, 1);
    expect(view(app)).not.toEqual(held);
    expect(onWheel).toHaveBeenCalledTimes(2);
    if (!checks('onScroll')) return;

    const onScroll = jest.fn();
    await app.rerender(framed({ ...tall, onScroll, scrollTop: 0 }));
    await turn(app, 1);
    expect([view(app), onScroll.mock.calls]).toEqual([start, [[{ top: expect.any(Number), left: 0 }]]]);
    const [[{ top: wanted }]] = onScroll.mock.calls;
    expect(wanted).toBeGreaterThan(0);

    function Kept(): ReactNode {
      const [scrollTop, setTop] = useState(0);
      return framed({ ...tall, scrollTop, onScroll: ({ top }) => setTop(top) });
    }
    await app.rerender(<Kept />);
    await app.waitFor(() => view(app)?.[0] === start[0]);
    await turn(app, 1);
    expect(view(app)[0]).toBe(start[wanted]);
  });
});
