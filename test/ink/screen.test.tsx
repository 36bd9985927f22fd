// On a terminal only changes are drawn, with the engine's own cells. After any updates it has to read as Ink's frame.
import { EventEmitter } from 'node:events';
import { WriteStream } from 'node:tty';
import { stripVTControlCharacters } from 'node:util';
import xterm from '@xterm/headless';
import chalk from 'chalk';
import fc from 'fast-check';
import * as ink from 'ink';
import { createElement as h } from 'react';
import * as tessera from 'tessera-tui/ink';
import { runs } from '../support/runs.js';
import { fakeStdin, fakeStdout } from './streams.js';
import { blend, build, isSane, plainTrees } from './trees.js';

const [COLUMNS, ROWS] = [300, 120];

function emulate() {
  const terminal = new xterm.Terminal({ cols: COLUMNS, rows: ROWS, allowProposedApi: true });
  const stdout = Object.create(WriteStream.prototype, {
    ...Object.getOwnPropertyDescriptors(new EventEmitter()),
    ...Object.getOwnPropertyDescriptors({ columns: COLUMNS, rows: ROWS, writableLength: undefined }),
    ...Object.getOwnPropertyDescriptors({ write: (text) => terminal.write(text), _refreshSize() {} }),
  });
  async function text() {
    await new Promise<void>((resolve) => terminal.write('', resolve));
    const { active } = terminal.buffer;
    const lines = Array.from({ length: active.length }, (_, y) => active.getLine(y).translateToString(true));
    return lines.join('\n');
  }
  return { stdout, text };
}

const tidy = (text: string): string => stripVTControlCharacters(text).replace(/ +$/gm, '').trimEnd();

test('after each update the screen has the text of the frame that Ink makes', async () => {
  const { level } = chalk;
  chalk.level = 3;
  await fc.assert(
    fc.asyncProperty(plainTrees, plainTrees, fc.boolean(), async (first, other, alternateScreen) => {
      const live = (tree) => ({ ...tree, children: tree.children.filter(({ type }) => type !== 'Static') });
      const steps = [first, blend(first, other), first].map((tree) => ({
        type: 'Box',
        props: { width: 40, flexDirection: 'column' },
        children: [live(tree)],
      }));
      fc.pre(steps.every((tree) => isSane(tessera, tree, COLUMNS)));
      const [judged, { stdout, text }] = [fakeStdout({ columns: COLUMNS }), emulate()];
      const judge = ink.render(null, { stdout: judged, debug: true });
      const app = tessera.render(null, {
        stdout,
        stdin: fakeStdin(),
        interactive: true,
        patchConsole: false,
        alternateScreen,
      });
      try {
        for (const tree of steps) {
          judge.rerender(build(ink, tree));
          const expected = tidy(judged.writes.at(-1));
          fc.pre(!expected.includes('ERROR') && judged.writes.at(-1).split('\n').length < ROWS);
          // A terminal clips what passes its right edge.
          fc.pre(expected.split('\n').every((line) => line.length < COLUMNS / 2));
          // Yoga's caches can make Ink's own frame depend on the frames before it.
          fc.pre(expected === tidy(ink.renderToString(build(ink, tree), { columns: COLUMNS })));
          app.rerender(build(tessera, tree));
          await app.waitUntilRenderFlush();
          expect(tidy(await text())).toBe(expected);
        }
      } finally {
        judge.unmount();
        app.unmount();
      }
    }),
    { ...runs(15), endOnFailure: true },
  );
  chalk.level = level;
});

test.each([
  ['comes with the update', undefined],
  ['was there before', 'baseline'],
])('a row is aligned as in Ink by a baseline that %s', async (_, before) => {
  const view = ({ Box, Text }, props, first) =>
    h(
      Box,
      { width: 40 },
      h(
        Box,
        props,
        h(Box, null, h(Text, null, first)),
        h(
          Box,
          { height: '100%', minWidth: 17, minHeight: '33%', paddingLeft: 1 },
          h(Text, null, '9m \n -quick  ', h(Text, null, '\n   to ', '日本語the redthe')),
        ),
      ),
    );
  const [judged, { stdout, text }] = [fakeStdout({ columns: COLUMNS }), emulate()];
  const judge = ink.render(null, { stdout: judged, debug: true });
  const app = tessera.render(null, { stdout, stdin: fakeStdin(), interactive: true, patchConsole: false });
  try {
    for (const step of [
      [{ height: '25%', alignItems: before }, '  scrollbackquickscrollback  quicka '],
      [{ alignItems: 'baseline' }, '  scrollbackq aa-\n'],
    ]) {
      judge.rerender(view(ink, ...step));
      app.rerender(view(tessera, ...step));
      await app.waitUntilRenderFlush();
      expect(tidy(await text())).toBe(tidy(judged.writes.at(-1)));
    }
  } finally {
    judge.unmount();
    app.unmount();
  }
});
