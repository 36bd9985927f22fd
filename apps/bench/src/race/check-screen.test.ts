import { createElement, memo } from 'react';
import { Box, Text } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';
import { faultOf } from './check-screen.js';
import { COLUMNS, page, ROWS } from './kit.js';
import { SCENES } from './scenes.js';

const Scroll = ({ height, top, children }) =>
  createElement(Box, { flexDirection: 'column' }, children.slice(top, top + height));
const kit = { h: createElement, memo, Box, Text, Span: Text, Scroll };
const colors = new Set(['#f38ba8', '#a6e3a1', '#89b4fa', '#f9e2af', '#cba6f7', '#94e2d5', '#fab387']);

async function rowsOf(scene, step) {
  const app = await renderTest(page(kit, scene.create(kit), step), { columns: COLUMNS, rows: ROWS });
  return app.lines();
}

test.each(['cell', 'scroll', 'stream', 'reflow'])('%s fails if only its heading has moved on', async (name) => {
  const rows = await rowsOf(SCENES[name], 3);
  expect(faultOf({ rows, colors }, SCENES[name], 3)).toBeUndefined();
  expect(faultOf({ rows: rows.with(0, 'step 4.'), colors }, SCENES[name], 4)).toMatch(/lacks|wrong place/);
});

test('a scene fails without its colours, or with text left over', async () => {
  const rows = await rowsOf(SCENES.swap, 1);
  expect(faultOf({ rows, colors: new Set() }, SCENES.swap, 1)).toBe('It lacks the colour #a6e3a1.');
  expect(faultOf({ rows: [...rows, 'item 7'], colors }, SCENES.swap, 1)).toMatch('2 words too many');
});
