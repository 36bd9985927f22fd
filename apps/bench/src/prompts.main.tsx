import { fileURLToPath } from 'node:url';
import { spawnPty } from 'tessera-tui/terminal';
import { median } from './harness.js';
import { markdownTable, ratio } from './markdown-table.js';
import { USERS_ENV } from './users-env.js';

const ROUNDS = 11;
const OURS = `import { prompt } from 'tessera-tui/prompts'; await prompt('Name?');`;

/** Each asks one question. Users seldom set `NODE_ENV`, and without it React loads its development build. */
const PROGRAMS = [
  { name: 'Node alone', source: `process.stdout.write('Name?'); process.stdin.once('data', process.exit);` },
  { name: '`@clack/prompts` 1.9', source: `import { text } from '@clack/prompts'; await text({ message: 'Name?' });` },
  {
    name: '`@inquirer/prompts` 8.8',
    source: `import { input } from '@inquirer/prompts'; await input({ message: 'Name?' });`,
  },
  { name: '`tessera-tui/prompts`', source: OURS },
  { name: 'The same with `NODE_ENV=production`', source: OURS, NODE_ENV: 'production' },
  { name: 'The `prompt` of `tessera-tui/components`', source: OURS.replace('/prompts', '/components') },
];

/** The milliseconds from starting a process in a PTY to its question. */
async function timeToQuestion({ name, source, NODE_ENV = '' }: (typeof PROGRAMS)[number]): Promise<number> {
  const start = performance.now();
  let output = '';
  let time: number | undefined;
  const pty = await spawnPty({
    command: process.execPath,
    args: ['--input-type=module', '-e', source],
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env: { ...USERS_ENV, NODE_ENV },
    columns: 80,
    rows: 24,
    onData(data): void {
      output += Buffer.from(data).toString();
      if (time !== undefined || !output.includes('Name?')) return;
      time = performance.now() - start;
      pty.write('\x03');
    },
  });
  await pty.exited;
  // An error would print the source, and the question in it.
  if (time === undefined || output.includes('ERR_')) throw new Error(`${name} has not asked:\n${output}`);
  return time;
}

const times = PROGRAMS.map((): number[] => []);
// They take turns, so that a busy moment of the machine hits all alike.
for (let round = 0; round < ROUNDS; round++)
  for (const [index, program] of PROGRAMS.entries()) times[index].push(await timeToQuestion(program));
const medians = times.map(median);
const clack = medians[PROGRAMS.findIndex(({ name }) => name.includes('@clack'))];
const rows = PROGRAMS.map(({ name }, index) => [name, medians[index].toFixed(0), ratio(medians[index] / clack)]);
console.log(`${markdownTable(['Program', 'Milliseconds to the question', 'Against Clack'], rows)}\n`);
