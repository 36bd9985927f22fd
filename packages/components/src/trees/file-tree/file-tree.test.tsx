import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Activity, createRef } from 'react';
import type { DOMElement } from 'tessera-tui';
import { type FileEntry, FileTree, type FileTreeProps } from 'tessera-tui/components';
import { renderTest, type TestApp } from 'tessera-tui/testing';
import { needs } from '../../../../../test/support/needs.js';

let root: string;
const apps: TestApp[] = [];
const { PATH } = process.env;
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'file-tree-'));
});
afterEach(async () => {
  for (const app of apps.splice(0)) await app.unmount();
  process.env.PATH = PATH;
  rmSync(root, { recursive: true, force: true });
});

function write(path: string, text = path): void {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}
const create = (...paths: string[]): void => {
  for (const path of paths) write(path);
};
const git = (...args: string[]): unknown =>
  execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
    cwd: root,
    env: { PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' },
    stdio: 'pipe',
  });
const tree = (props: FileTreeProps = {}) => <FileTree root={root} autoFocus {...props} />;
async function show(props?: FileTreeProps, columns = 30): Promise<TestApp> {
  const app = await renderTest(tree(props), { columns, rows: 12 });
  apps.push(app);
  return app;
}
async function expectRows(app: TestApp, rows: string[]): Promise<void> {
  await app.waitFor(() => app.text() === rows.join('\n'), 10_000).catch(() => {});
  expect(app.text().split('\n')).toEqual(rows);
}
const RULE = '─'.repeat(30);

test('folders come first, and are read when they are opened', async () => {
  create('b10', 'B2', 'a', 'src/old', '.env');
  const app = await show();
  await expectRows(app, ['› ▸ src/', '    a', '    B2', '    b10']);
  create('src/new');
  await app.press('right');
  await expectRows(app, ['› ▾ src/', '  ├── new', '  └── old', '    a', '    B2', '    b10']);
});

test('showHidden and reloadKey read the open folders again, and keep the selection', async () => {
  create('src/main', 'src/.rc');
  const selected: unknown[] = [];
  const props: FileTreeProps = { defaultSelected: 'src/main', onHighlight: (entry) => selected.push(entry?.path) };
  const app = await show(props);
  await expectRows(app, ['  ▾ src/', '› └── main']);
  await app.rerender(tree({ ...props, showHidden: true }));
  await expectRows(app, ['  ▾ src/', '  ├── .rc', '› └── main']);
  rmSync(join(root, 'src/main'));
  await app.rerender(tree({ ...props, showHidden: true, reloadKey: 1 }));
  await expectRows(app, ['› ▾ src/', '  └── .rc']);
  expect(selected).toEqual([join(root, 'src/main'), join(root, 'src')]);
});

test('onSelect hears only of the moves that the user makes', async () => {
  create('a', 'b');
  const selected: string[] = [];
  const app = await show({ onSelect: ({ path }) => selected.push(path) });
  await expectRows(app, ['›   a', '    b']);
  await app.press('down');
  expect(selected).toEqual([join(root, 'b')]);
});

test('another root starts afresh and keeps the focus', async () => {
  create('one/src/a', 'two/src/b');
  const app = await show({ root: join(root, 'one') });
  await app.waitFor('src');
  await app.doubleClick('src');
  await app.waitFor('─ a');
  await app.rerender(tree({ root: join(root, 'two') }));
  await expectRows(app, ['› ▸ src/']);
  await app.press('right');
  expect(app.text()).not.toContain('─ a');
  await expectRows(app, ['› ▾ src/', '  └── b']);
});

test('focusing its ref gives the keys to the rows', async () => {
  create('a', 'b');
  const ref = createRef<DOMElement>();
  const app = await show({ ref, autoFocus: false });
  await app.waitFor('b');
  ref.current?.focus();
  await app.press('down');
  expect(app.lines()[1]).toBe('›   b');
});

test('a long folder is cut, and the rest is counted', async () => {
  create('a', 'b', 'c');
  await expectRows(await show({ maxEntries: 1, icons: { file: '□' } }), ['›   □ a', '    … 2 more']);
  await expectRows(await show({ maxEntries: 1, multiple: true }), ['›   [ ] a', '    … 2 more']);
});

test('a folder that cannot be read says why', async () => {
  create('gone/a', 'swapped/a');
  const app = await show({ watch: false });
  await app.waitFor('swapped');
  rmSync(join(root, 'gone'), { recursive: true });
  rmSync(join(root, 'swapped'), { recursive: true });
  create('swapped');
  await app.press('right', 'down', 'right');
  await expectRows(app, ['  ▾ gone/ not found', '› ▾ swapped/ not a folder']);
  await expectRows(await show({ root: join(root, 'gone') }), ['  Cannot open: not found']);
});

