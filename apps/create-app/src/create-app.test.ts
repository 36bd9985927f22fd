import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inPty, node, root } from '../../../test/support/pty.js';

const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const bin = join(root, 'dist/create-app.js');
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)|^NODE_ENV$/.test(name)),
);
const create = (...args) => spawnSync(process.execPath, [bin, ...args], { cwd: folder, env, encoding: 'utf8' });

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

test("an app's type check accepts the imports that the commands do", () => {
  create('typed', '--from', `git+file://${root}`, '--no-install', '--no-git');
  const app = join(folder, 'typed');
  rmSync(join(app, 'src'), { recursive: true });
  mkdirSync(join(app, 'src/list'), { recursive: true });
  for (const [name, text] of Object.entries({
    'aliased.json':
      '{ "extends": "./tsconfig.json", "compilerOptions": { "types": [], "paths": { "@/*": ["./src/*"] } } }',
    'src/data.json': '{ "count": 1 }',
    'src/list/index.ts': "export const list = 'a';",
    'src/main.ts': `export * from '@/list';
      export { list as same } from './list/index.ts';
      export { count } from './data.json';
      export { default as help } from '@/help.md';`,
  }))
    writeFileSync(join(app, name), text);
  const tsc = [join(root, 'node_modules/typescript/bin/tsc'), '-p', 'aliased.json'];
  expect(spawnSync(process.execPath, tsc, { cwd: app, encoding: 'utf8' })).toMatchObject({ status: 0, stdout: '' });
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
