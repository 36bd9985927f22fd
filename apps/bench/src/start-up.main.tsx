import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { spawnPty } from 'tessera-tui/terminal';
import { median, type Result } from './harness.js';
import { report } from './report.js';
import { USERS_ENV } from './users-env.js';

const ROUNDS = Number(process.env.ROUNDS ?? 31);

const APPS = [
  { name: 'print', title: 'a built script that only prints a line', source: `console.log('Hello');` },
  {
    name: 'hello',
    title: 'a built hello',
    atMost: 1.8,
    source: `
      import { render, Text } from 'tessera-tui';
      render(<Text color="green">Hello</Text>);`,
  },
  {
    name: 'widgets',
    title: 'with Markdown, TextArea and Spinner',
    atMost: 2.8,
    source: `
      import { useEffect } from 'react';
      import { Box, render, useApp } from 'tessera-tui';
      import { Spinner, TextArea } from 'tessera-tui/components';
      import { Markdown } from 'tessera-tui/documents';
      const text = '# Hello\\n\\nSome **bold** text, \`code\` and a [link](https://example.com).\\n\\n- one\\n- two';
      function App() {
        const { exit } = useApp();
        useEffect(() => exit(), []);
        return <Box flexDirection="column"><Markdown>{text}</Markdown><TextArea defaultValue="Type" /><Spinner /></Box>;
      }
      render(<App />);`,
  },
];

const folder = mkdtempSync(join(tmpdir(), 'tessera-start-up-'));
const env = { ...process.env, ...USERS_ENV, XDG_CACHE_HOME: join(folder, 'cache') };

const TIMES = join(folder, 'times.json');

/**
 * A program that times the scripts from within the pipe or the terminal, as opening and closing a PTY would add the same
 * to all. They take turns, so that a busy moment of the machine hits all alike. The first round fills the code cache.
 */
const timer = (scripts: string[]): string => `
  const rounds = Array.from({ length: ${ROUNDS + 1} }, () => ${JSON.stringify(scripts)}.map((script) => {
    const start = performance.now();
    require('node:child_process').execFileSync(process.execPath, [script], { stdio: 'inherit' });
    return performance.now() - start;
  }));
  require('node:fs').writeFileSync(${JSON.stringify(TIMES)}, JSON.stringify(rounds.slice(1)));`;

/** Each runs Node to its end, and gives its output. */
const RUNNERS: Record<string, (args: string[]) => Promise<string>> = {
  'in a pipe': async (args) => execFileSync(process.execPath, args, { env, encoding: 'utf8' }),
  async 'in a terminal'(args) {
    let output = '';
    const pty = await spawnPty({
      command: process.execPath,
      args,
      env,
      columns: 80,
      rows: 24,
      onData(data): void {
        const text = Buffer.from(data).toString();
        output += text;
        // An app that has asked waits for these answers before it ends.
        if (text.includes('\x1b[6n')) pty.write('\x1b[1;1R');
        if (text.includes('\x1b[c')) pty.write('\x1b[?62c');
      },
    });
    await pty.exited;
    return output;
  },
};

function build({ name, source }: (typeof APPS)[number]): string {
  const cli = fileURLToPath(new URL('cli.js', import.meta.resolve('tessera-tui')));
  writeFileSync(join(folder, `${name}.tsx`), source);
  execFileSync(process.execPath, [cli, 'build', `${name}.tsx`, '--out', name], { cwd: folder });
  return join(folder, name, `${name}.js`);
}

function kilobytesIn(path: string): number {
  const files = readdirSync(path, { recursive: true, encoding: 'utf8' }).map((file) => statSync(join(path, file)));
  return files.reduce((total, file) => total + (file.isFile() ? file.size : 0), 0) / 1000;
}

await report('From the start of a process to its end', async () => {
  const empty = join(folder, 'empty', 'empty.js');
  mkdirSync(join(folder, 'empty'));
  writeFileSync(empty, '');
  const scripts = [empty, ...APPS.map(build)];
  const results: Result[] = [];
  for (const [place, run] of Object.entries(RUNNERS)) {
    const output = await run(['-e', timer(scripts)]);
    if (output.split('Hello').length <= APPS.length * (ROUNDS + 1)) throw new Error(`An app has not drawn:\n${output}`);
    const rounds: number[][] = JSON.parse(readFileSync(TIMES, 'utf8'));
    const [floor, ...rest] = scripts.map((_, index) => median(rounds.map((round) => round[index])));
    results.push(
      { name: `an empty script, ${place}`, value: floor, unit: 'ms' },
      ...APPS.map(({ title, atMost }, index) => ({
        name: `  ${title}`,
        value: rest[index] / floor,
        unit: '×',
        atMost,
      })),
    );
  }
  return [
    ...results,
    { name: 'all the files of the built hello', value: kilobytesIn(join(folder, 'hello')), unit: 'KB', atMost: 500 },
  ];
}).finally(() => rmSync(folder, { recursive: true }));
