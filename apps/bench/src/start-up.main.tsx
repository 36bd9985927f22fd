import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { spawnPty } from 'tessera-tui/terminal';
import { median } from './harness.js';
import { markdownTable, ratio, target } from './markdown-table.js';
import { USERS_ENV } from './users-env.js';

const ROUNDS = Number(process.env.ROUNDS ?? 31);
const MAX_KILOBYTES = 500;

const BARE_REACT = fileURLToPath(new URL('../src/race/programs/bare-react.ts', import.meta.url));
const RECONCILER = createRequire(import.meta.resolve('tessera-tui')).resolve('react-reconciler');

const APPS = [
  { name: 'print', title: 'A script that only prints a line', source: `console.log('Hello');` },
  {
    name: 'react',
    title: 'React alone, on a host that prints a line',
    source: `
      import createReconciler from ${JSON.stringify(RECONCILER)};
      import { renderBare } from ${JSON.stringify(BARE_REACT)};
      renderBare(createReconciler, <text>Hello</text>, console.log);`,
  },
  {
    name: 'hello',
    title: 'Hello',
    atMost: 1.8,
    source: `
      import { render, Text } from 'tessera-tui';
      render(<Text color="green">Hello</Text>);`,
  },
  {
    name: 'widgets',
    title: 'An app with `Markdown`, `TextArea` and `Spinner`',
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
  'In a pipe': async (args) => execFileSync(process.execPath, args, { env, encoding: 'utf8' }),
  async 'In a terminal'(args) {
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

/** The milliseconds of each script, for each round. */
async function timeAll(scripts: string[], run: (args: string[]) => Promise<string>): Promise<number[][]> {
  const output = await run(['-e', timer(scripts)]);
  if (output.split('Hello').length <= APPS.length * (ROUNDS + 1)) throw new Error(`An app has not drawn:\n${output}`);
  return JSON.parse(readFileSync(TIMES, 'utf8'));
}

try {
  const empty = join(folder, 'empty', 'empty.js');
  mkdirSync(join(folder, 'empty'));
  writeFileSync(empty, '');
  const scripts = [empty, ...APPS.map(build)];
  const places: number[][][] = [];
  for (const run of Object.values(RUNNERS)) places.push(await timeAll(scripts, run));
  const rows = APPS.map(({ title, atMost }, index) => {
    // The machine's speed changes less within a round than between two.
    const ratios = places.map((rounds) => median(rounds.map((times) => times[index + 1] / times[0])));
    return [title, ...ratios.map(ratio), target(Math.max(...ratios), atMost)];
  });
  const floors = places.map((rounds) => Math.round(median(rounds.map(([time]) => time))));
  const size = Math.round(kilobytesIn(join(folder, 'hello')));
  console.log(`${markdownTable(['Built program', ...Object.keys(RUNNERS), 'Target'], rows)}

On Node ${process.versions.node}, the empty script took ${floors[0]} ms in a pipe and ${floors[1]} ms in a terminal.
All the files of the built hello take ${size} KB. The target is ${MAX_KILOBYTES}${size > MAX_KILOBYTES ? ', missed' : ''}.
`);
} finally {
  rmSync(folder, { recursive: true });
}
