import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { createElement } from 'react';
import { FileTree } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { needs } from '../../../../../test/support/needs.js';
import { Repositories } from './git-status.js';

let base: string;
let repo: string;
const original = { ...process.env };
const at = (path: string): string => join(repo, path);
const marker = (): string => join(base, 'ran');
const mark = (): string => `touch ${marker()}; cat`;
const git = (...args: string[]): string =>
  execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
    cwd: repo,
    env: process.env,
    stdio: 'pipe',
  }).toString();

function write(path: string, text: string): void {
  fs.mkdirSync(dirname(at(path)), { recursive: true });
  fs.writeFileSync(at(path), text);
}
function script(path: string): string {
  write(path, `#!/bin/sh\n: > ${marker()}\nexit 1\n`);
  fs.chmodSync(at(path), 0o755);
  return at(path);
}
/** Only their content can tell git that one file has changed and the other has not. */
function createRepository(folder: string): void {
  for (const name of ['same', 'edited']) write(`${folder}/${name}`, name);
  git('-C', folder, 'init');
  git('-C', folder, 'add', '.');
  git('-C', folder, 'commit', '-m', 'First');
  write(`${folder}/edited`, 'EDITED');
  for (const name of ['same', 'edited']) fs.utimesSync(at(`${folder}/${name}`), 1, 1);
}
function addFilter(name: string, kind = 'clean', folder = '.'): void {
  write(`${folder}/.git/info/attributes`, `* filter=${name}`);
  git('-C', folder, 'config', `filter.${name}.${kind}`, kind === 'process' ? script('../program') : mark());
  git('-C', folder, 'config', `filter.${name}.required`, 'true');
}

/** The marks of some paths, once it is known that we ran nothing where plain git does. */
async function look(paths = ['same', 'edited'], folder = repo): Promise<unknown[]> {
  const statusOf = await new Repositories(folder, new AbortController().signal)
    .statusesIn(folder)
    .catch(() => () => 'no marks');
  expect(fs.existsSync(marker())).toBe(false);
  spawnSync('git', ['status'], { cwd: folder, env: process.env });
  expect(fs.existsSync(marker())).toBe(true);
  return paths.map(statusOf);
}

beforeEach(() => {
  needs('git', 'sh', 'touch', 'cat');
  base = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'safe-git-')));
  repo = join(base, 'repo');
  Object.assign(process.env, { GIT_CONFIG_GLOBAL: join(base, 'global'), GIT_CONFIG_NOSYSTEM: '1' });
  createRepository('.');
});
afterEach(() => {
  for (const name of Object.keys(process.env)) if (!(name in original)) delete process.env[name];
  Object.assign(process.env, original);
  if (base) fs.rmSync(base, { recursive: true, force: true });
});

test.each<[string, () => unknown]>([
  ['a clean filter', () => addFilter('x')],
  ['a process filter', () => addFilter('x', 'process')],
  ['a filter with an odd name', () => addFilter('A.b=é"')],
  ['a filter with no name', () => addFilter('')],
  [
    'a filter in a conditional include, with attributes from a file that the configuration names',
    () => {
      write('.git/more', `[filter "x"]\nclean = "${mark()}"\n[core]\nattributesFile = ${at('.git/rules')}`);
      write('.git/rules', '[attr]macro filter=x\n* macro');
      git('config', 'includeIf.gitdir:repo/.path', 'more');
    },
  ],
  [
    "a filter in the worktree's configuration",
    () => {
      write('.gitattributes', '* filter=x diff=x');
      git('config', 'extensions.worktreeConfig', 'true');
      git('config', '--worktree', 'filter.x.clean', mark());
      git('config', 'diff.x.textconv', mark());
    },
  ],
  [
    "the user's filter, which the repository chooses",
    () => {
      write('.gitattributes', '* filter=x');
      git('config', '--global', 'filter.x.clean', mark());
    },
  ],
  [
    'a filter that GIT_CONFIG hides from git config',
    () => {
      addFilter('x');
      process.env.GIT_CONFIG = devNull;
    },
  ],
  ['a hook', () => script('.git/hooks/post-index-change')],
  ['a file system monitor', () => git('config', 'core.fsmonitor', script('.git/monitor'))],
  [
    'a git in the folder',
    () => {
      script('git');
      process.env.PATH = ['.', '', repo, process.env.PATH].join(delimiter);
    },
  ],
])('%s does not run, and the marks are right', async (_, prepare) => {
  prepare();
  expect(await look()).toEqual([undefined, 'modified']);
});

test('a filter that cannot be turned off leaves no marks', async () => {
  fs.appendFileSync(at('.git/config'), `[filter "\xff"]\nclean = "${mark()}"`, 'latin1');
  fs.writeFileSync(at('.gitattributes'), '* filter=\xff', 'latin1');
  expect(await look(['edited'])).toEqual(['no marks']);
});

test("submodules' filters do not run, at any depth, and their changes show unless they are ignored", async () => {
  const folders = ['clean', 'dirty', 'ignored', 'outer', 'outer/inner'];
  for (const folder of folders) createRepository(folder);
  git('-C', 'outer', 'add', 'inner', 'edited');
  git('-C', 'outer', 'commit', '-m', 'Second');
  write('clean/edited', 'edited');
  write('.gitmodules', '[submodule "a"]\npath = ignored\nignore = dirty');
  git('add', ...folders.slice(0, 4));
  git('commit', '-m', 'Second');
  for (const [index, folder] of folders.entries()) addFilter(`x${index}`, 'clean', folder);
  expect(await look(folders.slice(0, 4))).toEqual([undefined, 'modified', undefined, 'modified']);
});

test('neither the marks nor the search run anything of a nested repository', async () => {
  createRepository('inner');
  addFilter('x', 'clean', 'inner');
  git('-C', 'inner', 'config', 'core.fsmonitor', script('inner/monitor'));
  const app = await renderTest(createElement(FileTree, { root: repo, query: 'inner/edited' }));
  await app.waitFor(() => /edited +M/.test(app.text()), 30_000);
  await app.unmount();
  expect(await look(['edited'], at('inner'))).toEqual(['modified']);
});

test('a partial clone fetches nothing', async () => {
  const blob = git('rev-parse', 'HEAD:same').trim();
  git('mv', 'same', 'moved');
  write('moved', 'same, nearly');
  git('add', 'moved');
  fs.rmSync(at(`.git/objects/${blob.slice(0, 2)}/${blob.slice(2)}`));
  git('config', 'remote.origin.url', base);
  git('config', 'remote.origin.promisor', 'true');
  git('config', 'remote.origin.uploadPack', script('.git/upload'));
  delete process.env.GIT_NO_LAZY_FETCH;
  expect(await look(['moved', 'edited'])).toEqual(['added', 'modified']);
});

test('a bare repository among the files runs nothing, and gives no marks for another folder', async () => {
  addFilter('x');
  git('config', 'core.worktree', repo);
  fs.renameSync(at('.git'), join(base, 'bare'));
  expect(await look(['edited'], join(base, 'bare'))).toEqual(['no marks']);
});
