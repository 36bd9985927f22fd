/** @isolated */
import { copyFileSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../support/pty.js';
import { DIST, driveC, HOME, home, inWindows, windowsProgram, write } from './wine.js';

import.meta.jest.setTimeout(400_000);

const json = (name: string) => JSON.parse(readFileSync(join(home, name), 'utf8'));

describe('the console', () => {
  test('an unfinished line stays, a paste is not Enter, and old Node asks for nothing that it cannot read', async () => {
    const app = inWindows(
      `node ${windowsProgram(`
      function App() {
        const [events, setEvents] = useState([]);
        const add = (event) => setEvents((all) => [...all, event]);
        tessera.useColorScheme();
        tessera.usePaste((text) => add(JSON.stringify(text)));
        const { exit } = useApp();
        useInput((input, key) => (input === 'q' ? exit() : add(key.name)));
        return <Text>got {events.join(' ')}.</Text>;
      }
      process.stdout.write('Checking... ok');
      render(<App />, { mouse: true });`)}`,
    );
    await app.shows('got .');
    app.write('\x1b[A');
    await app.shows('got up.');
    app.write('one\rtwo é\rthree');
    await app.shows('three');
    app.write('\r');
    await app.shows('enter.');
    app.write('q');
    expect(await app.status()).toBe(0);
    expect(app.text()).toBe('Checking... ok\ngot up "one\\ntwo é\\nthree" enter.');
    expect(app.output()).not.toMatch(/\[c|\[6n|\[\?100\dh/);
  });

  const leavesAtOnce = () =>
    windowsProgram(`
    function App() {
      tessera.useColorScheme();
      useEffect(() => process.exit(4), []);
      return <Text>done</Text>;
    }
    render(<App />);`);

  test.each([
    [20, true],
    [22, true],
    [22, false],
  ])('on Node %d, process.exit leaves no reply at the prompt (the terminal answers: %s)', async (node, answers) => {
    // Wine is slow, and over ssh a reply may take longer.
    const app = inWindows(`node ${leavesAtOnce()}`, { node, answers, env: { SSH_TTY: '1' } });
    expect(await app.status()).toBe(4);
    expect(app.output().includes('\x1b[c')).toBe(node === 22);
    expect(await app.leftAtPrompt()).toBe('');
  });

  test('Ctrl+Break restores the terminal', async () => {
    const app = inWindows(
      `node ${windowsProgram(`
      function App() {
        // Wine's console has no such key, so the app is told as Node would tell it.
        useInput((input) => input === 'b' && process.emit('SIGBREAK'));
        return <Box onClick={() => {}}><Text>ready</Text></Box>;
      }
      render(<App />, { alternateScreen: true });`)}`,
      { node: 22, answers: false },
    );
    await app.until(() => app.text().includes('ready') && app.terminal.modes.mouseTrackingMode !== 'none');
    app.write('b');
    expect(await app.status()).toBe(149);
    expect(app.terminal.buffer.active.type).toBe('normal');
    expect(app.terminal.modes).toMatchObject({ bracketedPasteMode: false, mouseTrackingMode: 'none' });
  });

  test('Git Bash without a console gets colours and a reason, and any other three pipes plain text', async () => {
    const asks = windowsProgram(`
      function App() {
        useInput(() => {});
        return <Text color="#ff8800">Go on?</Text>;
      }
      render(<App />);`);
    const parent = windowsProgram(`
      import { spawnSync } from 'node:child_process';
      import { writeFileSync } from 'node:fs';
      const run = (env) => spawnSync(process.execPath, ['${asks}'], { env: { ...process.env, ...env }, encoding: 'utf8' });
      const results = [{ TERM: 'xterm', TERM_PROGRAM: 'mintty' }, {}].map((env) => run(env).output.slice(1));
      writeFileSync('pipes.json', JSON.stringify(results));`);
    expect(await inWindows(`node ${parent}`).status()).toBe(0);
    expect(json('pipes.json')).toEqual([
      [expect.stringContaining('38;2;255;136;0mGo on?'), expect.stringMatching(/^This app needs keys.*winpty.*\n$/)],
      ['Go on?\n', ''],
    ]);
  });
});

describe('commands', () => {
  beforeAll(() => {
    write('bin/save.cjs', `require('fs').writeFileSync(process.env.SAVE_TO, JSON.stringify(process.argv.slice(2)));`);
    // As npm writes them.
    write('bin/save.cmd', '@echo off\r\nnode "%~dp0save.cjs" %*\r\n');
    write('bin/save', '#!/bin/sh');
  });

  test('arguments reach a program and a batch file as they are, and the app ends when they have', async () => {
    const args = [
      'plain',
      '',
      'a b',
      'é漢',
      'C:\\a b\\',
      'a&b|c<d>e^f',
      '(a);b,c=d',
      '!PATH!',
      '%PATH%',
      '100%',
      'say "a & b"',
      '\\"',
    ];
    // Unlike Windows' cmd, Wine's looks for variables in what `%*` stands for.
    const forBatch = args.filter((each) => !each.includes('%'));
    const app = inWindows(
      `node ${windowsProgram(`
      import { spawnPty } from 'tessera-tui/terminal';
      const args = ${JSON.stringify(args)};
      const run = async (command, args, SAVE_TO) =>
        (await (await spawnPty({ command, args, env: { SAVE_TO }, onData() {} })).exited).code;
      console.log(await run('node', ['bin/save.cjs', ...args], 'exe.json'), await run('save', ${JSON.stringify(forBatch)}, 'cmd.json'));
      await run('nothing', []).catch((error) => console.log(error.message));`)}`,
    );
    expect(await app.status()).toBe(0);
    expect(app.text()).toBe('0 0\nThe command "nothing" was not found, or is not executable.');
    expect(json('exe.json')).toEqual(args);
    expect(json('cmd.json')).toEqual(forBatch);
  });

  test('the git client does not run a git.exe that lies in the current folder', async () => {
    copyFileSync(join(root, 'apps/examples/dist/git.js'), join(home, 'git-client.js'));
    copyFileSync(join(driveC, 'windows/system32/hostname.exe'), join(home, 'git.exe'));
    const app = inWindows('node git-client.js');
    expect(await app.status()).toBe(2);
    rmSync(join(home, 'git.exe'));
    expect(app.text()).toBe('git: There is no program "git" in PATH.');
  });

  test('an app ends its embedded terminal, and then itself', async () => {
    const app = inWindows(
      `node ${windowsProgram(`
      import { ManagedTerminal } from 'tessera-tui/terminal';
      function App() {
        const { exit } = useApp();
        useInput((_, key) => key.name === 'q' && exit());
        return <ManagedTerminal command="node" args={['-e', 'fs.writeFileSync("started", ""); setInterval(() => {}, 1000)']} env={{ NODE_OPTIONS: undefined }} height={3} />;
      }
      render(<App />);`)}`,
    );
    // Wine's ConPTY passes none of the program's output on.
    await app.until(() => existsSync(join(home, 'started')));
    app.write('q');
    expect(await app.status()).toBe(0);
  });

  test("Composer's editor may be a batch file with arguments, and its draft may lie in any folder", async () => {
    write('a&b c/keep', '');
    write('bin/my editor.cmd', '@echo off\r\nnode "%~dp0edit.cjs" %*\r\n');
    write('bin/edit.cjs', `require('fs').writeFileSync(process.argv[3], 'edited with ' + process.argv[2]);`);
    const app = inWindows(
      `node ${windowsProgram(`
      import { Composer } from 'tessera-tui/components';
      process.env.TEMP = ${JSON.stringify(`${HOME}\\a&b c`)};
      render(<Composer autoFocus placeholder="ready" />);`)}`,
      { env: { EDITOR: '"my editor" --wait' } },
    );
    await app.shows('ready');
    app.write('\x07');
    await app.shows('edited with --wait');
  });
});

describe('the commands of the package, with drive letters, backslashes and spaces', () => {
  const label = (text: string) =>
    `import { Text } from 'tessera-tui'; export const Label = () => <Text>${text}</Text>;`;

  test.each([20, 22])('tessera dev on Node %d keeps state over a save, and shows where an error is', async (node) => {
    write('src/my parts/label.tsx', label('first'));
    write(
      'src/app.tsx',
      `import { useState } from 'react';
       import { render, Text, useInput } from 'tessera-tui';
       import { Label } from './my parts/label.js';
       function App() {
         const [count, setCount] = useState(0);
         useInput((input) => input === 'a' && setCount(count + 1));
         return <Text><Label /> {count}</Text>;
       }
       render(<App />);`,
    );
    const app = inWindows(`node ${DIST}\\cli.js dev .\\src\\app.tsx`, { node, answers: false });
    await app.shows('first 0');
    app.write('a');
    await app.shows('first 1');
    write('src/my parts/label.tsx', label('second'));
    await app.shows('second 1');
    write('src/my parts/label.tsx', label('{'));
    await app.shows('src\\my parts\\label.tsx:1:');
  });

  test('the scaffolder makes an app on another drive, which tessera run starts, and gallery takes a glob', async () => {
    const made = join(driveC, 'New Apps/my-app');
    rmSync(join(driveC, 'New Apps'), { recursive: true, force: true });
    write('bin/npm.cmd', '@echo off\r\nnode "T:\\node_modules\\npm\\bin\\npm-cli.js" %*\r\n');
    const env = { npm_config_update_notifier: 'false' };
    const scaffolder = inWindows(`node ${DIST}\\create-app.js "C:\\New Apps\\my-app" --yes --no-install`, { env });
    expect(await scaffolder.status()).toBe(0);
    expect(scaffolder.text()).toContain('pushd "C:\\New Apps\\my-app"');
    const { devDependencies } = JSON.parse(readFileSync(join(made, 'package.json'), 'utf8'));
    expect(existsSync(join(made, devDependencies['tessera-tui'].replace('file:', '')))).toBe(true);

    const app = inWindows(`node ${DIST}\\cli.js run "c:\\New Apps\\my-app\\src\\main.tsx"`);
    await app.shows('The count is 0');

    write(
      'src/my parts/one.stories.tsx',
      `export default { title: 'One' }; export const First = { render: () => null };`,
    );
    const gallery = inWindows(`node ${DIST}\\cli.js gallery --list "src\\my parts\\*.stories.tsx"`);
    expect(await gallery.status()).toBe(0);
    expect(gallery.text()).toContain('one--first');
  });
});
