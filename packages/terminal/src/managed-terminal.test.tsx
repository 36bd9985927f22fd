import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Activity, StrictMode } from 'react';
import { ManagedTerminal, type ManagedTerminalProps, type TerminalStatus } from 'tessera-tui/terminal';
import { renderTest, type TestApp } from 'tessera-tui/testing';
import { needs } from '../../../test/support/needs.js';
import { inPty, node, program, until } from '../../../test/support/pty.js';

const folder = mkdtempSync(join(tmpdir(), 'terminal-'));
afterAll(() => rmSync(folder, { recursive: true }));

const apps: TestApp[] = [];
afterEach(() => Promise.all(apps.splice(0).map((app) => app.unmount())));

const ENV = { PS1: '$ ', LANG: 'C.UTF-8', LC_ALL: undefined, HOME: folder, HISTFILE: '', LESS: '', CI: undefined };
const BASH = { command: 'bash', args: ['--norc'] };

/** An orphan that has ended stays a zombie where nothing collects it, as in a container. */
const isRunning = (pid: number): boolean =>
  /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout);

async function open(props: ManagedTerminalProps, columns = 40, rows = 6) {
  const statuses: TerminalStatus[] = [];
  const view = (changes?: ManagedTerminalProps, mode: 'visible' | 'hidden' = 'visible') => (
    <StrictMode>
      <Activity mode={mode}>
        <ManagedTerminal
          autoFocus
          cwd={folder}
          env={{ ...ENV }}
          onStatus={(status) => statuses.push(status)}
          {...props}
          {...changes}
        />
      </Activity>
    </StrictMode>
  );
  const app = await renderTest(view(), { columns, rows, alternateScreen: true });
  apps.push(app);
  return {
    app,
    view,
    statuses,
    pid: () => statuses.findLast((status) => status.state === 'ready')?.pid as number,
    shows: (text: string) => app.waitFor(text, 30_000),
    reaches: (state: string) => app.waitFor(() => statuses.at(-1)?.state === state, 30_000),
  };
}

test('bash: typing ahead, a resize, Tab, Ctrl+Z, Ctrl+C and the exit code', async () => {
  needs('bash', 'stty', 'cat', 'yes');
  writeFileSync(join(folder, 'completed-name'), '');
  const { app, statuses, shows, reaches } = await open(BASH);
  await app.type('stty size\n');
  await shows('6 40');
  await app.resize(50, 8);
  await app.type('stty size; : ./comp');
  await app.press('tab', 'enter');
  await shows('8 50');
  expect(app.text()).toContain('completed-name');
  await app.type('(echo $((6*7)); exec cat)\n');
  await shows('42');
  await app.press('ctrl+z');
  await shows('Stopped');
  await app.type('kill -9 %1; wait; yes $((7*8))\n');
  await shows('56\n56');
  await app.press('ctrl+c');
  await app.waitFor(() => app.text().endsWith('$'), 30_000);
  await app.type('exit 7\n');
  await reaches('exited');
  expect(statuses).toMatchObject([{ state: 'starting' }, { state: 'ready' }, { state: 'exited', code: 7 }]);
  await app.resize(20, 4);
  await app.press('ctrl+c');
  await app.waitUntilExit();
});

test('vim: keys, a paste and the mouse edit a file', async () => {
  needs('vim');
  const args = ['--clean', '-n', '-c', 'set mouse=a ttymouse=sgr autoindent', 'note.txt'];
  const { app, shows, reaches } = await open({ command: 'vim', args });
  await shows('[New]');
  await app.type('i  漢字');
  await app.paste('!\nsecond');
  await shows('second');
  await app.press('escape');
  await app.waitFor(() => !app.text().includes('INSERT'), 30_000);
  await app.click('字');
  await app.waitFor(() => app.cursor().x === 4 && app.cursor().y === 0, 30_000);
  await app.press('x', 'down', 'home', 'x');
  await app.type(':wq\n');
  await reaches('exited');
  expect(readFileSync(join(folder, 'note.txt'), 'utf8')).toBe('  漢!\necond\n');
});

