import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { cleanEnv, inPty, node, root } from '../../../../test/support/pty.js';

const bin = join(root, 'dist/cli.js');
const doctor = `${node(bin)} doctor`;
const piped = (args, env = {}) =>
  spawnSync(process.execPath, [bin, 'doctor', ...args], { env: { ...cleanEnv, ...env }, encoding: 'utf8' });

test('in a pipe it writes plain text, and JSON that names no session or address', () => {
  const { stdout, status } = piped([]);
  expect([status, stdout.includes('\x1b')]).toEqual([0, false]);
  expect(stdout).toMatch(/^colours +none +the output is no terminal$/m);
  const json = piped(['--json'], { STY: '12.private', SSH_CONNECTION: 'private', TOKEN: 'private' }).stdout;
  expect(json).not.toContain('private');
  expect(JSON.parse(json)).toMatchObject({
    findings: { runtime: { value: `node ${process.versions.node}` }, multiplexer: { value: 'GNU screen' } },
    packages: { sharp: { value: expect.stringMatching(/^\d/) } },
  });
});

test("a report that is piped on has the terminal's answers, which outrank the environment", async () => {
  const app = inPty(`${doctor} --json | tr -d ' \\n'`, { columns: 4000, env: { TERM_PROGRAM: 'vscode' } });
  app.terminal.parser.registerCsiHandler({ prefix: '>', final: 'q' }, () => {
    app.write('\x1bP>|kitty(0.26.5)\x1b\\\x1b[?0u');
    return true;
  });
  expect(await app.exit()).toBe(0);
  const { findings, widths } = JSON.parse(app.text());
  expect([findings.terminal, findings.keyboard, findings.pictures].map(({ value }) => value)).toEqual([
    'kitty0.26.5',
    'kitty',
    'half-block',
  ]);
  expect(widths.slice(0, 3).map(({ measured }) => measured)).toEqual([1, 2, 1]);
});

test('on a terminal that never answers it says so, draws the card and leaves raw mode', async () => {
  const app = inPty(`${doctor}; stty -a`, { columns: 100, replyDelay: Infinity });
  expect(await app.exit()).toBe(0);
  expect(app.text()).toMatch(/^Detected\n.*it does not answer.*\|(猫){4}\| +should fill 2.* icanon/s);
  expect(app.output).toContain(';https://example.com/');
});

test('--keys shows the name and the bytes of each key', async () => {
  const app = inPty(`${doctor} --keys`);
  await app.until(() => app.output.includes('\x1b[?2004h'));
  app.write('\x1b[13;2u');
  await app.shows(/^shift\+enter +\\e\[13;2u$/m);
  app.write('\x1b[200~a\x1b[2J\x1b[201~');
  await app.shows(/^shift.*\na paste of 5 characters +\\e\[200~a\\e\[2J/);
  app.write('\x03');
  expect(await app.exit()).toBe(0);
});

test.each([
  [['--keys'], 'needs a terminal'],
  [['--jsn'], 'no option "--jsn"'],
  [['--json', '--keys'], 'either --json or --keys'],
])('%j in a pipe is refused', (args, message) => {
  expect(piped(args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});
