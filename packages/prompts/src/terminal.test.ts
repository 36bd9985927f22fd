// The built entry point in real processes. Each of those asks many questions, as starting one is what costs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cleanEnv, inPty, node, program, root, until } from '../../../test/support/pty.js';

const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
mkdirSync(join(folder, 'disk/source'), { recursive: true });
for (const name of ['source/main.ts', 'source/more.ts', 'sound.txt']) writeFileSync(join(folder, 'disk', name), '');
writeFileSync(join(folder, 'editor'), 'echo more >> "$1"');

const [UP, DOWN, RIGHT, BACK] = ['\x1b[A', '\x1b[B', '\x1b[C', '\x1b[Z'];
const script = (source) =>
  program(`import { flow, intro, log, note, outro, prompt, tasks } from 'tessera-tui/prompts';
    import * as components from 'tessera-tui/components';
    ${source}`);
const start = (path) =>
  inPty(node(path), { columns: 80, rows: 40, cwd: join(folder, 'disk'), env: { EDITOR: `sh ${folder}/editor` } });

async function answer(app, steps) {
  for (const [shown, keys] of steps) {
    await app.shows(shown);
    app.write(keys);
  }
}

/** Runs a program with no controlling terminal. */
function inPipe(path) {
  const child = spawn(process.execPath, [path], { detached: true, env: cleanEnv, cwd: join(folder, 'disk') });
  const run = { stdin: child.stdin, stdout: '', stderr: '', exit: once(child, 'close').then(([status]) => status) };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (run[name] += chunk));
  return run;
}

const EVERY_PROMPT = script(`
  const taken = async (name) => (await new Promise(setImmediate), name === 'taken' ? 'It is taken' : undefined);
  const parts = [{ label: 'Storage', choices: ['db', 'cache'] }, { value: 'queue', hint: 'for jobs' }];
  const answers = [
    await prompt('Text?', { defaultValue: 'old', validate: taken }),
    await prompt.password('Password?'),
    await prompt.number('Number?', { defaultValue: 80, max: 99 }),
    await prompt.confirm('Confirm?'),
    await prompt.select('Select?', ['a', { value: 2, label: 'two', hint: 'a pair' }]),
    await prompt.multiselect('Multiselect?', parts, { min: 1, max: 2 }),
    await prompt.autocomplete('Autocomplete?', async (query) => ['oslo', 'lisbon'].filter((each) => each.includes(query))),
    await prompt.date('Date?', { defaultValue: '2026-03-28', locale: 'en-GB' }),
    await prompt.path('Path?', { only: 'file', mustExist: true }),
    await prompt.editor('Editor?', { defaultValue: 'draft' }),
    await prompt.alert('Alert!'),
    await prompt.form('Form?', { size: { defaultValue: 1 }, name: { defaultValue: '' } }),
    await components.prompt('Released?', { defaultValue: 'old' }),
  ];
  process.stdout.write('\\n' + answers.map((each) => JSON.stringify(each)).join('\\n') + '\\n');`);

const resultsIn = (text) =>
  text
    .trimEnd()
    .split('\n\n')
    .at(-1)
    .split('\n')
    .map((line) => JSON.parse(line));
const resultsWith = (editor, released) => [
  ...['new', 'hunter2', 81, false, 2, ['db', 'cache'], 'lisbon', '2026-03-29', 'source/more.ts', editor, true],
  { size: 1, name: 'x' },
  released,
];

