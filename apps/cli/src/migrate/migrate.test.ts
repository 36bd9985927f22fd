// What `tessera migrate` does to a project's files. test/installs has it under the real package managers.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { needs } from '../../../../test/support/needs.js';
import { root } from '../../../../test/support/pty.js';
import { readYamlEntry, readYamlList, writeYamlEntry } from './yaml-lines.js';

const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const SOURCE = 'git+https://example.com/tessera.git';
const INK = { dependencies: { ink: '^6', react: '^19.0.0' } };

function project(files) {
  const cwd = mkdtempSync(join(folder, 'app '));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), typeof content === 'string' ? content : JSON.stringify(content, null, 2), {
      mode: 0o755,
    });
  }
  const names = () => readdirSync(cwd, { recursive: true }).filter((name) => statSync(join(cwd, name)).isFile());
  const env = { ...process.env, PATH: `${join(cwd, 'bin')}:${process.env.PATH}` };
  return {
    cwd,
    files: () => Object.fromEntries(names().map((name) => [name, readFileSync(join(cwd, name), 'utf8')])),
    migrate: (...args) =>
      spawnSync(process.execPath, [join(root, 'dist/cli.js'), 'migrate', '--from', SOURCE, ...args], {
        cwd,
        env,
        encoding: 'utf8',
      }),
  };
}

test('a dry run names the changes that a run then makes, and --undo gives back each byte', () => {
  const manifest = { ...INK, devDependencies: { ava: '6', 'tessera-tui': '1' }, overrides: { ink: { react: '19' } } };
  const { files, migrate } = project({
    'package.json': `\uFEFF${JSON.stringify(manifest, null, 4).replaceAll('\n', '\r\n')}`,
  });
  const before = files();
  const dry = migrate('--dry-run').stdout;
  expect(dry).toContain('package.json  dependencies.ink: "file:./.tessera-ink", was "^6"');
  expect(files()).toEqual(before);

  expect(migrate('--no-install').stdout).toContain(dry.replace('Would change', 'Changed'));
  expect(JSON.parse(files()['package.json'].slice(1))).toEqual({
    dependencies: { chalk: '^5.3.0', ink: 'file:./.tessera-ink', react: '^19.0.0', 'tessera-tui': '1' },
    devDependencies: { ava: '6' },
    overrides: { ink: '$ink', react: '$react' },
  });
  expect(migrate('--undo', '--no-install').status).toBe(0);
  expect(files()).toEqual(before);
});

test('--undo keeps what the user has changed since', () => {
  const { cwd, files, migrate } = project({ 'package.json': INK });
  migrate('--no-install');
  writeFileSync(join(cwd, 'package.json'), files()['package.json'].replace(SOURCE, '2'));
  migrate('--undo', '--no-install');
  expect(JSON.parse(files()['package.json'])).toEqual({ dependencies: { ...INK.dependencies, 'tessera-tui': '2' } });
});

test('a package of the workspace that does not use Ink keeps its own React', () => {
  const { files, migrate } = project({
    'package.json': { workspaces: { packages: ['apps/*', '!apps/skipped'] } },
    'yarn.lock': '',
    'apps/cli/package.json': INK,
    'apps/skipped/package.json': INK,
    'apps/web/package.json': { dependencies: { react: '^18' } },
  });
  migrate('--no-install');
  expect(JSON.parse(files()['package.json']).resolutions).toEqual({ ink: 'link:./.tessera-ink' });
  const inkOf = (name) => JSON.parse(files()[join('apps', name, 'package.json')]).dependencies.ink;
  expect(['cli', 'skipped'].map(inkOf)).toEqual(['link:../../.tessera-ink', '^6']);
});

const installed = (name, version) => ({ [`node_modules/${name}/package.json`]: { name, version } });

test.each([
  ['has React 19.1.0, and Tessera needs 19.3', { 'package.json': INK, ...installed('react', '19.1.0') }],
  ['has React ^18.2.0, and Tessera needs 19.3', { 'package.json': { dependencies: { ink: '5', react: '^18.2.0' } } }],
  ['does not depend on ink', { 'package.json': {} }],
  ['package.json cannot be read', { 'package.json': '{ "a": 1, }' }],
  ['has package-lock.json and yarn.lock', { 'package.json': INK, 'package-lock.json': '', 'yarn.lock': '' }],
  ['but not bun', { 'package.json': INK, 'bun.lock': '' }],
  ['Move it out of the way', { 'package.json': INK, '.tessera-ink/mine': '' }],
])('it stops, with nothing changed: %s', (cause, given) => {
  const { files, migrate } = project(given);
  const before = files();
  expect(migrate()).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  expect(files()).toEqual(before);
});

test('a project with an older Ink is told that it gets the behaviour of Ink 8', () => {
  const said = (files) => project({ 'package.json': INK, ...files }).migrate('--dry-run').stdout;
  expect(said({})).toMatch(/from Ink 6 to the behaviour of Ink 8.*key\.backspace/);
  expect(said(installed('ink', '8.0.0'))).toMatch(/^Would change(?!.*Ink 8)/s);
});

test('a failed install leaves the files as they were, the lockfile too', () => {
  needs('sh');
  const npm = '#!/bin/sh\necho half > package-lock.json; exit 1';
  const { files, migrate } = project({ 'package.json': INK, 'package-lock.json': '{}', 'bin/npm': npm });
  const before = files();
  expect(migrate()).toMatchObject({ status: 1, stderr: expect.stringContaining('npm install has failed') });
  expect(files()).toEqual(before);
});

test('a package that still gets another Ink after the install is named', () => {
  needs('sh');
  const { migrate } = project({
    'package.json': { dependencies: { ...INK.dependencies, stubborn: '1' } },
    'bin/npm': '#!/bin/sh\nln -sfn ../.tessera-ink node_modules/ink',
    ...installed('react', '19.3.0'),
    ...installed('tessera-tui', '0.1.0'),
    'node_modules/stubborn/package.json': { name: 'stubborn', dependencies: { ink: '5' } },
    'node_modules/stubborn/node_modules/ink/package.json': { name: 'ink' },
  });
  expect(migrate()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^tessera: stubborn gets another ink.*\nLook/),
  });
});

test('Tessera under the name ink is left alone', () => {
  const { files, migrate } = project({ 'package.json': INK, 'node_modules/ink/package.json': { name: 'tessera-tui' } });
  const before = files();
  expect(migrate()).toMatchObject({ status: 0, stdout: expect.stringContaining('goes on working') });
  expect(files()).toEqual(before);
});

test.each([
  '',
  'packages:\n  - a\n',
  'packages: [a]',
  '\uFEFFoverrides: # why\r\n    "b@1>c": 2 # old\r\n\r\n# next\r\npackages:\r\n- "a"\r\n',
])('an entry goes into %j and out again', (text) => {
  const edited = writeYamlEntry(text, 'overrides', 'ink', "link:./it's #1");
  expect(readYamlEntry(edited, 'overrides', 'ink')).toBe("link:./it's #1");
  expect(readYamlList(edited, 'packages')).toEqual(text === '' ? [] : ['a']);
  expect(writeYamlEntry(edited, 'overrides', 'ink', undefined)).toBe(text);
});
