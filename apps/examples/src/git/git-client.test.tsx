import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { renderTest } from 'tessera-tui/testing';
import { needs } from '../../../../test/support/needs.js';
import { inPty, node } from '../../../../test/support/pty.js';
import { GitClient } from './git-client.js';
import { readLog } from './log.js';
import { applyHunk, readPatch } from './patch.js';
import { openRepository } from './run-git.js';
import { readStatus } from './status.js';

const home = fs.mkdtempSync(join(tmpdir(), 'git-client-'));
// Each of these settings would break a client that took git's output as it comes.
fs.writeFileSync(
  join(home, 'config'),
  `[user]\nname = Test\nemail = test@example.com\n[init]\ndefaultBranch = main\n[color]\nui = always
[diff]\nnoprefix = true\ncontext = 0\n[apply]\nwhitespace = fix\n[status]\nshowUntrackedFiles = no\n`,
);
const env = Object.assign(process.env, { GIT_CONFIG_GLOBAL: join(home, 'config'), GIT_CONFIG_NOSYSTEM: '1' });
const opened = [];
beforeEach(() => needs('git'));
afterEach(() => Promise.all(opened.splice(0).map((app) => app.unmount())));
afterAll(() => fs.rmSync(home, { recursive: true }));

/** A repository with one commit of some files, or with none. Names and contents have a character for each byte. */
function create(files = {}) {
  const root = fs.mkdtempSync(join(home, 'repo '));
  const git = (...args) => execFileSync('git', args, { cwd: root, env, encoding: 'latin1', stdio: 'pipe' });
  const pathOf = (name) => Buffer.from(join(root, name), 'latin1');
  const write = (more) => {
    for (const [name, text] of Object.entries(more)) fs.writeFileSync(pathOf(name), text, 'latin1');
  };
  const commit = (more, message) => [write(more), git('add', '.'), git('commit', '-m', message)];
  git('init', '--template=');
  if (Object.keys(files).length > 0) commit(files, 'First');
  const read = (name) => fs.readFileSync(pathOf(name), 'latin1');
  return {
    root,
    git,
    write,
    commit,
    read,
    status: () => git('status', '--porcelain', '-z', '-uall').split('\0').slice(0, -1),
  };
}

async function open({ root }, shown) {
  const repo = await openRepository(root);
  const app = await renderTest(<GitClient repo={repo} />, { columns: 110, rows: 34, alternateScreen: true });
  opened.push(app);
  await app.waitFor(shown);
  /** Presses keys, and waits until git has done what they ask and the screen shows it. */
  const does = async (keys, result) => {
    await app.press(...keys.split(' '));
    await app.waitFor(result instanceof RegExp ? () => result.test(app.text()) : result);
    await app.waitFor(() => !/[\u2800-\u28ff]/.test(app.lines()[0]));
  };
  return { app, does };
}

const lines = (changes = {}) => Array.from({ length: 20 }, (_, at) => `${changes[at] ?? `line ${at}`}\n`).join('');

