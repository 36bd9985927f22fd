import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { FileTree } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { needs } from '../../../../../test/support/needs.js';
import { runs } from '../../../../../test/support/runs.js';
import { indexFiles } from './index-files.js';
import { rootNode } from './read-folder.js';

let base: string;
const original = { ...process.env };
beforeEach(() => {
  needs('git');
  base = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'real-git-')));
  Object.assign(process.env, { GIT_CONFIG_GLOBAL: join(base, 'config'), GIT_CONFIG_NOSYSTEM: '1' });
  write(join(base, 'config'), `[user]\nname=Test\nemail=test@example.com\n[core]\nexcludesFile=${base}/ignore\n`);
});
afterEach(() => {
  for (const name of Object.keys(process.env)) if (!(name in original)) delete process.env[name];
  Object.assign(process.env, original);
  if (base) fs.rmSync(base, { recursive: true, force: true });
});

const git = (cwd: string, ...args: string[]): string =>
  spawnSync('git', args, { cwd, env: process.env, encoding: 'utf8' }).stdout;
function write(path: string, text: string): void {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, text);
}

const folder = fc.array(fc.constantFrom('src', 'build', 'é [x]'), { maxLength: 2 }).map((names) => names.join('/'));
const pattern = fc
  .tuple(
    fc.constantFrom('', '', '!'),
    fc.constantFrom(
      ...['build', 'build/', '/build', 'src/build/', 'build/*', 'build/**', '**/src/*.ts', '*/', '*', 'é*'],
      ...['*.log', '/a.ts', 'a.*', '[ab].ts', 'b.log ', 'inner', 'inner/*', '\\#c'],
    ),
  )
  .map((parts) => parts.join(''));
const patterns = fc.array(pattern, { maxLength: 3 }).map((lines) => lines.join('\n'));
const FATES = ['new', 'new', 'same', 'edited', 'added', 'deleted', 'unstaged', 'renamed', 'folder'] as const;
const content = fc.record({
  files: fc.uniqueArray(fc.tuple(folder, fc.constantFrom('a.ts', 'b.log', '#c'), fc.constantFrom(...FATES)), {
    selector: ([at, name]) => join(at, name),
    minLength: 2,
    maxLength: 9,
  }),
  ignoreFiles: fc.array(fc.tuple(folder, patterns), { maxLength: 3 }),
  exclude: patterns,
});
type Content = typeof content extends fc.Arbitrary<infer Value> ? Value : never;
const project = fc.record({
  outer: content,
  inner: content,
  kind: fc.constantFrom('repository', 'submodule', 'worktree', 'folder'),
  innerAt: folder,
  root: fc.constantFrom('', '', 'src', 'build'),
  usersIgnore: patterns,
});

/** Commits what was there at first, and then lets each file meet its fate. */
function fill(top: string, { files, ignoreFiles, exclude }: Content, alsoTracked: string[] = []): void {
  const having = (...fates: string[]) =>
    files.flatMap(([at, name, fate]) => (fates.includes(fate) ? join(at, name) : []));
  const each = (command: string[], paths: string[]) =>
    paths.length > 0 && git(top, '--literal-pathspecs', ...command, '--', ...paths);
  for (const path of having(...FATES)) write(join(top, path), `${top} ${path}`);
  each(['add', '-f'], [...having('same', 'edited', 'deleted', 'unstaged', 'renamed', 'folder'), ...alsoTracked]);
  git(top, 'commit', '--allow-empty', '-m', 'First');
  for (const path of having('edited')) write(join(top, path), 'edited');
  for (const path of having('deleted', 'folder')) fs.rmSync(join(top, path));
  for (const path of having('folder')) write(join(top, path, 'a.ts'), '');
  for (const [index, path] of having('renamed').entries()) git(top, 'mv', path, join(dirname(path), `moved${index}`));
  each(['add', '-f'], having('added'));
  each(['rm', '--cached'], having('unstaged'));
  for (const [at, text] of ignoreFiles) write(join(top, at, '.gitignore'), text);
  write(git(top, 'rev-parse', '--path-format=absolute', '--git-path', 'info/exclude').trim(), exclude);
}

/** All that is not hidden under a folder. Each entry has the top of the repository that it is in. */
function walk(at: string, top: string): { path: string; top: string; isFolder: boolean }[] {
  const owner = fs.existsSync(join(at, '.git')) ? at : top;
  return fs.readdirSync(at, { withFileTypes: true }).flatMap((entry) => {
    const [path, isFolder] = [join(at, entry.name), entry.isDirectory()];
    return entry.name.startsWith('.') ? [] : [{ path, top: owner, isFolder }, ...(isFolder ? walk(path, owner) : [])];
  });
}

