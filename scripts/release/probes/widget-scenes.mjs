// The states with actions or parts of their own that the released stories do not reach.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { Fragment, createElement as h } from 'react';
import * as ui from 'tessera-tui/components';
import { createEditorBuffer, DiffView, Editor, Markdown } from 'tessera-tui/documents';

/**
 * @typedef {import('tessera-tui/testing').TestApp} TestApp
 * @typedef {import('tessera-tui/testing').StoryObj & { play?: (app: TestApp) => Promise<unknown> }} Scene
 */

/** @type {(element: import('react').ReactNode, play?: Scene['play']) => Scene} */
const scene = (element, play) => ({ render: () => element, parameters: { rows: 40 }, play });
/** @type {Scene['play']} */
const hover = (app) => app.mouseMove('second');

const columns = [{ key: 'name', header: 'Name', value: String }];
const names = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh'];

/** A prompt is an app of its own, which here has streams that lead nowhere. */
async function cancelPrompt() {
  const stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode() {} });
  const stdout = Object.assign(new PassThrough(), { isTTY: true, columns: 40, rows: 10 });
  const controller = new AbortController();
  stdout.on('data', (chunk) => String(chunk).includes('Name?') && controller.abort());
  const streams = /** @type {import('tessera-tui').RenderOptions} */ (/** @type {unknown} */ ({ stdin, stdout }));
  await ui.prompt('Name?', { ...streams, signal: controller.signal });
}

function makeFiles() {
  mkdirSync('files');
  writeFileSync('files/left-out', '');
  symlinkSync('left-out', 'files/pointer');
  return 'files';
}

/** @type {Record<string, Scene>} */
export const scenes = {
  'empty widgets': scene(
    h(
      Fragment,
      null,
      h(ui.Accordion, { items: [] }),
      h(ui.GridSelector, { options: [] }),
      h(ui.Heatmap, { data: [] }),
      h(ui.LogView, { buffer: new ui.LogBuffer() }),
      h(ui.MultiSelect, { options: [], placeholder: 'none' }),
      h(ui.NumberInput, { placeholder: 'none' }),
      h(ui.RadioGroup, { options: [] }),
      h(ui.Table, { columns, rows: [] }),
      h(ui.Tree, { items: [] }),
      h(ui.VirtualList, { items: [], renderItem: () => null }),
    ),
  ),
  'a disabled option': scene(h(ui.GridSelector, { options: [{ value: 1, label: 'one', disabled: true }] })),
  'a pressed button': scene(h(ui.Button, null, 'Go'), (app) => app.mouseDown('Go')),
  'a copied link': scene(h(ui.Link, { href: 'file:///', autoFocus: true }, 'Go'), (app) => app.press('enter')),
  'a hovered list': scene(h(ui.List, { items: names }), hover),
  'a hovered table': scene(h(ui.Table, { columns, rows: names, height: 6, overflowMarks: true }), hover),
  'a table in sections': scene(
    h(ui.Table, {
      columns,
      rows: names,
      describeRow: (_, at) => (at === 0 ? { kind: 'section' } : at === 1 ? { kind: 'separator' } : { expanded: true }),
    }),
  ),
  'a hovered tree': scene(h(ui.Tree, { items: names.map((id) => ({ id, label: id, icon: '*' })) }), hover),
  'a refused text': scene(h(ui.TextArea, { validate: () => 'Wrong', autoFocus: true }), (app) => app.type('a')),
  'odd files': scene(h(ui.FileTree, { root: makeFiles(), gitStatus: { 'left-out': 'ignored' } }), (app) =>
    app.waitFor('pointer', 30_000),
  ),
  'a search bar': scene(h(Editor, { buffer: createEditorBuffer('text'), autoFocus: true }), (app) =>
    app.press('ctrl+r'),
  ),
  'rare Markdown': scene(h(Markdown, null, '###### six\n\n~~gone~~ [link](file:///a) ![picture](none.png)')),
  'a note in a diff': scene(h(DiffView, { before: 'a\n', after: 'b' })),
  'a prompt': scene(null, cancelPrompt),
};
