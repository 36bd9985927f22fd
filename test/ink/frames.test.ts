// Ink is the judge: both libraries render the same random trees.
import chalk from 'chalk';
import fc from 'fast-check';
import * as ink from 'ink';
import { createElement as h } from 'react';
import * as tessera from 'tessera-tui/ink';
import { runs } from '../support/runs.js';
import { fakeStdin, fakeStdout } from './streams.js';
import { blend, build, isSane, trees } from './trees.js';

const { level } = chalk;
afterAll(() => {
  chalk.level = level;
});

const columns = fc.integer({ min: 4, max: 50 });
const levels = fc.constantFrom(3, 3, 2, 1, 0);

/** Ink throws where a border has no room, or text is truncated to a width that Yoga cannot work out. */
function orSkip(render: () => unknown) {
  try {
    return render();
  } catch (error) {
    fc.pre(!/Invalid count value|finite number/.test(error.message));
    throw error;
  }
}

/** Where Yoga finds no size for a box, Ink reports `NaN`, and Tessera 0. */
const sizeOf = ({ x, y, ...size }) =>
  Object.fromEntries(Object.entries(size).map(([name, value]) => [name, value || 0]));

test('renderToString gives the same bytes', () => {
  fc.assert(
    fc.property(trees, columns, levels, (tree, columns, level) => {
      chalk.level = level;
      fc.pre(isSane(tessera, tree, columns));
      const expected = orSkip(() => ink.renderToString(build(ink, tree), { columns }));
      expect(JSON.stringify(tessera.renderToString(build(tessera, tree), { columns }))).toBe(JSON.stringify(expected));
    }),
    runs(60),
  );
});

test('text that is cut at its left opens its codes in the same order', () => {
  chalk.level = 1;
  const text = '\x1b[42ma\x1b[49m\x1b[7m\x1b[42mbc\x1b[49m\x1b[27m';
  const frame = ({ Box, Text, renderToString }) =>
    renderToString(h(Box, { overflow: 'hidden', contentOffsetX: 2 }, h(Text, null, text)));
  expect(frame(tessera)).toBe(frame(ink));
});

test('a style that is reset and opened again just where a row wraps has its codes in the same order', () => {
  chalk.level = 1;
  const text = '\x1b[01;32mabcd\x1b[00m\x1b[1mef\x1b[0m';
  const frame = ({ Text, renderToString }) => renderToString(h(Text, null, text), { columns: 4 });
  expect(frame(tessera)).toBe(frame(ink));
});

test.each([
  'a\tb\n\t日本\tc\t',
  'e\u0301\t👩‍👩‍👧\thi',
  '\x1b[31mre\td\x1b[39m\t\x1b]8;;https://example.com\x07a\tb\x1b]8;;\x07',
])('a screen reader gets the same spaces for the tabs in %j', (text) => {
  const writes = ({ Text, render }) => {
    const stdout = fakeStdout({ columns: 40 });
    const element = h(Text, null, 'to', h(Text, null, text), h(Text, { 'aria-label': '\tlabel' }));
    render(element, { stdout, stdin: fakeStdin(), debug: true, isScreenReaderEnabled: true }).unmount();
    return stdout.writes;
  };
  expect(writes(tessera)).toEqual(writes(ink));
});

test.each([{ 'aria-hidden': true }, { 'aria-label': 'label' }])(
  'for a screen reader, a Static in a box with %j is only written once the box is read',
  (props) => {
    const writes = ({ Box, Static, Text, render }) => {
      const stdout = fakeStdout({ columns: 40 });
      const app = render(null, { stdout, stdin: fakeStdin(), debug: true, isScreenReaderEnabled: true });
      const item = (key) => h(Text, { key }, key);
      for (const each of [props, {}, props]) app.rerender(h(Box, each, h(Static, { items: ['done'] }, item)));
      app.unmount();
      return stdout.writes;
    };
    expect(writes(tessera)).toEqual(writes(ink));
  },
);

test('a fraction of a row counts as in Ink, also after a commit that changes no layout', () => {
  const writes = ({ Box, render }) => {
    const stdout = fakeStdout({ columns: 7 });
    const app = render(null, { stdout, stdin: fakeStdin(), debug: true });
    for (const props of [{}, { borderColor: 'red' }, { paddingLeft: 1 }])
      app.rerender(h(Box, { aspectRatio: 3, ...props }));
    app.unmount();
    return stdout.writes;
  };
  expect(writes(tessera)).toEqual(writes(ink));
});

test('after updates, debug frames and the layout that refs give are the same, also for a screen reader', () => {
  fc.assert(
    fc.property(trees, trees, columns, fc.boolean(), (first, other, columns, isScreenReaderEnabled) => {
      chalk.level = 3;
      const steps = [first, blend(first, other), first];
      fc.pre(steps.every((tree) => isSane(tessera, tree, columns)));
      const observe = (library) => {
        const stdout = fakeStdout({ columns });
        const app = library.render(null, { stdout, stdin: fakeStdin(), debug: true, isScreenReaderEnabled });
        const layouts = steps.map((tree) => {
          const refs = [];
          app.rerender(build(library, tree, isScreenReaderEnabled ? undefined : refs));
          return refs.map(({ current }) => current && sizeOf(library.measureElement(current)));
        });
        app.unmount();
        return { writes: stdout.writes, layouts };
      };
      const expected = observe(ink);
      fc.pre(!expected.writes.some((text) => /ERROR/.test(text)));
      expect(observe(tessera)).toEqual(expected);
    }),
    { ...runs(20), endOnFailure: true },
  );
});