test('each prompt in a terminal', async () => {
  const app = start(EVERY_PROMPT);
  await answer(app, [
    ['» old', 'taken\r'],
    ['✗ It is taken', '\x15new\r'],
    ['Password?', 'hunter2'],
    ['» •••••••', '\r'],
    ['» 80', '100\r'],
    ['Must be 99 or less', `\x1580${UP}\r`],
    ['(●) Yes', `${RIGHT}\r`],
    ['two  a pair', `${DOWN}\r`],
    ['for jobs', '\r'],
    ['Choose at least 1', 'a'],
    ['Choose at most 2', `${UP} `],
    ['[✓] Storage', '\r'],
    ['lisbon', 'lis'],
    ['› lisbon', '\r'],
    ['28/03/2026', `${DOWN}${RIGHT}\r`],
    ['sound.txt', 'sour\t\r'],
    ['source/ is a folder, not a file', `\t${DOWN}${DOWN}\r`],
    ['draft', '\r'],
    ['Alert!', '\r'],
    ['Submit', '\tx\r'],
    ['Released?', 'er\r'],
  ]);
  expect(await app.exit()).toBe(0);
  expect(resultsIn(app.text())).toEqual(resultsWith('draft\nmore', 'older'));
  expect(app.all().slice(0, 13)).toEqual([
    '✓ Text? new',
    '✓ Password? ••••••••',
    '✓ Number? 81',
    '✓ Confirm? No',
    '✓ Select? two',
    '✓ Multiselect? db, cache',
    '✓ Autocomplete? lisbon',
    '✓ Date? 29 March 2026',
    '✓ Path? source/more.ts',
    '✓ Editor? draft (and 1 more line)',
    '✓ Alert!',
    '✓ Form?',
    '✓ Released? older',
  ]);
  expect(app.output.split('Released?')[0]).not.toContain('hunter2');
});

test('each prompt in a pipe, which says what it waits for, and does not hold the process', async () => {
  const run = inPipe(EVERY_PROMPT);
  await until(() => run.stderr);
  run.stdin.write('new\nhunter2\n81\nno\ntwo\ncache, db\nlisbon\n2026-03-29\nsource/more.ts\n\n\nx\npiped\n');
  expect(await run.exit).toBe(0);
  expect(run.stderr).toBe('i Text? There is no terminal. Waiting for a line on stdin, for at most 10 s.\n');
  expect(resultsIn(run.stdout)).toEqual(resultsWith('draft', 'piped'));
  expect(run.stdout.split('\n\n')[0]).not.toMatch(/hunter2|\x1b/);
});

test('keys go to the question that they were meant for', async () => {
  const go = join(folder, 'go');
  const app = start(
    script(`
      import { existsSync } from 'node:fs';
      const say = (...answers) => console.log('got', answers.join('|'));
      const today = Date.now;
      Date.now = () => today() + 10_000;
      console.log('working');
      while (!existsSync(${JSON.stringify(go)}));
      say(await prompt.confirm('Stale?'));
      const slowly = () => new Promise((resolve) => setImmediate(resolve));
      say(await prompt('One?', { validate: slowly }), await prompt.confirm('Two?'), await prompt('Three?', { defaultValue: 3 + '' }), await components.prompt('Four?'));
      say(await prompt('Bounces?'), await prompt.confirm('Sure?'));
      say(await prompt('Valid?', { validate: (text) => (text === 'bad' ? 'Not that' : undefined) }));
      say(await prompt('Before work?'));
      // The time that has passed is all that tells these keys from those of a fast typist.
      const now = performance.now.bind(performance);
      performance.now = () => now() + 2000;
      say(await prompt('After work?', { defaultValue: 'selected' }));`),
  );
  await answer(app, [['working', 'y\r\x1b']]);
  await app.shows('^[');
  writeFileSync(go, '');
  await answer(app, [
    ['Stale?', 'n'],
    ['One?', 'a\r\nyes\r\rd\n'],
    ['Bounces?', 'b\r\r'],
    ['Sure?', 'n'],
    ['Valid?', 'bad\rnext\r'],
    ['Not that', '!\r'],
    ['Before work?', 'x\rlate\r'],
    ['» selected', '\x03'],
  ]);
  expect(await app.exit()).toBe(0);
  expect(
    app
      .text()
      .match(/(?<=^got ?).*/gm)
      .map((line) => line.trim()),
  ).toEqual(['false', 'a|true|3|d', 'b|false', 'bad!', 'x', '']);
});