test('a folder that the user may not read says so, and opens once they may', async () => {
  needs('Linux');
  create('locked/a');
  chmodSync(root, 0o755);
  chmodSync(join(root, 'locked'), 0);
  const app = await show({ gitStatus: false });
  await app.waitFor('locked');
  // Modes do not bind root, so for a moment the process is nobody.
  const isRoot = process.geteuid?.() === 0;
  if (isRoot) process.seteuid?.(65534);
  try {
    await app.press('right');
    await expectRows(app, ['› ▾ locked/ permission denied']);
  } finally {
    if (isRoot) process.seteuid?.(0);
    chmodSync(join(root, 'locked'), 0o755);
  }
  await app.press('left', 'right');
  await expectRows(app, ['› ▾ locked/', '  └── a']);
});

test('links open unless they loop or are broken', async () => {
  needs('Linux');
  create('a/file', 'b/file');
  const links = { 'a/b': '../b', 'b/a': '../a', broken: 'nowhere', self: 'self' };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(root, path));
  await expectRows(await show({ defaultExpanded: ['a/b'] }, 40), [
    '› ▾ a/',
    '  ├─▾ b → ../b',
    '  │ ├── a link loop → ../a',
    '  │ └── file',
    '  └── file',
    '  ▸ b/',
    '    broken broken link → nowhere',
    '    self link loop → self',
  ]);
});

test('odd names stay text on one row, and can be opened', async () => {
  needs('Linux');
  create('a\x1b[31mred', 'b\nc\td', '日本語 🎉');
  writeFileSync(Buffer.concat([Buffer.from(`${root}/`), Buffer.from([0xff])]), 'bytes');
  const opened: FileEntry[] = [];
  const app = await show({ onActivate: (entry) => opened.push(entry) });
  await expectRows(app, ['›   a␛[31mred', '    b␊c␉d', '    日本語 🎉', '    �']);
  await app.press('G', 'enter');
  expect(readFileSync(opened[0].fsPath, 'utf8')).toBe('bytes');
});

describe('in a repository', () => {
  beforeAll(() => needs('git'));
  beforeEach(() => {
    create('app/src/edited', 'app/same', 'app/old name', 'outside');
    write('.gitignore', '*.log');
    git('init');
    git('add', '.');
    git('commit', '-m', 'First');
    write('app/src/edited', 'changed');
    create('app/added', 'app/fresh/inner', 'app/z.log');
    git('add', 'app/added');
    git('mv', 'app/old name', 'app/né "x"');
  });

  test('git marks files and the folders around them, also below its top', async () => {
    const app = await show({ root: join(root, 'app'), defaultExpanded: ['src', 'fresh'] }, 18);
    await expectRows(app, [
      '› ▾ fresh/      ?',
      '  └── inner     ?',
      '  ▾ src/        •',
      '  └── edited    M',
      '    added       A',
      '    né "x"      R',
      '    same',
      '    z.log',
    ]);
    expect(app.cell(4, 7).color).not.toBe(app.cell(4, 6).color);
  });

  test('without git the marks go and the tree stays', async () => {
    const app = await show({}, 18);
    await expectRows(app, ['› ▸ app/        •', '    outside']);
    process.env.PATH = join(root, 'no-programs');
    await app.rerender(tree({ reloadKey: 1 }));
    await expectRows(app, ['› ▸ app/', '    outside']);
  });

  test('a search obeys the ignore files above, in and below its root', async () => {
    create('app/hit.log', 'app/src/hit.log', 'app/src/hit.tmp', 'app/build/hit', 'app/hit.bak', 'app/.hit');
    write('app/.ignore', '/build/');
    write('app/src/.gitignore', '!hit.log\n*.tmp');
    write('.git/info/exclude', '*.bak');
    const app = await show({ root: join(root, 'app'), gitStatus: false, query: 'hit' });
    await expectRows(app, ['  ▾ src/', '› └── hit.log']);
  });
});

