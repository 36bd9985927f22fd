import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { needs } from '../support/needs.js';
import { inPty, root } from '../support/pty.js';
import { env, folder, newApp, run } from './outside.js';

const create = (...args) =>
  spawnSync(process.execPath, [join(root, 'dist/create-app.js'), ...args], { cwd: folder, env, encoding: 'utf8' });

/** The app that has the dependencies. All templates ask for the same, so each hands its installation on to the next. */
let installed: string | undefined;

function packagesOf(app: string) {
  const { name: _, bin: _bin, ...manifest } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
  return { manifest, vendor: readdirSync(join(app, 'vendor')).map((file) => sha1(join(app, 'vendor', file))) };
}

const sha1 = (path: string) => createHash('sha1').update(readFileSync(path)).digest('hex');

/** Packs an app, which builds it, and installs the tarball in an empty project. Gives its command there. */
function packAndInstall(cwd: string, name: string): string {
  run(cwd, 'npm', 'pack');
  const user = newApp(`user-of-${name}`, ['install', join(cwd, `${name}-0.1.0.tgz`)]);
  expect(readdirSync(join(user, 'node_modules')).filter((each) => !each.startsWith('.'))).toEqual([name]);
  return join(user, 'node_modules/.bin', name);
}

test.each([
  ['minimal', 'The count is 0', '+', 'The count is 1'],
  ['dashboard', 'Memory', 'j', '› nord'],
  ['chat', 'Ask something', 'hi\r', 'You wrote: hi'],
  ['elm', '0.0 s', ' ', 'stop'],
])(
  'the %s template installs, builds, packs, passes its tests and starts',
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
    const npm = (...args) => run(cwd, 'npm', ...args);
    expect(readdirSync(cwd)).toEqual(expect.arrayContaining(['.git', '.gitignore', 'README.md', 'vendor']));
    const packed = packAndInstall(cwd, template);
    expect(npm('test')).toMatch(/pass [1-9]/);
    expect(npm('run', 'gallery', '--', '--story', 'app--default')).toContain(first);
    for (const command of ['npm start', 'node dist/main.js', `cd / && ${packed}`]) {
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

test('the cli template installs, builds, packs, passes its tests and asks', async () => {
  needs('git', 'bash', 'the npm registry');
  expect(create('cli', '--template', 'cli', ...(installed ? ['--no-install'] : []))).toMatchObject({ status: 0 });
  const cwd = join(folder, 'cli');
  if (installed) renameSync(join(installed, 'node_modules'), join(cwd, 'node_modules'));
  const packed = packAndInstall(cwd, 'cli');
  expect(run(cwd, 'npm', 'test')).toMatch(/pass [1-9]/);
  for (const [name, command] of Object.entries({ one: 'npm start', two: 'node dist/main.js', three: packed })) {
    const app = inPty(command, { cwd, columns: 80, rows: 24 });
    await app.shows('called?');
    app.write(`${name}\r \r81\r`);
    expect(await app.exit()).toBe(0);
    expect(JSON.parse(readFileSync(join(cwd, `${name}.json`), 'utf8'))).toEqual({ name, parts: ['db'], port: 81 });
  }
}, 300_000);