(process.platform === 'linux' ? test : test.skip).each([
  ['are answers', 'n\rweb\r', 'false web', 0],
  ['are dropped after long work', 'y\rweb\r', 'false later', 60_000],
  ['are dropped if they are only Enters', '\r\r', 'false later', 0],
  ['do not agree by accident', 'ls -l\r', 'false later', 0],
])('keys that wait in a terminal that has just been made %s', async (name, keys, expected, work) => {
  const go = join(folder, name);
  const app = start(
    script(`
      import { existsSync, fstatSync } from 'node:fs';
      Date.now = () => fstatSync(0).ctimeMs + 200;
      console.log('starting');
      while (!existsSync(${JSON.stringify(go)})) await new Promise((resolve) => setTimeout(resolve, 5));
      const now = performance.now.bind(performance);
      const lost = now() - ${work};
      performance.now = () => now() - lost;
      console.log('got', await prompt.confirm('Sure?'), await prompt('Name?'));`),
  );
  await answer(app, [['starting', keys]]);
  await until(() => app.output.split('starting')[1].split('\n').length > keys.split('\r').length);
  writeFileSync(go, '');
  if (expected.endsWith('later')) await answer(app, [['Sure?', 'n\rlater\r']]);
  await app.shows(`got ${expected}`);
});

test('a bounced Enter, and the rest of a typed yes, answer nothing', async () => {
  const app = start(
    script(`
      // The clock only moves when an Enter has been read between two questions, however busy the machine is.
      let now = 0;
      performance.now = () => now;
      function awaitEnter(label) {
        const listener = (keys) => {
          if (!/[\\r\\n]/.test(keys)) return console.log('read', String(keys));
          process.stdin.off('data', listener);
          setImmediate(() => (now += 200));
        };
        process.stdin.on('data', listener);
        console.log(label);
      }
      const ask = (question, label) => (setImmediate(awaitEnter, label), question);
      const first = await prompt('First?', { maxFps: Infinity });
      const second = await ask(prompt.confirm('Second?', { danger: true, maxFps: Infinity }), 'after one');
      const third = await ask(prompt('Third?', { maxFps: Infinity }), 'after two');
      console.log('got', first, second, third);`),
  );
  await answer(app, [
    ['First?', 'a\r'],
    ['after one', '\r'],
    ['(●) No', 'y'],
    ['after two', 'e'],
    ['read e', 's'],
    ['read s', '\r'],
    ['Third?', 'c\r'],
  ]);
  await app.shows('got a true c');
});

test.each([
  ['that nothing catches', 'signal.onabort = resolve', []],
  ['a second time, for a step that does not listen', '', [['Ctrl+C again', '\x03']]],
])('Ctrl+C %s ends the process quietly', async (_name, listen, more) => {
  // The step also finds the echo off from its first statement.
  const run = `({ signal, log }) => new Promise((resolve) => { setInterval(() => {}, 1000); log(/ -echo /.test(execSync('stty -a </dev/tty')) ? 'ready' : 'echoing'); ${listen} })`;
  const app = start(
    script(`import { execSync } from 'node:child_process';
    await tasks([{ title: 'Install', run: ${run} }]); console.log('went on');`),
  );
  await answer(app, [['ready', '\x03'], ...more]);
  expect(await app.exit()).toBe(130);
  expect(app.text()).not.toMatch(/Error|went on/);
});