test('it is under 700 lines, and imports only entry points', () => {
  const folder = 'apps/examples/src/git';
  const files = fs
    .readdirSync(folder)
    .filter((name) => !name.includes('.test.'))
    .map((name) => join(folder, name));
  const source = [`${folder}.main.tsx`, ...files].map((file) => fs.readFileSync(file, 'utf8')).join('');
  expect(source.split('\n').length).toBeLessThan(700);
  expect(source.match(/from '(?!node:|react'|tessera-tui(\/\w+)?'|\.\/).*/g)).toBeNull();
});

test('in an empty repository it stages, unstages and commits, and keeps the message when a hook refuses', async () => {
  const repo = create();
  repo.write({ 'a.txt': 'hello\n' });
  const hook = join(repo.root, '.git/hooks/pre-commit');
  fs.mkdirSync(join(hook, '..'), { recursive: true });
  fs.writeFileSync(hook, '#!/bin/sh\necho Not today; exit 1\n', { mode: 0o755 });
  const { app, does } = await open(repo, '+ hello');
  await app.waitFor('No commits yet');
  await does('space', 'Staged (1)');
  await does('u', 'Unstaged (1)');
  await does('a c', '1 staged');
  await app.paste('#1 Grüße $(id)\n\nWhy');
  await does('ctrl+s', 'Not today');
  fs.rmSync(hook);
  await does('enter c ctrl+s', /● main #1/);
  expect(Buffer.from(repo.git('log', '--format=%B'), 'latin1').toString()).toBe('#1 Grüße $(id)\n\nWhy\n\n');
});

test('it stages and unstages one hunk, and discards another only once that is confirmed', async () => {
  const repo = create({ a: lines() });
  repo.write({ a: lines({ 1: 'top', 18: 'bottom' }) });
  const { app, does } = await open(repo, '+ bottom');
  await does('enter n space', 'Staged (1)');
  expect(repo.git('show', ':a')).toBe(lines({ 18: 'bottom' }));
  await does('d', 'Discard this hunk of a?');
  await app.press('enter');
  expect(repo.read('a')).toContain('top');
  await does('d y', /Staged \(1\).*\+ bottom/s);
  await does('space', 'Unstaged (1)');
  expect([repo.read('a'), repo.git('show', ':a')]).toEqual([lines({ 18: 'bottom' }), lines()]);
});

const same = (count) => 'same\n'.repeat(count);
test.each([
  ['CR LF', 'a', lines().replaceAll('\n', '\r\n'), (text) => text.replace('line 18', 'new ')],
  ['no newline at the end', 'a', lines().trimEnd(), (text) => `${text} and more`],
  ['a newline that is added', 'a', lines().trimEnd(), (text) => `${text}\n`],
  [
    'Latin-1, and lines that look like a patch',
    'caf\xe9 *',
    lines({ 17: '\xe9\r@@ -1 +1 @@\rdiff --git' }),
    (text) => text.replace('line 18', '-- \xff'),
  ],
  [
    'lines that repeat',
    ' "a"\tb\n ',
    `line 0\n${same(3)}${`${same(3)}x\n`.repeat(5)}${same(3)}`,
    (text) => text.replace(/x(?=\n(same\n){3}x\n(same\n){3}$)/, 'y'),
  ],
])('the last hunk goes in and out byte for byte: %s', async (_what, name, before, edit) => {
  const { root, git, write } = create({ [name]: before });
  const first = (text) => text.replace('line 0', '1\n2\n3\n4\n5');
  write({ [name]: first(edit(before)) });
  const repo = await openRepository(root);
  const indexed = () => git('cat-file', 'blob', git('ls-files', '-s').split(' ')[1]);
  const applyLast = async (area, ...flags) => {
    const change = (await readStatus(repo)).changes.find((each) => each.area === area);
    await applyHunk(repo, (await readPatch(repo, change)).at(-1), flags);
  };
  await applyLast('Unstaged', '--cached');
  expect(indexed()).toBe(edit(before));
  git('add', '.');
  await applyLast('Staged', '--cached', '-R');
  expect(indexed()).toBe(first(before));
});

test('odd names are only names', async () => {
  const names = ['*', '-', '--force', ':(top)a', 'a\nb\x1b[2J', 'caf\xe9', '$(touch ran)', '\xe8\xaa\x9e'];
  const repo = create({ kept: 'old\n' });
  repo.write({ ...Object.fromEntries(names.map((name) => [name, 'text\n'])), kept: 'new\n' });
  const { app, does } = await open(repo, 'Unstaged (9)');
  expect(app.text()).toContain('a\\nb\\u001b[2J');
  await app.click('? *');
  await does('space', 'Staged (1)');
  expect(repo.status().filter((line) => line[0] === 'A')).toEqual(['A  *']);
  await app.waitFor('› ? - ');
  await does('d y', 'Unstaged (7)');
  await does('a', 'Staged (8)');
  expect(
    repo
      .status()
      .map((line) => line.slice(3))
      .sort(),
  ).toEqual([...names.filter((name) => name !== '-'), 'kept'].sort());
});

test('a rename outlasts the unstaging of its hunk, and a binary file goes whole', async () => {
  const repo = create({ old: lines(), image: '\0one' });
  repo.git('mv', 'old', 'new');
  repo.write({ new: lines({ 3: 'changed' }), image: '\0two' });
  repo.git('add', 'new');
  const { app, does } = await open(repo, 'binary');
  await does('enter space', 'Staged (2)');
  await app.click('old -> new');
  await app.waitFor('+ changed');
  await does('enter space', 'Unstaged (1)');
  expect([repo.status(), repo.git('show', ':new')]).toEqual([['M  image', 'RM new', 'old'], lines()]);
  await does('u', 'Unstaged (3)');
});

test('a merge conflict is made, resolved from the menu, and committed with the message of git', async () => {
  const repo = create({ a: 'base\n' });
  repo.git('switch', '-c', 'topic');
  repo.commit({ a: 'theirs\n' }, 'Theirs');
  repo.git('switch', 'main');
  repo.commit({ a: 'ours\n' }, 'Ours');
  const { app, does } = await open(repo, 'topic');
  await does('2 down m', 'CONFLICT');
  await does('enter 1', '<<<<<<< HEAD');
  await does('space', 'still has conflict markers');
  await does('escape X', 'Abort the merge');
  await app.press('escape');
  expect(repo.status()).toEqual(['UU a']);
  await does('f10 right r right down enter', 'with theirs?');
  await does('y', () => !app.text().includes('<<<<<<<'));
  await does('space', 'Staged (1)');
  await does('c', "Merge branch 'topic'");
  await does('ctrl+s', /●─╮.*\n.*\n.*\n.*●─╯/);
  expect([repo.read('a'), repo.git('log', '-1', '--format=%B')]).toEqual(['theirs\n', "Merge branch 'topic'\n\n"]);
});

test('a side that has deleted the file can be taken, and the merge continued', async () => {
  const repo = create({ a: 'base\n', b: 'kept\n' });
  repo.git('switch', '-c', 'topic');
  repo.git('rm', 'a');
  repo.commit({}, 'Theirs');
  repo.git('switch', 'main');
  repo.commit({ a: 'ours\n' }, 'Ours');
  expect(() => repo.git('merge', 'topic')).toThrow();
  const { does } = await open(repo, '› UD a');
  await does('t', 'Delete a, which is not in theirs?');
  await does('y', 'Staged (1)');
  await does('C', '●─╮');
  expect([repo.git('ls-files'), repo.git('log', '-1', '--format=%B')]).toEqual(['b\n', "Merge branch 'topic'\n\n"]);
});

test('in a rebase it says which side has your work', async () => {
  const repo = create({ a: 'base\n' });
  repo.git('branch', 'topic');
  repo.commit({ a: 'upstream\n' }, 'Upstream');
  repo.git('switch', 'topic');
  repo.commit({ a: 'mine\n' }, 'Mine');
  expect(() => repo.git('rebase', 'main')).toThrow();
  const { app, does } = await open(repo, '<<<<<<<');
  await does('t', 'with theirs (your commit');
  await does('y', () => !app.text().includes('<<<<<<<'));
  await does('space', 'Staged (1)');
  await does('C', 'topic ✓');
  expect([repo.read('a'), repo.git('log', '--format=%s')]).toEqual(['mine\n', 'Mine\nUpstream\nFirst\n']);
});

test('a message that was begun to amend one commit is not offered for the next', async () => {
  const repo = create({ a: '1\n' });
  const { app, does } = await open(repo, 'First');
  await does('A', /Amend on.*\n.*First/);
  await app.press('x', 'escape');
  repo.commit({ a: '2\n' }, 'Second');
  await app.advance(2000);
  await app.waitFor('Second');
  await does('A', /Amend on.*\n.*Second/);
  await does('end s ctrl+s', /● main Seconds/);
  expect(repo.git('log', '--format=%s')).toBe('Seconds\nFirst\n');
});

test('it makes, switches and deletes branches, and says what a deletion loses', async () => {
  const repo = create({ a: '1\n' });
  const { app, does } = await open(repo, 'main ✓');
  await does('b x enter', 'x ✓');
  repo.commit({ a: '2\n' }, 'Only here');
  await does('2 end space', 'main ✓');
  await does('end d', /not in main:\W+1\./);
  await does('y', () => repo.git('branch', '--format=%(refname)') === 'refs/heads/main\n');
  await app.press('?');
  await app.waitFor('New branch');
});

/** Imports commits, each given as its parents' places and its date. */
function history(commits) {
  const repo = create();
  const input = commits.map(([parents, date], at) => {
    const links = parents.map((parent, nth) => `${nth ? 'merge' : 'from'} :${parent + 1}\n`).join('');
    return `reset refs/heads/main\ncommit refs/heads/main\nmark :${at + 1}\ncommitter T <t@example.com> ${1e9 + date} +0000\ndata <<E\nNumber ${at}.\nE\n${links}\n`;
  });
  expect(spawnSync('git', ['fast-import', '--quiet'], { cwd: repo.root, env, input: input.join('') }).status).toBe(0);
  return repo;
}

test('of a long history it reads the newest commits, and the rest as the user gets there', async () => {
  const repo = history(Array.from({ length: 350 }, (_, at) => [at ? [at - 1] : [], at]));
  const { app, does } = await open(repo, 'Number 349.');
  await app.press('3', 'end');
  expect(app.text()).toMatch(/› ● Number 250\./);
  // The scrollbar's thumb leaves the last row once there are more.
  await app.waitFor(() => !/› ● Number 250\..*┃/.test(app.text()));
  await does('end', 'Number 0.');
});

/** The commits at which the lines that leave a commit end. A line may turn only at a joint, and never goes up. */
function parentsDrawn(log, row) {
  const cell = (y, x) => log[y]?.graph[x] ?? '  ';
  const down = (y, x) => {
    const [mark] = cell(y, x);
    if (mark === '●') return [log[y].hash];
    // A lane that ends in this row runs into its commit.
    if ('╯╰┴'.includes(mark)) return [log[y].hash];
    return '│├┤┼'.includes(mark) ? down(y + 1, x) : [];
  };
  return log[row].graph.flatMap(([mark], x) => ('●╮╭┬├┤┼'.includes(mark) ? down(row + 1, x) : []));
}

test('the lines of the graph lead to the parents, whatever the dates', async () => {
  const shapes = fc.array(fc.tuple(fc.array(fc.nat(6), { minLength: 1, maxLength: 3 }), fc.nat(5)), {
    minLength: 40,
    maxLength: 40,
  });
  for (const shape of fc.sample(shapes, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 3),
  })) {
    const { root } = history(
      shape.map(([back, date], at) => [
        [...new Set(back.map((by) => at - 1 - by))].filter((parent) => parent >= 0),
        date,
      ]),
    );
    const log = await readLog(await openRepository(root), ['main'], 100);
    expect(log.map((_, row) => parentsDrawn(log, row).sort())).toEqual(log.map(({ parents }) => parents.toSorted()));
  }
});

test('the program opens from a folder inside a repository, and says so if there is none', async () => {
  const { root } = create({ a: '1\n' });
  fs.mkdirSync(join(root, 'inner'));
  const app = inPty(`${node('apps/examples/dist/git.js')} '${root}/inner'`, { columns: 100, rows: 24 });
  await app.shows('First');
  app.write('q');
  expect(await app.exit()).toBe(0);
  const outside = spawnSync(process.execPath, ['apps/examples/dist/git.js', home], { env, encoding: 'utf8' });
  expect([outside.status, outside.stderr]).toEqual([2, expect.stringContaining('not a git repository')]);
});
