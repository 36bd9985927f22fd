import { range } from '../range.js';
import type { Element, Kit } from './kit.js';

export interface Scene {
  /** What a step changes. */
  readonly about: string;
  /** The target for Tessera's CPU time, against the floor's. */
  readonly atMost?: number;
  /** Makes the scene's component. Its `step` is the number of keys pressed so far. */
  create(kit: Kit): (props: { step: number }) => Element;
  /** For a scene whose words stay the same, whether they have moved as they should. */
  isInPlace?(rows: string[], step: number): boolean;
}

const COLORS = ['#f38ba8', '#a6e3a1', '#89b4fa', '#f9e2af', '#cba6f7', '#94e2d5', '#fab387'];
const WORDS = 'layout paints every cell once then sends only what changed 日本語 and keeps scrollback whole'.split(' ');

const color = (index: number): string => COLORS[index % COLORS.length];
const word = (index: number): string => WORDS[(index * 7 + (index >> 3)) % WORDS.length];
const sentence = (seed: number, length: number): string =>
  range(length)
    .map((index) => word(seed + index))
    .join(' ');

const hello: Scene = { about: 'One line on an empty screen', create: () => () => null };

const cell: Scene = {
  about: 'One of 940 memoised cells',
  create({ h, memo, Box, Text }) {
    const Cell = memo(({ value, index }: { value: number; index: number }) =>
      h(Box, { width: 10 }, h(Text, { color: color(index) }, String(value).padStart(8))),
    );
    const Row = memo(({ y, step }: { y: number; step: number }) => {
      const cells = range(20).map((x) => h(Cell, { key: x, index: x + y, value: x === 9 ? step + y : x * y }));
      return h(Box, { flexDirection: 'row', height: 1 }, cells);
    });
    return ({ step }) => range(47).map((y) => h(Row, { key: y, y, step: y === 20 ? step : 0 }));
  },
};

const table: Scene = {
  about: 'The text and colour of all 940 cells',
  atMost: 2.2,
  create({ h, Box, Text }) {
    const cellAt = (x: number, y: number, step: number): Element => {
      const value = ((x + 1) * (y + 3) * (step + 7) * 7919) % 99991;
      return h(Box, { key: x, width: 10 }, h(Text, { color: color(x + y + step) }, String(value).padStart(8)));
    };
    return ({ step }) =>
      range(47).map((y) => {
        const cells = range(20).map((x) => cellAt(x, y, step));
        return h(Box, { key: y, flexDirection: 'row', height: 1 }, cells);
      });
  },
};

const scroll: Scene = {
  about: 'The offset in 2,000 mounted rows',
  create({ h, Text, Scroll }) {
    const rows = range(2000).map((y) => h(Text, { key: y, color: color(y) }, `${y} ${sentence(y, 20)}`));
    return ({ step }) => h(Scroll, { height: 48, top: step % (rows.length - 48) }, rows);
  },
};

const stream: Scene = {
  about: 'A word more in a wrapped answer, below six finished ones',
  create({ h, memo, Box, Text, Span }) {
    const Turn = memo(({ index }: { index: number }) => {
      const label = h(Span, { color: color(index) }, `turn ${index} `);
      return h(Box, { borderStyle: 'single' }, h(Text, null, label, sentence(index, 50)));
    });
    return ({ step }) => [
      ...range(6).map((index) => h(Turn, { key: index, index })),
      h(Box, { key: 'live', borderStyle: 'single' }, h(Text, null, sentence(0, 1 + (step % 400)))),
    ];
  },
};

const sidebarWidth = (step: number): number => 8 + 4 * (step % 12);

const reflow: Scene = {
  about: 'The widths of twelve panes of wrapped text',
  atMost: 2.2,
  create({ h, Box, Text }) {
    const pane = (x: number, y: number): Element =>
      h(Box, { key: y, height: 16, borderStyle: 'single' }, h(Text, { color: color(x + y) }, sentence(x * 3 + y, 55)));
    const column = (x: number): Element => {
      const panes = range(3).map((y) => pane(x, y));
      return h(Box, { key: x, flexDirection: 'column', flexGrow: 1, flexBasis: 0 }, panes);
    };
    return ({ step }) => {
      const sidebar = h(Box, { width: sidebarWidth(step), borderStyle: 'single' });
      return h(Box, { flexDirection: 'row', height: 48 }, sidebar, range(4).map(column));
    };
  },
  isInPlace: (rows, step) => rows[1].indexOf('┐') === sidebarWidth(step) - 1,
};

const swap: Scene = {
  about: 'A view of 92 items unmounts and another mounts, as when a tab is switched',
  atMost: 3,
  create({ h, Box, Text, Span }) {
    const item = (x: number, y: number, step: number): Element =>
      h(
        Box,
        { key: y, flexDirection: 'row', height: 2 },
        h(Box, { width: 12 }, h(Text, { color: color(x + y + step) }, `item ${x * 23 + y}`)),
        h(Text, null, h(Span, { color: color(step) }, word(step + y)), ` ${(step + 3) * (y + 1)}`),
      );
    return ({ step }) => {
      const columns = range(4).map((x) => {
        const items = range(23).map((y) => item(x, y, step));
        return h(Box, { key: x, flexDirection: 'column', width: 50, borderStyle: 'single' }, items);
      });
      return h(Box, { key: step, flexDirection: 'row', height: 48 }, columns);
    };
  },
};

export const SCENES: Readonly<Record<string, Scene>> = { hello, cell, table, scroll, stream, reflow, swap };