describe('following the disk', () => {
  const remove = (path: string): void => rmSync(join(root, path), { recursive: true });

  test('rows come and go in open folders, and the selection stays on its file', async () => {
    create('src/b', 'src/c');
    const app = await show({ defaultSelected: 'src/c' });
    await expectRows(app, ['  ▾ src/', '  ├── b', '› └── c']);
    create('src/a', 'top');
    remove('src/b');
    await expectRows(app, ['  ▾ src/', '  ├── a', '› └── c', '    top']);
    renameSync(join(root, 'src'), join(root, 'old'));
    create('src/c');
    await expectRows(app, ['  ▸ old/', '  ▾ src/', '› └── c', '    top']);
    create('src/d');
    await expectRows(app, ['  ▸ old/', '  ▾ src/', '› ├── c', '  └── d', '    top']);
  });

  test('what changed while a folder was closed or the tree was hidden shows afterwards', async () => {
    create('src/a');
    const within = (mode: 'visible' | 'hidden') => (
      <Activity mode={mode}>{tree({ defaultExpanded: ['src'] })}</Activity>
    );
    const app = await renderTest(within('visible'));
    apps.push(app);
    await app.waitFor('─ a');
    await app.press('left');
    create('src/b');
    await app.press('right');
    await app.waitFor('─ b');
    await app.rerender(within('hidden'));
    create('src/c');
    await app.rerender(within('visible'));
    await app.waitFor('─ c');
    create('src/d');
    await expectRows(app, ['› ▾ src/', '  ├── a', '  ├── b', '  ├── c', '  └── d']);
  });

  test('the root may go and come back', async () => {
    create('way/root/a');
    const app = await show({ root: join(root, 'way/root') });
    await expectRows(app, ['›   a']);
    renameSync(join(root, 'way'), join(root, 'away'));
    await expectRows(app, ['  Cannot open: not found']);
    create('way/root/b');
    await expectRows(app, ['›   b']);
  });

  test('matches come and go, and the selected one stays selected', async () => {
    create('deep/er/a-hit-here');
    const app = await show({ query: 'hit' });
    await expectRows(app, ['  ▾ deep/', '  └─▾ er/', '›   └── a-hit-here']);
    create('hit');
    await expectRows(app, ['    hit', '  ▾ deep/', '  └─▾ er/', '›   └── a-hit-here']);
  });

  test('marks follow git and the files, also in closed folders', async () => {
    needs('git');
    create('src/deep/a', 'b');
    const app = await show({}, 14);
    const expectMarks = (src: string, b: string) =>
      expectRows(app, [`› ▸ src/    ${src}`.trimEnd(), `    b       ${b}`.trimEnd()]);
    await expectMarks('', '');
    git('init');
    await expectMarks('?', '?');
    write('.git/info/exclude', 'b');
    await expectMarks('?', '');
    git('add', '-f', '.');
    await expectMarks('•', 'A');
    git('commit', '-m', 'First');
    await expectMarks('', '');
    write('src/deep/a', 'changed');
    await expectMarks('•', '');
    git('update-ref', '-d', 'HEAD');
    await expectMarks('•', 'A');
  });
});

describe('a search', () => {
  beforeEach(() => create('docs/guide', 'src/ui/button.ts', 'src/main.ts'));

  test('opens the ancestors of its matches, and Escape restores the tree', async () => {
    const app = await show({ searchable: true, defaultSelected: 'docs/guide' });
    const before = ['/ Search', RULE, '  ▾ docs/', '› └── guide', '  ▸ src/'];
    await expectRows(app, before);
    await app.type('/btn');
    await expectRows(app, [`/ btn${'1'.padStart(25)}`, RULE, '  ▾ src/', '  └─▾ ui/', '›   └── button.ts']);
    expect([8, 9].map((x) => Boolean(app.cell(x, 4).underline))).toEqual([true, false]);
    await app.press('up');
    expect(app.lines()[3]).toBe('› └─▾ ui/');
    await app.type('zz');
    await app.waitFor('No matches');
    await app.press('escape');
    await expectRows(app, before);
    await app.press('j');
    expect(app.lines()[4]).toBe('› ▸ src/');
  });

  test('Enter waits for the matches, and goes to the best one', async () => {
    const opened: string[] = [];
    const app = await show({ searchable: true, onActivate: (entry) => opened.push(entry.relativePath) });
    await app.waitFor('docs');
    await app.send('/main\r');
    await expectRows(app, ['/ Search', RULE, '  ▸ docs/', '  ▾ src/', '  ├─▸ ui/', '› └── main.ts']);
    expect(opened).toEqual(['src/main.ts']);
  });

  test('that is there from the start shows nothing but its matches', async () => {
    const highlighted: unknown[] = [];
    const app = await show({ query: 'main', onHighlight: (entry) => highlighted.push(entry?.name) });
    await expectRows(app, ['  ▾ src/', '› └── main.ts']);
    expect([app.writes().join().includes('docs'), highlighted]).toEqual([false, ['main.ts']]);
  });

  test('with an extension puts matching names first', async () => {
    create('layout/a.rs', 'x/y/z/my-big-layout-test.rs');
    const app = await show({ query: 'layout.rs' }, 40);
    await app.waitFor('a.rs');
    expect(app.lines()[3]).toBe('›     └── my-big-layout-test.rs');
  });
});

test('files are checked by their absolute paths, which last through a search and another root', async () => {
  create('one/a', 'one/b', 'one/c', 'one/folder/deep', 'two/a');
  const calls = [];
  const onCheckedChange = (paths) => calls.push(paths);
  const props = { root: join(root, 'one'), searchable: true, gitStatus: false, maxEntries: 3, onCheckedChange };
  const last = () => calls.at(-1).map((path) => path.slice(root.length + 1));
  const app = await show(props);
  await app.waitFor('more');
  await app.press('ctrl+a');
  expect(last()).toEqual(['one/folder', 'one/a', 'one/b']);
  await app.press('space', '/', 'd', 'e', 'e', 'p');
  await app.waitFor(() => /›.*\[ \].*deep/.test(app.text()));
  await app.press('tab', 'space', 'escape');
  await app.waitFor('[✓] a');
  expect(last()).toEqual(['one/a', 'one/b', 'one/folder/deep']);
  await app.rerender(tree({ ...props, root: join(root, 'two') }));
  await app.waitFor('[ ] a');
});
