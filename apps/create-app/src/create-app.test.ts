import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { needs } from '../../../test/support/needs.js';
import { inPty, node, root } from '../../../test/support/pty.js';

const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const bin = join(root, 'dist/create-app.js');
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)|^NODE_ENV$/.test(name)),
);
const create = (...args) => spawnSync(process.execPath, [bin, ...args], { cwd: folder, env, encoding: 'utf8' });

/** The app that has the dependencies. All templates ask for the same, so each hands its installation on to the next. */
let installed: string | undefined;

function packagesOf(app: string) {
  const { name: _, ...manifest } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
  return { manifest, vendor: readdirSync(join(app, 'vendor')).map((file) => sha1(join(app, 'vendor', file))) };
}

const sha1 = (path: string) => createHash('sha1').update(readFileSync(path)).digest('hex');

test.each([
  ['minimal', 'The count is 0', '+', 'The count is 1'],
  ['dashboard', 'Memory', 'j', '› nord'],
  ['chat', 'Ask something', 'hi\r', 'You wrote: hi'],
  ['elm', '0.0 s', ' ', 'stop'],
])(
  'the %s template installs, builds, passes its tests and starts',
  async (template, first, keys, second) => {
    needs('git', 'bash', 'the npm registry');
    expect(create(template, '--template', template, ...(installed ? ['--no-install'] : []))).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringContaining(`cd ${template}`),
    });
    const cwd = join(folder, template);
    if (installed) {
      expect(packagesOf(cwd)).toEqual(packagesOf(installed));
      renameSync(join(installed, 'node_modules'), join(cwd, 'node_modules'));
    }
    installed = cwd;
    const npm = (...args) => execFileSync('npm', args, { cwd, env, encoding: 'utf8' });
    expect(readdirSync(cwd)).toEqual(expect.arrayContaining(['.git', '.gitignore', 'README.md', 'vendor']));
    npm('run', 'build');
    expect(npm('test')).toMatch(/pass [1-9]/);
    expect(npm('run', 'gallery', '--', '--story', 'app--default')).toContain(first);
    for (const command of ['npm start', 'node dist/main.js']) {
      const app = inPty(command, { cwd, columns: 80, rows: 24 });
      await app.shows(first);
      app.write(keys);
      await app.shows(second);
      app.write('\x03');
      expect(await app.exit()).toBe(0);
    }
  },
  300_000,
);

test('in a terminal it asks what the flags do not say, and refuses a bad name there', async () => {
  const app = inPty(`${node(bin)} --no-install`, { cwd: folder, columns: 100, rows: 20 });
  for (const [question, keys] of [
    ['called?', '\x15Bad Name\r'],
    ['cannot name', '\x15asked\r'],
    ['template?', 'j\r'],
    ['repository?', 'n'],
  ]) {
    await app.shows(question);
    app.write(keys);
  }
  expect(await app.exit()).toBe(0);
  expect(app.text()).toContain('cd asked\n  npm install\n  npm run dev');
  expect(['styles/app.css', '.git', 'node_modules'].map((name) => existsSync(join(folder, 'asked', name)))).toEqual([
    true,
    false,
    false,
  ]);
});

test('--from names what the app depends on', () => {
  const url = `git+file://${root}`;
  create('linked', '--from', url, '--no-install', '--no-git');
  expect(JSON.parse(readFileSync(join(folder, 'linked/package.json'), 'utf8')).dependencies['tessera-tui']).toBe(url);
});

test.each([
  [['Upper'], '"Upper" cannot name a package'],
  [['full'], 'full is not empty.'],
  [['fresh', '--template', 'vue'], 'There is no template "vue"'],
  [['fresh', '--from', 'none.tgz'], '--from must be a .tgz file that exists'],
  [['deep/fresh', '--from', 'broken.tgz'], 'npm install has failed.'],
  [['empty', '--from', 'broken.tgz'], 'Nothing has been left behind.'],
])('%j is refused, and leaves nothing', (args, message) => {
  for (const name of ['full', 'empty']) mkdirSync(join(folder, name), { recursive: true });
  for (const name of ['full/mine', 'broken.tgz']) writeFileSync(join(folder, name), 'text');
  const listing = () => ['.', 'full', 'empty'].map((name) => readdirSync(join(folder, name)));
  const before = listing();
  expect(create(...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(listing()).toEqual(before);
});
