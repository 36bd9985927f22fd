// The manual as users get it: in the package, with links that lead somewhere and commands that work as typed.
import { copyFileSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { needs } from '../support/needs.js';
import { inPty, root } from '../support/pty.js';
import { env, folder, newApp, run, tarball } from './outside.js';

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
const pagesOf = (top: string) => [
  'README.md',
  ...readdirSync(join(top, 'docs'), { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

/** The `sh` blocks of a page, each as its commands. */
const blocksOf = (text: string): string[][] =>
  [...text.matchAll(/^```(?:sh|bash|shell)\n(.*?)^```/gms)].map(([, block]) =>
    block
      .replace(/\\\n/g, '')
      .split('\n')
      .map((line) => line.replace(/(^|\s+)#.*/, ''))
      .filter(Boolean),
  );

/** What this test cannot type, and why. */
const ELSEWHERE = [
  // They are for a clone, where `examples.test.ts` starts the examples, and `npm test` is how tests are run at all.
  (block: string[]) => block[0] === 'npm start',
  // It leaves servers in the background. The blocks before it start one in the same way.
  (block: string[]) => block.some((line) => line.endsWith('&')),
  // `test/platforms` has these runtimes.
  (block: string[]) => block.every((line) => /^(bunx?|deno) /.test(line)),
];

/** An app that reads keys asks for marked pastes. The other commands that run until they are stopped say so, or print an address. */
const IS_WAITING = /\x1b\[\?2004h|Ctrl\+C|Web +http/;

/** Types a command in a terminal, and stops it as a user would if it waits. */
async function type(line: string, cwd: string) {
  const npm = { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_ignore_scripts: 'true' };
  const variables = { ...env, ...npm, CI: '', XDG_CONFIG_HOME: cwd };
  // The machine's ports and the user's own files are not the test's to use.
  const shell = inPty(line.replace(/(--ssh|--web) \d+/g, '$1 0').replace(' ~/.ssh/', ' '), {
    cwd,
    env: variables,
    columns: 100,
    rows: 30,
  });
  if (line.includes('create-tessera-app')) {
    // Enter takes each default.
    for (let seen = ''; !shell.status; seen = shell.text()) {
      await shell.until(() => shell.status || (shell.text() !== seen && shell.text().includes('?')), 200_000);
      if (!shell.status) shell.write('\r');
    }
  } else if (!/ (install|drive|build|--help)\b/.test(line)) {
    await shell.until(() => shell.status || (IS_WAITING.test(shell.output) && shell.text() !== ''), 200_000);
    if (!shell.status) shell.write('\x03');
  }
  await shell.until(() => shell.status, 200_000);
  const status = await shell.exit();
  if (status !== 0 && !(status === 130 && IS_WAITING.test(shell.output)))
    throw new Error(`"${line}" has ended with status ${status}:\n${shell.text()}`);
  return shell.text();
}

async function typeAll(block: string[], start: string) {
  let cwd = start;
  for (const line of block) {
    if (line.startsWith('cd ')) cwd = join(cwd, line.slice(3));
    else await type(line, cwd);
  }
}

// The page on Ink looks for the tarball in a folder of this name.
const home = join(folder, 'tessera');
const app = join(home, 'my-app');
const installed = join(app, 'node_modules/tessera-tui');
const readme = read(root, 'README.md');
const [install] = blocksOf(readme);
const [scaffold] = blocksOf(readme).filter((block) => block.includes('cd my-app'));
const [migrate] = blocksOf(readme).filter((block) => block.at(-1).endsWith('tessera migrate'));
/** Each of the README's samples begins with its file's name. */
const samples = [...readme.matchAll(/^```tsx?\n(\/\/ (\S+)\n.*?)^```/gms)].map(([, code, name]) => [name, code]);

beforeEach(() => needs('bash', 'git', 'the npm registry'));

test("the README's first steps make an app from the tarball", async () => {
  mkdirSync(home);
  copyFileSync(tarball(), join(home, basename(tarball())));
  await typeAll([...install, ...scaffold], home);
  expect(read(app, 'AGENTS.md')).toContain('node_modules/tessera-tui/llms.txt');
}, 600_000);

test.each([
  ['app.tsx', 'press:up press:up', 'Up has been pressed 2 times'],
  ['ask.ts', 'type:shop press:enter press:down press:enter', 'Creating shop with sqlite.'],
  ['dashboard.tsx', 'sleep:2s', /[\u2801-\u28ff]/],
])(
  "the README's %s works where only the tarball is installed",
  (name, steps, result) => {
    writeFileSync(join(home, name), new Map(samples).get(name));
    expect(run(home, 'npx', '--no', '--', 'tessera', 'drive', name, ...steps.split(' '))).toMatch(result);
  },
  60_000,
);

test("the README's steps move an Ink project to Tessera", async () => {
  const cwd = newApp('ink-app', ['install', 'ink@8.0.0', 'react']);
  copyFileSync(tarball(), join(cwd, basename(tarball())));
  await typeAll(migrate, cwd);
  const isTessera = "console.log((await import('ink')).render === (await import('tessera-tui/ink')).render)";
  expect(run(cwd, process.execPath, '--input-type=module', '-e', isTessera)).toBe('true\n');
}, 600_000);

test('the copy that the scaffolder has packed holds the whole manual, with its index, and its links work', () => {
  const pages = pagesOf(root);
  const linksOf = (page) =>
    [
      ...read(installed, page)
        .replace(/^```.*?^```|`[^`\n]*`/gms, '')
        .matchAll(/\]\((?!\w+:)([^)#]+)/g),
    ].map(([, path]) => join(dirname(page), path));
  expect(linksOf('llms.txt')).toEqual(expect.arrayContaining(pages));
  expect(['llms.txt', ...pages].flatMap(linksOf).filter((path) => !existsSync(join(installed, path)))).toEqual([]);
});

let copies = 0;

/** A copy of the app, with the files that the docs' commands name. */
function freshApp(page = 'README.md') {
  const cwd = join(folder, `copy-${copies++}`);
  cpSync(app, cwd, { recursive: true, filter: (path) => basename(path) !== 'node_modules' });
  // Hard links are quick, and npm replaces files rather than writing into them, but for its own list.
  run(folder, 'cp', '-al', join(app, 'node_modules'), cwd);
  rmSync(join(cwd, 'node_modules/.package-lock.json'));
  copyFileSync(tarball(), join(cwd, basename(tarball())));
  const key = Buffer.concat([Buffer.from('\0\0\0\x0bssh-ed25519\0\0\0\x20'), Buffer.alloc(32, 1)]);
  writeFileSync(join(cwd, 'authorized_keys'), `ssh-ed25519 ${key.toString('base64')}\n`);
  for (const [name, code] of samples) writeFileSync(join(cwd, name), code);
  if (page === 'docs/serve.md') writeFileSync(join(cwd, 'app.tsx'), read(root, page).match(/^```tsx\n(.*?)^```/ms)[1]);
  return cwd;
}

const apps = new Map<string, string>();

/** A page's later commands may need what its earlier ones have installed. */
const appFor = (page: string) => apps.get(page) ?? apps.set(page, freshApp(page)).get(page);

test.each(
  [...pagesOf(root), 'apps/create-app/templates/base/AGENTS.md'].flatMap((page) =>
    blocksOf(read(root, page))
      .filter((block) => ![install, scaffold, migrate].some((tested) => `${block}` === `${tested}`))
      .filter((block) => !ELSEWHERE.some((matches) => matches(block)))
      .map((block) => [page, block[0], block]),
  ),
)('the commands in %s work as typed, from: %s', (page, _first, block) => typeAll(block, appFor(page)), 600_000);

test('--help is ours, not that of npm', async () => {
  const [[line]] = blocksOf(read(root, 'docs/tools.md'));
  expect(await type(line, app)).toContain('Usage: tessera');
});

test('a new app can be changed, tested, driven and recorded with only what the package holds', async () => {
  const cwd = freshApp();
  const tessera = (line) => run(cwd, 'npx', '--no', '--', 'tessera', ...line.split(' '));
  const reword = (file) => writeFileSync(join(cwd, file), read(cwd, file).replace('The count is', 'The total is'));

  const dev = inPty('npm run dev', { cwd });
  await dev.shows('The count is 0');
  dev.write('+');
  await dev.shows('The count is 1');
  reword('src/app.tsx');
  await dev.shows('The total is 1');
  dev.write('q');
  expect(await dev.exit()).toBe(0);

  expect(() => run(cwd, 'npm', 'test')).toThrow(expect.objectContaining({ status: 1 }));
  reword('src/app.test.tsx');
  expect(run(cwd, 'npm', 'test')).toMatch(/pass 1/);

  expect(tessera('drive src/main.tsx press:up press:up --record demo.cast')).toContain('The total is 2');
  expect(read(cwd, 'demo.cast')).toContain('total');
}, 600_000);
