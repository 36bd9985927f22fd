import { type SpawnPtyOptions, spawnPty } from 'tessera-tui/terminal';
import { needs, needsToolsOf } from '../../../../test/support/needs.js';
import { until } from '../../../../test/support/pty.js';

async function run(command: string, args: string[], options: Partial<SpawnPtyOptions> = {}) {
  needs(command);
  needsToolsOf(args.join(' '));
  let output = '';
  const pty = await spawnPty({
    command,
    args,
    ...options,
    onData(data) {
      output += data;
      return options.onData?.(data);
    },
  });
  return { pty, output: () => output, shows: (text: string) => until(() => output.includes(text)) };
}

test('arguments reach the program as they are', async () => {
  const { pty, output } = await run('printf', ['%s|', '$HOME', 'a b', '*; exit 3']);
  expect(await pty.exited).toEqual({ code: 0, signal: undefined });
  expect(output()).toBe('$HOME|a b|*; exit 3|');
});

test('the program gets its folder, size and variables, and its exit code comes back', async () => {
  const script = 'echo "$PWD $(stty size) $TERM $COLORTERM $ADDED [$HOME]"; exit 3';
  const env = { ADDED: 'yes', HOME: undefined };
  const { pty, output } = await run('sh', ['-c', script], { cwd: '/', columns: 33, rows: 7, env });
  pty.resize(0, 0);
  expect((await pty.exited).code).toBe(3);
  expect(output()).toBe('/ 7 33 xterm-256color truecolor yes []\r\n');
  expect(() => [pty.resize(10, 10), pty.write('late'), pty.kill()]).not.toThrow();
});

test.each([
  [{ command: 'no-such-program' }, 'The command "no-such-program" was not found'],
  [{ command: 'ls -l' }, 'Its arguments belong in `args`'],
  [{ command: '/etc' }, 'is not executable'],
  [{ cwd: '/no/such/folder' }, 'The folder "/no/such/folder" does not exist'],
])('%j is refused with the reason', async (options, message) => {
  await expect(spawnPty({ ...options, onData() {} })).rejects.toThrow(message);
});

test('a reader that never catches up holds the program back, and still gets its last output', async () => {
  let unblock = (): void => {};
  const blocked = new Promise<void>((resolve) => (unblock = resolve));
  // A little more than is let through, so that the program can put the rest in the PTY and end.
  const script = 'head -c 68000 /dev/zero | tr "\\0" x; printf "漢字 end"';
  const { pty, output, shows } = await run('sh', ['-c', script], { onData: () => blocked });
  await shows('end');
  unblock();
  await pty.exited;
  expect(output()).toBe(`${'x'.repeat(68_000)}漢字 end`);

  const endless = await run('yes', [], { onData: () => new Promise(() => {}) });
  await until(() => endless.output().length >= 65_536);
  await (await run('sleep', ['0.1'])).pty.exited;
  expect(endless.output().length).toBeLessThan(80_000);
  endless.pty.kill();
});

test('a megabyte of input comes back whole from a program that echoes it', async () => {
  const { pty, output, shows } = await run('sh', ['-c', 'stty raw -echo; printf go; cat']);
  await shows('go');
  const text = `${'漢字 text '.repeat(90_000)}end`;
  pty.write(text);
  await shows('end');
  expect(output() === `go${text}`).toBe(true);
  pty.kill();
  expect(await pty.exited).toEqual({ code: 129, signal: 1 });
});

test('a program that ignores the hang-up is killed', async () => {
  const { pty, shows } = await run('sh', ['-c', 'trap "" HUP; echo go; sleep 60']);
  await shows('go');
  pty.kill();
  expect((await pty.exited).signal).toBe(9);
});
