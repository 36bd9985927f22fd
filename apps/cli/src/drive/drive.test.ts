import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadXterm } from '@tessera/support';
import { cleanEnv, root } from '../../../../test/support/pty.js';
import { parseSteps } from './steps.js';

const cwd = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(cwd, { recursive: true }));
const read = (name) => readFileSync(join(cwd, name), 'utf8');

const FILES = {
  'app.tsx': `import { useState } from 'react';
    import { render, Text } from 'tessera-tui';
    import { Button, Spinner, TextInput } from 'tessera-tui/components';
    function App() {
      const [name, setName] = useState('');
      const [state, setState] = useState('Save it?');
      if (name === 'no!') throw new Error('Bad name');
      const save = () => {
        setState('');
        setTimeout(() => setState('Done: ' + name), 900);
      };
      return <>
        {state ? <Text>{state}</Text> : <Spinner>{new Date().toISOString() + Math.random()}</Spinner>}
        <TextInput autoFocus aria-label="Name" value={name} onChange={setName} />
        <Button onPress={save}>Save</Button>
      </>;
    }
    console.log('printed');
    render(<App />, { alternateScreen: process.argv[2] === 'full' });`,
  'ink.tsx': `import { useState } from 'react';
    import { render, Text, useInput, useWindowSize } from 'tessera-tui/ink';
    function App() {
      const [keys, setKeys] = useState('');
      useInput((input, key) => setKeys(keys + (key.return ? '⏎' : input)));
      return <Text>{useWindowSize().columns} {keys}</Text>;
    }
    await render(<App />).waitUntilExit();
    console.log('bye');`,
  'ask.ts': `import { execFile } from 'node:child_process';
    import { setTimeout } from 'node:timers/promises';
    import { promisify } from 'node:util';
    import { prompt } from 'tessera-tui/prompts';
    const answers = [await prompt('Name?'), await prompt('Town?', { defaultValue: 'Oslo' }), await prompt.confirm('Sure?')];
    await promisify(execFile)(process.execPath, ['-v']);
    await setTimeout(3000);
    for (const end = Date.now() + 10; Date.now() < end; );
    console.log(answers.join());
    process.exitCode = 3;`,
  'thread.ts': `import { once } from 'node:events';
    import { Worker } from 'node:worker_threads';
    console.log('started');
    const start = Date.now();
    const work = "setTimeout(() => require('node:worker_threads').parentPort.postMessage(1), 2300)";
    await once(new Worker(work, { eval: true, execArgv: [] }), 'message');
    console.log(Date.now() - start < 100 ? 'at once' : 'later');`,
  'loop.ts': `console.log('started'); setTimeout(() => { for (;;); }, 100);`,
  'steps.txt': '\ufeff# A comment\r\n\r\n  press:down up\r\n"type: a\\n"\r\n',
  'wrong.txt': 'wait:x\nklick:x\n',
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);

const drive = (...args) =>
  new Promise((resolve) => {
    const options = { cwd, env: { ...cleanEnv, CI: 'true' } };
    execFile(process.execPath, [join(root, 'dist/cli.js'), 'drive', ...args], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
const SAVE = ['app.tsx', 'type:Ada', 'click:Save', 'wait:Done', '--size', '50x6'];

test('steps are done to an app, and the same steps give the same asciicast, which plays to the last screen', async () => {
  const screen = 'printed\nDone: Ada\nAda\n▌ Save ▐\n';
  const [first, second] = await Promise.all([
    drive(...SAVE, '--record', 'a.cast', '--screenshot', 'last.svg'),
    drive(...SAVE, '--record', 'b.cast', '--tree'),
  ]);
  expect(first).toEqual({ status: 0, stdout: screen, stderr: '' });
  expect(second.stdout).toBe('text "Done: Ada"\ntextbox "Name" = "Ada"\nbutton "Save" [focused]\n');
  expect(read('last.svg')).toContain('>Done:<');
  expect(read('a.cast')).toBe(read('b.cast'));

  const [header, ...events] = read('a.cast').trim().split('\n').map(JSON.parse);
  expect(header).toMatchObject({ version: 2, width: 50, height: 6 });
  const player = (await loadXterm())({ cols: 50, rows: 6 });
  for (const [, , data] of events) await new Promise((resolve) => player.write(data, resolve));
  const rows = [0, 1, 2, 3].map((y) => `${player.buffer.active.getLine(y).translateToString().trimEnd()}\n`);
  expect(rows.join('')).toBe(screen);
});

test('a crash on the alternate screen gives that screen, the cause and a recording', async () => {
  const { status, stdout, stderr } = await drive('app.tsx', 'type:no!', 'wait:Done', '--record', 'c.svg', '--', 'full');
  expect([status, stdout]).toEqual([1, 'Save it?\nno\n[ Save ]\n']);
  expect(stderr).toMatch(/Step 2 \(wait:Done\) failed.*crashed\.\nError: Bad name\n.*app\.tsx:7/s);
  expect(read('c.svg')).toMatch(/@keyframes.*>no</s);
});

test('an Ink app gets each Enter alone, a resize and Ctrl+C, even in CI', async () => {
  expect(await drive('ink.tsx', 'type:a\nb\n', 'resize:30x5', 'press:ctrl+c')).toEqual({
    status: 0,
    stdout: '30 a⏎b⏎\nbye\n',
    stderr: '',
  });
});

test('a script is answered, runs to its end, and gives its status', async () => {
  const { status, stdout } = await drive('ask.ts', 'type:Ada\n\n', 'press:y');
  expect([status, stdout.split('\n').at(-2)]).toEqual([3, 'Ada,Oslo,true']);
});

test("a slow thread takes no time on the app's clock", async () => {
  expect(await drive('thread.ts', '--timeout', '30s')).toEqual({ status: 0, stdout: 'started\nat once\n', stderr: '' });
});

test('an endless loop and a text that never shows fail with the screen', async () => {
  const [loop, miss] = await Promise.all([
    drive('loop.ts', '--timeout', '1s'),
    drive('loop.ts', 'wait:x', '--timeout', '50'),
  ]);
  expect(loop).toEqual({ status: 1, stdout: 'started\n', stderr: expect.stringContaining('endless loop') });
  expect(miss).toEqual({
    status: 1,
    stdout: 'started\n',
    stderr: 'tessera: Step 1 (wait:x) failed: The screen does not show "x" after 0.05 s.\n',
  });
});

test('steps come from words and files, and a wrong one is named', () => {
  expect(parseSteps(['type:a:\\n', join(cwd, 'steps.txt'), 'sleep:1.5s'])).toMatchObject([
    { text: 'a:\\n' },
    { keys: ['down', 'up'] },
    { text: ' a\n' },
    { milliseconds: 1500 },
  ]);
  expect(() => parseSteps([join(cwd, 'wrong.txt')])).toThrow('wrong.txt:2: "klick:x" is not a step');
  for (const step of ['press:dwon', 'resize:0x0', 'wait:', 'sleep:soon', 'wheel:x', 'missing.txt'])
    expect(() => parseSteps([step])).toThrow(step);
});
