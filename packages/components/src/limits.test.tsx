import { execFileSync } from 'node:child_process';
import {
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { renderToString, Text, useTextSelection } from 'tessera-tui';
import {
  Composer,
  FileTree,
  Heatmap,
  List,
  LogBuffer,
  rankItems,
  Select,
  Splitter,
  TextArea,
  Tree,
} from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { needs } from '../../../test/support/needs.js';
import { findItem } from './collections/item-keys.js';
import { flatten } from './data/inspector/inspector-entries.js';
import { TextBuffer } from './editing/text-buffer.js';
import { PasteChips } from './inputs/paste-chips.js';
import { toTracks } from './layout/grid/grid-tracks.js';
import { readReport } from './trees/file-tree/git-status.js';
import { indexFiles } from './trees/file-tree/index-files.js';
import { rootNode } from './trees/file-tree/read-folder.js';
import { searchFiles } from './trees/file-tree/search-files.js';

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

const inspect = (data) => flatten(data, { sections: false, defaultDepth: 1000, toggled: new Map() });

describe.each([0, 1])('%i past the limit', (over) => {
  test('undo holds 1,000 steps', () => {
    const buffer = new TextBuffer();
    for (const _ of range(1000 + over)) buffer.insert('\n');
    while (buffer.canUndo) buffer.undo();
    expect(buffer.text).toHaveLength(over);
  });

  test('undo holds 16,000,000 characters', () => {
    const buffer = new TextBuffer();
    buffer.insert('\n');
    buffer.insert(`${'x'.repeat(16_000_000 - 2 + over)}\n`);
    while (buffer.canUndo) buffer.undo();
    expect(buffer.text.length).toBe(over);
  });

  test('a text area has 1,000 rows', () => {
    const rows = (minRows: number): number => renderToString(<TextArea minRows={minRows} />).split('\n').length;
    expect(rows(1000 + over) - rows(999)).toBe(1);
  });

  test('a text has 1,024 chips, and 20 are remembered after it', () => {
    const chips = new PasteChips();
    chips.limits = { characters: 1 };
    const folded = range(1024 + over).map((index) => chips.fold(`<${index}>`, true));
    expect(folded.filter((text) => text.length > 1)).toHaveLength(over);
    chips.startOver('');
    expect(chips.fold(`<${1004 - over}>`).length > 1).toBe(over > 0);
  });

  test('a trigger and its query have 999 characters', async () => {
    const completions = [{ trigger: '@', search: () => ['found'] }];
    const app = await renderTest(
      <Composer autoFocus completions={completions} defaultValue={'@'.padEnd(998 + over, 'x')} />,
    );
    await app.type('x');
    expect(app.text().includes('found')).toBe(over === 0);
  });

  test('a tab has 1,000 columns', async () => {
    const app = await renderTest(<TextArea defaultValue={'a\tb'} tabSize={1000 + over} />, { columns: 1020, rows: 4 });
    expect(app.find('b').x - app.find('a').x).toBe(1000);
  });

  test('a grid has 1,000 tracks', () => {
    expect(toTracks(1000 + over)).toHaveLength(1000);
  });

  test('a log has 10,000 lines of 4,096 characters', () => {
    const log = new LogBuffer();
    for (const line of range(9999 + over)) log.push(String(line));
    log.push('x'.repeat(4096 + over));
    expect([log.length, log.at(0)?.message]).toEqual([10_000, String(over)]);
    expect(log.at(-1)?.message).toBe('x'.repeat(4096) + '…'.repeat(over));
  });

  test('typos match among 300 items', () => {
    expect(rankItems(['settings', ...range(299 + over).map(String)], 'settangs')).toHaveLength(1 - over);
  });

  test('an Inspector lists 10,000 entries of a value, and 10,000 characters of a text', () => {
    const rows = inspect(range(10_000 + over));
    expect(rows.slice(9999).map(({ summary }) => summary)).toEqual(over ? ['9999', '1 more'] : ['9999']);
    const [{ summary }] = inspect('x'.repeat(10_000 + over));
    expect(summary.replaceAll('"', '')).toBe('x'.repeat(10_000) + '…'.repeat(over));
  });

  test('an Inspector opens nothing more once it has 20,000 rows, and opens 100 levels', () => {
    const rows = inspect({ a: range(10_000), b: range(9996 + over), last: [1] });
    expect(rows.find(({ path }) => path[0] === 'last').expanded).toBe(over === 0);
    const nested = range(100 + over).reduce((inner) => [inner], ['core']);
    expect(inspect(nested).some(({ value }) => value === 'core')).toBe(over === 0);
  });

  test('one drag selects 5,000 items', async () => {
    const items = range(6000).map(String);
    const Probe = () => <Text>{useTextSelection().hasSelection ? 'selected' : 'none'}</Text>;
    const view = (scrollTop) => (
      <>
        <List items={items} height={2} scrollTop={scrollTop} renderItem={(item) => (item < 2 ? item : null)} />
        <Probe />
      </>
    );
    const app = await renderTest(view(0), { columns: 10, rows: 3, alternateScreen: true });
    await app.send('\x1b[<0;3;1M\x1b[<32;4;2M');
    expect(app.lines()[2]).toBe('selected');
    await app.rerender(view(4998 + over));
    expect(app.lines()[2]).toBe(over ? 'none' : 'selected');
  });

  test('500 items decide the width of a menu', async () => {
    const long = 'a label that is much wider than the others';
    const app = await renderTest(<Select options={[...range(499 + over).map(String), long]} width={12} autoFocus />, {
      alternateScreen: true,
    });
    await app.press('enter', 'end');
    expect(app.text().includes(long)).toBe(over === 0);
  });
});

test('a file tree lists 5,000 entries of a folder, and shows 200 matches', async () => {
  const root = mkdtempSync(join(tmpdir(), 'limits-'));
  const lastRow = async (): Promise<string> => {
    const app = await renderTest(<FileTree root={root} height={2} autoFocus />, { rows: 3 });
    await app.waitFor('f0', 30_000);
    await app.press('end');
    await app.wheel({ x: 4, y: 1 }, 1);
    await app.unmount();
    return app.lines()[1];
  };
  try {
    for (const index of range(5000)) writeFileSync(join(root, `f${index}`), '');
    expect(await lastRow()).toContain('f4999');
    writeFileSync(join(root, 'g'), '');
    expect(await lastRow()).toContain('… 1 more');

    const { signal } = new AbortController();
    const { nodes } = await indexFiles(rootNode(root), { showHidden: false, asksGit: false, signal });
    for (const total of [200, 201]) {
      const matches = await searchFiles({ nodes: nodes.slice(0, total), isPartial: false }, 'f', signal);
      expect(matches).toMatchObject({ shown: 200, total });
    }
  } finally {
    rmSync(root, { recursive: true });
  }
});

test('64 MiB of git status are read', async () => {
  needs('git');
  const root = mkdtempSync(join(tmpdir(), 'limits-'));
  const git = (args: string[], input = ''): string =>
    execFileSync('git', ['-C', root, ...args], { input, encoding: 'utf8' });
  // With its code and its end, each record has 4,096 bytes.
  const pathOf = (index: number): string => `${`${'d'.repeat(199)}/`.repeat(20)}${String(index).padStart(92, '0')}`;
  try {
    git(['init', '-q']);
    const empty = git(['hash-object', '-w', '--stdin']).trim();
    const stage = (paths: string[]): string =>
      git(['update-index', '--index-info'], paths.map((path) => `100644 ${empty}\t${path}\n`).join(''));
    const { signal } = new AbortController();
    stage(range(16_384).map(pathOf));
    await expect(readReport(root, root, signal)).resolves.toHaveProperty('statuses.length', 16_384);
    stage(['e']);
    await expect(readReport(root, root, signal)).rejects.toThrow('more than 64 MiB');
  } finally {
    rmSync(root, { recursive: true });
  }
}, 180_000);

test('a file tree watches 2,000 folders for git', async () => {
  needs('git', 'Linux');
  const root = mkdtempSync(join(tmpdir(), 'limits-'));
  const watched = (): string =>
    readdirSync('/proc/self/fdinfo')
      .map((fd) => (existsSync(`/proc/self/fdinfo/${fd}`) ? readFileSync(`/proc/self/fdinfo/${fd}`, 'utf8') : ''))
      .join('');
  try {
    execFileSync('git', ['init', '-q', root]);
    const inodes = range(2050).map((index) => {
      mkdirSync(join(root, String(index)));
      return statSync(join(root, String(index))).ino.toString(16);
    });
    const count = (): number => {
      const all = new Set(watched().match(/(?<=ino:)\w+/g));
      return inodes.filter((inode) => all.has(inode)).length;
    };
    writeFileSync(join(root, 'marked'), '');
    const app = await renderTest(<FileTree root={root} defaultSelected="marked" height={2} />);
    await app.waitFor('?', 30_000);
    // The root is one of them.
    await app.waitFor(() => count() >= 1999, 30_000);
    expect(count()).toBe(1999);
    await app.unmount();
    await app.waitFor(() => count() === 0);
  } finally {
    rmSync(root, { recursive: true });
  }
}, 60_000);

test('a search goes into no more folders once it has 200,000 entries', async () => {
  const root = mkdtempSync(join(tmpdir(), 'limits-'));
  const index = () =>
    indexFiles(rootNode(root), { showHidden: false, asksGit: false, signal: new AbortController().signal });
  try {
    mkdirSync(join(root, 'folder'));
    writeFileSync(join(root, 'folder/deep'), '');
    // A link is cheaper to make and to remove than a file, and any file system allows 1,000 to one file.
    for (const name of range(199_998)) {
      if (name % 1000 === 0) writeFileSync(join(root, String(name)), '');
      else linkSync(join(root, String(name - (name % 1000))), join(root, String(name)));
    }
    expect(await index().then(({ nodes, isPartial }) => [nodes.length, isPartial])).toEqual([200_000, false]);
    writeFileSync(join(root, 'more'), '');
    expect(await index().then(({ nodes, isPartial }) => [nodes.length, isPartial])).toEqual([200_000, true]);
  } finally {
    rmSync(root, { recursive: true });
  }
}, 120_000);

test('a gap in a Tree has up to 100 rows, and a cell of a Heatmap up to 1,000 columns', async () => {
  const secondRow = async (rowGap: number): Promise<number> => {
    const app = await renderTest(<Tree items={[{ label: 'a' }, { label: 'b' }]} rowGap={rowGap} />, { rows: 220 });
    return app.find('b').y;
  };
  expect([await secondRow(100), await secondRow(101)]).toEqual([101, 101]);
  const shaded = (cellWidth: number): number | undefined =>
    renderToString(<Heatmap data={[[1]]} cellMode="shade" cellWidth={cellWidth} legend={false} />, {
      columns: 1100,
    }).match(/[░▒▓█]/g)?.length;
  expect([shaded(1000), shaded(1001)]).toEqual([1000, 1000]);
});

test('an item of a costly source is looked for within 1,000 of where it was', () => {
  const movedBy = (by) =>
    findItem({ start: 0, keys: [0], count: 5000 }, 5000, { keyOf: (at) => at - by, isCostly: true });
  expect([movedBy(1000), movedBy(1001)]).toEqual([1000, -1]);
});

test.each([
  [100, 30],
  [101, 20],
])('after %d hidden panes, the first of a Splitter has %d columns', async (hidden, width) => {
  const view = (...names) => (
    <Splitter defaultSizes={[3, 1]}>
      {names.map((name) => (
        <Text key={name}>{name}</Text>
      ))}
    </Splitter>
  );
  const app = await renderTest(view('a', 'b'), { columns: 41, rows: 1, alternateScreen: true });
  await app.rerender(view('b'));
  await app.rerender(view('b', ...range(hidden - 1)));
  await app.rerender(view('b'));
  await app.rerender(view('a', 'b'));
  expect(app.find('b').x - 1).toBe(width);
});
