import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { spawnPty } from 'tessera-tui/terminal';
import { median } from './harness.js';
import { report } from './report.js';

const CLIENT = fileURLToPath(new URL('../../examples/dist/git.js', import.meta.url));
const ROUNDS = 15;

/** A history with a merge in every ten commits, and no commit-graph file to help git. */
function createRepository(folder: string, count: number): string {
  const commits = Array.from({ length: count }, (_, at) => {
    const merge = at % 10 === 9 ? `merge :${at - 3}\n` : '';
    const header = `commit refs/heads/main\nmark :${at + 1}\ncommitter A <a@example.com> ${1e9 + at} +0000`;
    return `${header}\ndata <<END\n${at === count - 1 ? 'Newest' : at}\nEND\n${merge}\n`;
  });
  execFileSync('git', ['init', '-q', '-b', 'main', folder]);
  execFileSync('git', ['-C', folder, 'fast-import', '--quiet'], { input: commits.join('') });
  return folder;
}

/** The milliseconds from starting the program until it has drawn the log. */
async function timeOpening(folder: string): Promise<number> {
  const start = performance.now();
  let [output, time] = ['', 0];
  const onData = (data: string | Uint8Array): void => {
    output += Buffer.from(data).toString();
    if (time > 0 || !output.includes('Newest')) return;
    time = performance.now() - start;
    pty.write('q');
  };
  const pty = await spawnPty({ command: process.execPath, args: [CLIENT, folder], columns: 120, rows: 40, onData });
  await pty.exited;
  if (time === 0) throw new Error(`The client showed no log:\n${output}`);
  return time;
}

await report('Opening the git client', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'git-bench-'));
  try {
    const repositories = [50, 50_000].map((count) => createRepository(join(folder, String(count)), count));
    const times: number[][] = [[], []];
    for (let round = 0; round < ROUNDS; round++)
      for (const [at, repository] of repositories.entries()) times[at].push(await timeOpening(repository));
    const [short, long] = times.map(median);
    return [
      { name: '50 commits', value: short, unit: 'ms' },
      { name: '50,000 commits', value: long, unit: 'ms' },
      { name: '50,000 against 50', value: long / short, unit: '×', atMost: 1.1 },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
});