test('less: the arrows and the wheel scroll', async () => {
  needs('less');
  writeFileSync(join(folder, 'long.txt'), Array.from({ length: 99 }, (_, index) => `line ${index + 1}\n`).join(''));
  const { app, shows } = await open({ command: 'less', args: ['long.txt'] }, 20, 3);
  await shows('long.txt');
  await app.press('down');
  await app.wheel({ x: 0, y: 0 }, 1);
  await shows('line 6\n:');
  expect(app.lines()).toEqual(['line 5', 'line 6', ':']);
});

test('top: its heading is inverse, and q ends it', async () => {
  needs('top');
  const { app, statuses, shows, reaches } = await open({ command: 'top' }, 80, 12);
  await shows('PID');
  const { x, y } = app.find('PID');
  expect(app.cell(x, y).inverse).toBe(true);
  await app.press('q');
  await reaches('exited');
  expect(statuses.at(-1)).toMatchObject({ code: 0 });
});

test('a Tessera app inside gets modified keys, clicks and the colour scheme', async () => {
  const path = program(`
    function App() {
      const [last, setLast] = useState('nothing');
      useInput((_, key) => setLast(key.is('shift+enter') ? 'shift+enter' : key.name));
      return (
        <Box borderStyle="round" onClick={({ x, y }) => setLast(x + ',' + y)}>
          <Text>{tessera.useColorScheme()} {last}</Text>
        </Box>
      );
    }
    render(<App />, { alternateScreen: true });`);
  const [command, ...args] = node(path).split(' ');
  const { app, shows } = await open({ command, args, borderStyle: 'single' }, 22, 5);
  await shows('dark nothing');
  await app.press('shift+enter');
  await shows('shift+enter');
  expect(app.lines()).toEqual([
    '┌────────────────────┐',
    '│╭──────────────────╮│',
    '││dark shift+enter  ││',
    '│╰──────────────────╯│',
    '└────────────────────┘',
  ]);
  await app.click(5, 2);
  await app.setColorScheme('light');
  await shows('light 4,1');
});

test('the default command is the shell of the user', async () => {
  needs('pwd');
  const { shows } = await open({ env: { SHELL: 'pwd' }, cwd: '/usr' });
  await shows('/usr');
});

test('a missing command is a status, and shows in place of the output', async () => {
  const { app, statuses, shows } = await open({ command: 'no-such-program' }, 70);
  await shows('not found');
  expect(app.text()).toBe('The command "no-such-program" was not found, or is not executable.');
  expect(statuses.map(({ state }) => state)).toEqual(['starting', 'error']);
});

test('the program waits for autoStart, outlives hiding, and ends with its command or the component', async () => {
  needs('cat', 'ps');
  const { app, view, statuses, pid, reaches } = await open({ command: 'cat', autoStart: false, placeholder: 'Off' });
  expect([app.text(), statuses]).toEqual(['Off', []]);
  await app.rerender(view({ autoStart: true }));
  await reaches('ready');
  const first = pid();
  await app.rerender(view({ autoStart: true }, 'hidden'));
  await app.rerender(view({ autoStart: true }));
  await app.click(0, 0);
  await app.type('here\n');
  await app.waitFor('here\nhere');
  expect(pid()).toBe(first);

  await app.rerender(view({ autoStart: true, args: ['-n'] }));
  await app.waitFor(() => pid() !== first && !isRunning(first));
  expect(app.text()).toBe('Off');
  await app.rerender(view({ autoStart: true, args: ['-n'] }, 'hidden'));
  await app.unmount();
  await until(() => !isRunning(pid()));
});

test.each(['app.unmount()', 'process.exit()', `process.kill(process.pid, 'SIGKILL')`])(
  'after %s, the app has ended and so has a program that ignores the hang-up',
  async (ending) => {
    needs('sh', 'sleep', 'ps');
    const path = program(`
      import { ManagedTerminal } from 'tessera-tui/terminal';
      const args = ['-c', 'trap "" HUP; echo "pid $$."; read line; printf "\\\\a"; exec sleep 600'];
      const app = render(<ManagedTerminal command="sh" args={args} autoFocus onBell={() => ${ending}} />);`);
    const outer = inPty(node(path), { rows: 30 });
    await outer.shows(/pid \d+\./);
    const pid = Number(/pid (\d+)/.exec(outer.text())?.[1]);
    expect(isRunning(pid)).toBe(true);
    outer.write('\r');
    await outer.exit();
    await until(() => !isRunning(pid));
  },
);