test('a flow goes back, and a whole run reads as one page', async () => {
  const app = start(
    script(`
      intro('New service');
      const answers = await flow({
        name: () => prompt('Name?'),
        parts: () => prompt.multiselect('Parts?', ['db', 'cache']),
        skipped: () => undefined,
        address: async ({ parts }) => [await prompt.number('Port?', { defaultValue: parts.includes('db') ? 5432 : 80 }), await prompt('Host?')],
        inner: () => flow({ sure: () => prompt.confirm('Sure?') }),
      });
      log.success(JSON.stringify(Object.values(answers)));
      const failure = await tasks([
        { title: 'Ask', run: async (task) => task.setTitle('Asked for ' + (await prompt('Token?'))) },
        { title: 'Build', tasks: [{ title: 'Link', run(task) { task.log('ld: no main'); throw new Error('Status 1'); } }] },
        { title: 'Never', run() {} },
      ], { clock: { now: () => 0, setTimeout: () => () => {} } }).catch((error) => error.message);
      const install = (task) => new Promise((resolve) => {
        for (let line = 1; line <= 9; line++) task.log('line ' + line);
        task.progress(1, 4);
        const timer = setInterval(() => {}, 1000);
        task.signal.onabort = () => resolve(clearInterval(timer));
      });
      const stop = await tasks([{ title: 'Install', run: install }], { outputLines: 2 }).catch((error) => error.name);
      note(failure + '\\n' + stop, { title: 'Errors' });
      outro(String(await flow({ a: () => flow({ b: () => prompt('Cancel?') }), c: () => prompt('Never?') })));`),
  );
  await answer(app, [
    ['◆ Name?', 'api\r \r\rhere\r'],
    ['◆ Sure?', BACK],
    ['» here', BACK],
    ['» 5432', BACK],
  ]);
  await app.shows('[✓] db');
  expect(app.all().slice(0, 5)).toEqual(['╭ New service', '│', '✓ Name? api', '│', '◆ Parts?']);
  await answer(app, [
    ['[✓] db', ` ${DOWN} \r`],
    ['» 80', '\r'],
    ['» here', '\r'],
    ['◆ Sure?', 'y'],
    ['◆ Token?', 'abc\r'],
    [/Install.* 1\/4\n│ +line 8\n│ +line 9\n/, '\x03'],
    ['◆ Cancel?', '\x1b[27u'],
  ]);
  expect(await app.exit()).toBe(0);
  expect(app.text().split('\n')).toEqual([
    '╭ New service',
    '│',
    '✓ Name? api',
    '✓ Parts? cache',
    '✓ Port? 80',
    '✓ Host? here',
    '✓ Sure? Yes',
    '│',
    '✓ ["api",["cache"],null,[80,"here"],{"sure":true}]',
    '│',
    '✓ Token? abc',
    '│',
    '✓ Asked for abc',
    '✗ Build',
    '│ ✗ Link',
    '│   ld: no main',
    '│   Status 1',
    '○ Never (not run)',
    '! Install (stopped)',
    '│',
    '│ ╭─ Errors ───╮',
    '│ │ Status 1   │',
    '│ │ AbortError │',
    '│ ╰────────────╯',
    '│',
    '✗ Cancel? cancelled',
    '│',
    '╰ undefined',
  ]);
});

test('the entry point loads nothing that prompts do not use', () => {
  const sources = new Map();
  const packages = new Set();
  (function visit(file) {
    if (sources.has(file)) return;
    sources.set(file, readFileSync(join(root, 'dist', file), 'utf8').replaceAll('\\\n', ''));
    for (const [, path] of sources.get(file).matchAll(/(?:\bfrom|[;}\n]import|^import)\s*"([\w@./:-]+)"/g))
      path.startsWith('./') ? visit(path.slice(2)) : packages.add(path);
  })('prompts.js');
  // The `.cjs` files load their package when it is first used.
  expect([...sources.keys()].filter((file) => file.endsWith('.js')).sort()).toEqual([
    'index.js',
    'prompt-kit.js',
    'prompts.js',
    'theme.js',
  ]);
  // Even React comes through one of those.
  expect([...packages].filter((name) => !name.startsWith('node:'))).toEqual([]);
  expect([...sources.keys()]).toContain('load-react.cjs');
  const kit = sources.get('prompt-kit.js');
  const has = (name) => new RegExp(`function\\s+${name}\\(`).test(kit);
  const widgets = [
    'TextInput',
    'List',
    'Table',
    'Tree',
    'Chart',
    'Composer',
    'Modal',
    'LogView',
    'SearchPalette',
    'TextArea',
    'Tabs',
  ];
  expect(widgets.filter(has)).toEqual(['TextInput', 'List']);
});