/** git's word on a repository, from other commands and options than the widget's. */
function judge(top: string) {
  const list = (...args: string[]) =>
    git(top, ...args)
      .split('\0')
      .slice(0, -1);
  const changes = list('status', '--porcelain', '-z', '--untracked-files=all', '--no-renames');
  const wanted = list('ls-files', '-z', '--cached', '--others', '--exclude-standard').map((path) => join(top, path));
  const summary = list('status', '--porcelain', '-z', '--no-renames', '--ignored=matching');
  const isIn = (code: string, path: string) =>
    summary.some(
      (line) => line.startsWith(code) && line.endsWith('/') && `${path}/`.startsWith(join(top, line.slice(3))),
    );
  const linesOf = (path: string) => changes.filter((line) => join(top, line.slice(3)).replace(/\/$/, '') === path);
  return {
    isIgnored: (path: string) => !wanted.some((each) => each.replace(/\/$/, '') === path),
    letterOf: (path: string) => linesOf(path)[0]?.slice(0, 2).trim()[0] ?? '',
    // A folder with nothing to add is still a part of the untracked one around it.
    hasChanges: (path: string) =>
      (isIn('??', path) && !isIn('!!', path)) ||
      changes.some((line) => `${join(top, line.slice(3))}/`.startsWith(`${path}/`)),
  };
}

test('the marks and the search agree with git, in nested repositories, submodules and worktrees too', async () => {
  let count = 0;
  await fc.assert(
    fc.asyncProperty(project, async ({ outer, inner, kind, innerAt, root: start, usersIgnore }) => {
      const top = join(base, String(count++));
      const [root, innerTop] = [join(top, start), join(top, innerAt, 'inner')];
      write(join(base, 'ignore'), usersIgnore);
      fs.mkdirSync(root, { recursive: true });
      git(top, 'init', '--template=');
      if (kind === 'worktree') {
        git(top, 'commit', '--allow-empty', '-m', 'Empty');
        git(top, 'worktree', 'add', '--detach', innerTop);
      } else if (kind !== 'folder') {
        git(top, 'init', '--template=', ...(kind === 'submodule' ? [`--separate-git-dir=${top}.git`] : []), innerTop);
      }
      if (kind !== 'folder') fill(innerTop, inner);
      fill(top, outer, kind === 'submodule' ? [innerTop] : []);

      const entries = walk(root, top);
      const judges = new Map([...new Set([top, ...entries.map((each) => each.top)])].map((at) => [at, judge(at)]));
      const judgeOf = (at: string) => judges.get(at) as ReturnType<typeof judge>;
      const fromRoot = (path: string) => path.slice(root.length + 1);
      const expected = Object.fromEntries(
        entries.map(({ path, top, isFolder }) => {
          const { hasChanges, letterOf, isIgnored } = judgeOf(top);
          const look = isFolder ? hasChanges(path) && 'marked' : letterOf(path) || (isIgnored(path) && 'ignored');
          return [fromRoot(path), look || ''];
        }),
      );

      const defaultExpanded = entries.flatMap(({ path, isFolder }) => (isFolder ? fromRoot(path) : []));
      const styles = { ignored: { italic: true } };
      const app = await renderTest(<FileTree {...{ root, defaultExpanded, styles }} watch={false} />, {
        columns: 40,
        rows: entries.length + 1,
      });
      const shown = () => {
        const way: string[] = [];
        const rows = app.lines().flatMap((line, y) => {
          const [, indent, name, slash, mark = ''] =
            /^([ ›▾▸│├└─]+)(.+?)(?:(\/)(?: empty)?)?(?: {2,}(\S))?$/.exec(line) ?? [];
          if (!name || name === 'Empty folder') return [];
          way.splice(indent.length / 2 - 2, way.length, name);
          const look = slash
            ? mark && 'marked'
            : mark.replace('R', 'A') || (app.cell(indent.length, y).italic && 'ignored');
          return [[way.join('/'), look || '']];
        });
        return Object.fromEntries(rows);
      };
      const agrees = () =>
        JSON.stringify(Object.entries(shown()).sort()) === JSON.stringify(Object.entries(expected).sort());
      await app.waitFor(agrees, 5000).catch(() => {});
      const actual = shown();
      await app.unmount();
      expect(actual).toEqual(expected);

      // An ignored root is searched all the same, and an ignored repository is not.
      if (start && git(top, 'check-ignore', '--no-index', start)) return;
      const isSearched = ({ path, top: owner }: (typeof entries)[number]) =>
        !judgeOf(owner).isIgnored(path) && (owner === top || !judgeOf(top).isIgnored(owner));
      const search = async (asksGit: boolean) => {
        const { nodes } = await indexFiles(rootNode(root), {
          showHidden: false,
          asksGit,
          signal: new AbortController().signal,
        });
        return nodes.flatMap(({ entry }) => (entry.kind === 'file' ? entry.path : [])).sort();
      };
      const files = entries.filter(({ isFolder }) => !isFolder);
      expect(await search(true)).toEqual(files.flatMap((each) => (isSearched(each) ? each.path : [])).sort());

      // Without git, the search knows neither the user's ignore file nor the index.
      write(join(base, 'ignore'), '');
      const matches = (at: string, paths: string[]) =>
        spawnSync('git', ['check-ignore', '--no-index', '-z', '--stdin'], {
          cwd: at,
          env: process.env,
          input: paths.join('\0'),
        })
          .stdout.toString()
          .split('\0');
      const ruledOut = [...judges.keys()].flatMap((at) =>
        matches(
          at,
          entries.flatMap((each) => (each.top === at ? each.path : [])),
        ),
      );
      const isLeft = (path: string) => !ruledOut.some((out) => out !== '' && `${path}/`.startsWith(`${out}/`));
      expect(await search(false)).toEqual(
        files
          .map(({ path }) => path)
          .filter(isLeft)
          .sort(),
      );
    }),
    { ...runs(8), endOnFailure: true },
  );
}, 3_600_000);
