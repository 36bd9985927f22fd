import { execFile, spawnSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { cleanEnv, root } from '../../../../test/support/pty.js';
import { findInCode } from './find-in-code.js';
import { namedPaths } from './named-paths.js';

const top = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(top, { recursive: true }));

const env = { ...cleanEnv, XDG_CACHE_HOME: join(top, 'cache') };

function project(files: Record<string, string>) {
  const cwd = mkdtempSync(join(top, 'a b#é-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  const build = (...args) =>
    spawnSync(process.execPath, [join(root, 'dist/cli.js'), 'build', ...args], { cwd, env, encoding: 'utf8' });
  return { cwd, build };
}

/** Moves a build to where nothing else is. */
function ship(cwd: string): string {
  const place = mkdtempSync(join(top, 'c d%-'));
  cpSync(join(cwd, 'dist'), place, { recursive: true });
  rmSync(cwd, { recursive: true });
  return place;
}

const run = (command: string, args: string[] = [], variables = {}) =>
  spawnSync(command, args, { cwd: top, env: { ...env, ...variables }, encoding: 'utf8' });

describe('a small app', () => {
  const source = `#!/usr/bin/env node
import { Box, render, Text } from 'tessera-tui';
function Greeting({ fails }) {
  if (fails) throw new RangeError('no greeting');
  return <Text>Hello 1</Text>;
}
if (process.argv[2] === '--help') console.log('Usage');
else if (process.argv[2] === 'hang') await new Promise(() => {});
else if (process.argv[2] === 'quit') await new Promise(() => process.once('beforeExit', () => process.exit()));
else render(<Box><Greeting fails={process.argv[2] === 'fail'} /></Box>);`;
  const DRAWN = { status: 0, stdout: 'Hello 1\n', stderr: '' };
  let place: string;
  let command: string;
  beforeAll(() => {
    const { cwd, build } = project({ 'app.tsx': source, 'tsconfig.json': '{ "compilerOptions": { "jsx": "react" } }' });
    expect(build('app.tsx', '--out', 'dist')).toMatchObject({ status: 0, stderr: '' });
    place = ship(cwd);
    command = join(place, 'app.js');
  });

  const folder = join(env.XDG_CACHE_HOME, 'tessera/code');
  const cacheFile = () => join(folder, readdirSync(folder)[0]);
  const identity = () => `${statSync(cacheFile()).ino} ${statSync(cacheFile()).mtimeMs}`;
  beforeEach(() => rmSync(env.XDG_CACHE_HOME, { recursive: true, force: true }));

  test('is under 500 KB with its source map and licences', () => {
    const files = readdirSync(place, { recursive: true }).map((file) => statSync(join(place, file)));
    expect(files.reduce((total, file) => total + (file.isFile() ? file.size : 0), 0)).toBeLessThan(500 * 1024);
    expect(readFileSync(join(place, 'app.files/THIRD-PARTY-NOTICES'), 'utf8')).toMatch(/^react-reconciler .*MIT/m);
  });

  test('reports an error by its place in the source, and its components', () => {
    const { status, stderr } = run(command, ['fail']);
    expect(status).toBe(1);
    expect(stderr).toBe('RangeError: no greeting\n    at Greeting (app.tsx:4:20)\n  in <Greeting> in <Box>\n');
  });

  test('fails if its top-level await is never settled, unless it exits by itself', () => {
    expect([run(command, ['hang']).status, run(command, ['quit']).status]).toEqual([13, 0]);
  });

  test('keeps the code of the first run that draws, where only the user can write, and then uses it', () => {
    run(command, ['--help']);
    const { size } = statSync(cacheFile());
    expect(run(command)).toMatchObject(DRAWN);
    expect(statSync(cacheFile()).size).toBeGreaterThan(size);
    expect([statSync(folder).mode & 0o777, statSync(cacheFile()).mode & 0o777]).toEqual([0o700, 0o600]);
    const before = identity();
    expect(run(command)).toMatchObject(DRAWN);
    expect(identity()).toBe(before);
  });

  test('makes a cache anew that is damaged, stale or open to others', () => {
    run(command);
    const change = (file, how) => writeFileSync(file, how(readFileSync(file)));
    const script = join(place, 'app.files/main.js');
    const faults = [
      () => change(cacheFile(), (bytes) => bytes.fill(0xff, 5000, 9000)),
      () => change(cacheFile(), (bytes) => bytes.subarray(0, 100_000)),
      () => chmodSync(cacheFile(), 0o666),
    ];
    for (const fault of faults) {
      fault();
      const before = identity();
      expect(run(command)).toMatchObject(DRAWN);
      expect(identity()).not.toBe(before);
    }
    // V8 alone would take the old code for a script of the same length.
    const original = readFileSync(script, 'utf8');
    writeFileSync(script, original.replace('Hello 1', 'Hello 2'));
    expect(run(command).stdout).toBe('Hello 2\n');
    writeFileSync(script, original);
  });

  test('runs when several write the cache at once, or none can', async () => {
    const runs = await Promise.all([1, 2, 3].map(() => promisify(execFile)(command, { env })));
    expect(runs.map(({ stdout }) => stdout)).toEqual(Array(3).fill(DRAWN.stdout));
    expect(readdirSync(folder)).toHaveLength(1);
    expect(run(command, [], { XDG_CACHE_HOME: command })).toMatchObject(DRAWN);
    rmSync(cacheFile());
    chmodSync(folder, 0o777);
    expect(run(command)).toMatchObject(DRAWN);
    expect(readdirSync(folder)).toEqual([]);
  });
});

test('stylesheets, themes, grammars and the emulator come along, and native packages are named', () => {
  const { cwd, build } = project({
    'styles/app.css': '.card { padding-left: 3 }',
    'themes/mine.toml': '[meta]\nname = "Mine"\nextends = "nord"',
    'src/main.tsx': `
      import { fileURLToPath } from 'node:url';
      import { Box } from 'tessera-tui';
      import { Code } from 'tessera-tui/documents';
      import { spawnPty } from 'tessera-tui/terminal';
      import { renderTest } from 'tessera-tui/testing';
      import { loadTheme, Stylesheet, ThemeProvider } from 'tessera-tui/theme';
      const theme = await loadTheme(fileURLToPath(new URL(\`../themes/\${process.argv[2]}.toml\`, import.meta.url)));
      const app = await renderTest(
        <ThemeProvider theme={theme}><Stylesheet src={new URL('../styles/app.css', import.meta.url)}>
          <Box className="card"><Code language="javascript">const a</Code></Box>
        </Stylesheet></ThemeProvider>);
      await app.waitFor(() => app.cell(3, 0).color !== app.cell(9, 0).color);
      console.log(theme.name, JSON.stringify(app.lines()[0]));
      app.unmount();
      await spawnPty({ command: 'true' }).catch((error) => console.log(error.message));`,
  });
  const { stdout, stderr } = build('src/main.tsx', '--languages', 'js');
  expect(stderr).toBe('');
  expect(stdout).toMatch(/Copied: themes.mine.toml, styles.app.css\n.*Not bundled.*: @lydell\/node-pty\n/);
  const place = ship(cwd);
  expect(readdirSync(join(place, 'main.files/lazy')).join()).not.toContain('python');
  expect(readFileSync(join(place, 'main.files/main.js'), 'utf8')).not.toMatch(/source\.js|postcss-parse|xterm-cursor/);
  expect(run(join(place, 'main.js'), ['mine'])).toMatchObject({
    stderr: '',
    stdout: expect.stringMatching(/^Mine " {3}const a"\n.*@lydell\/node-pty/),
  });
});

test('modules mean what they meant before they were bundled', () => {
  const { cwd, build } = project({
    'package.json': '{ "name": "tool", "version": "1.2.3", "type": "module", "sideEffects": false }',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    '.env': 'SECRET=1',
    'data/computed.txt': 'included',
    'dist/other.js': '',
    'plugin.mjs': 'export default await Promise.resolve("plugin");',
    'node_modules/addon/package.json': '{ "name": "addon", "gypfile": true }',
    'node_modules/addon/index.js': 'exports.kind = "native";',
    'node_modules/reader/package.json': '{ "name": "reader" }',
    'node_modules/reader/index.js': 'module.exports = require("fs").readFileSync(__dirname + "/own.txt", "utf8");',
    'node_modules/reader/own.txt': 'own file',
    'src/later/index.ts': 'console.log("later"); export const isMain = import.meta.main;',
    'src/app.ts': `
      import { readFileSync } from 'node:fs';
      import { createRequire } from 'node:module';
      import { pathToFileURL } from 'node:url';
      import addon, { kind } from 'addon';
      import own from 'reader';
      export class MyError extends Error {}
      export const secrets = new URL('../.env', import.meta.url);
      const path = ['..', 'data', 'computed.txt'].join('/');
      console.log(import.meta.url === pathToFileURL(process.argv[1]).href, MyError.name, 'import(import.meta)');
      console.log(/é日/.source);
      console.log(kind, addon.kind, own, readFileSync(new URL(path, import.meta.url), 'utf8'));
      console.log(createRequire(import.meta.url)('../package.json').version, process.env.NODE_ENV);
      console.log((await import('@/later')).isMain, (await import(pathToFileURL(process.argv[2]).href)).default);`,
  });
  const { stdout, stderr } = build('src/app.ts', '--include', 'data');
  expect(stdout).toMatch(/Not bundled.*: addon\n/);
  expect(stderr).toMatch(/^tessera: src.app.ts refers to .env. A hidden file/);
  expect(readdirSync(join(cwd, 'dist')).sort()).toEqual(['app.files', 'app.js', 'other.js']);
  expect(readdirSync(join(cwd, 'dist'), { recursive: true }).join()).not.toContain('.env');
  for (const name of ['src', 'data', 'node_modules/reader']) rmSync(join(cwd, name), { recursive: true });
  // The second run is from the cache, and through a link, as npm installs a command.
  symlinkSync('dist/app.js', join(cwd, 'linked'));
  for (const command of ['dist/app.js', 'linked'])
    expect(run(join(cwd, command), [join(cwd, 'plugin.mjs')])).toMatchObject({
      stderr: '',
      stdout:
        'true MyError import(import.meta)\né日\nnative native own file included\n1.2.3 production\nlater\nfalse plugin\n',
    });
});

test.each([
  [['none.tsx'], 'There is no file "none.tsx"'],
  [['app.js', 'dist'], 'The folder goes after --out'],
  [['app.js', '--languages', 'ts,klingon'], 'There is no language "klingon"'],
  [['app.js', '--out', '.'], 'would overwrite app.js'],
  [['latin.ts'], 'latin.ts is not in UTF-8'],
  [['broken.ts'], /Could not resolve "\.\/gone"\s+broken.ts:1:7/],
])('build %j fails, names the cause and writes nothing', (args, cause) => {
  const { cwd, build } = project({ 'app.js': 'console.log(1);', 'broken.ts': 'import "./gone";' });
  writeFileSync(join(cwd, 'latin.ts'), 'console.log("café");', 'latin1');
  const { status, stderr } = build(...args);
  expect(stderr).toMatch(cause);
  expect([status, existsSync(join(cwd, 'dist')), readFileSync(join(cwd, 'app.js'), 'utf8')]).toEqual([
    1,
    false,
    'console.log(1);',
  ]);
});

test.each([
  ["new URL('./a%20b.css?x', import.meta.url)", ['./a b.css']],
  ["path.join(import.meta.dirname, '..', 'thème.toml')", ['../thème.toml']],
  ["const here = path.dirname(fileURLToPath(import.meta.url)); resolve(here, 'themes', name)", ['themes']],
  ["const __dirname = fileURLToPath(new URL('.', import.meta.url)); join(__dirname, 'a.css')", ['.', 'a.css']],
  ["const load = createRequire(import.meta.url); load('./a.json'); load('b')", ['./a.json']],
  ["// new URL('./a.css', import.meta.url)\nnew URL('https://example.com', import.meta.url)", []],
])('%s names %j', async (source, paths) => {
  expect(namedPaths((await findInCode(source, /import\.meta/g, 'ts')).code)).toEqual(paths);
});
