import { execFileSync } from 'node:child_process';
import { median } from './harness.js';
import { report } from './report.js';

/** The milliseconds from the start of a process to the end of its imports. */
function timeToImport(...names: string[]): number {
  const imports = ['react', 'react/jsx-runtime', ...names].map((name) => `import '${name}';`).join('');
  const program = `${imports} console.log(String(performance.now()));`;
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8' }));
}

await report('Importing', async () => {
  const rounds = Array.from({ length: 21 }, () => [
    timeToImport(),
    timeToImport('tessera-tui'),
    timeToImport('tessera-tui', 'tessera-tui/components'),
  ]);
  const added = (step: number): number => median(rounds.map((round) => round[step] - round[step - 1]));
  return [
    { name: 'what tessera-tui adds to React', value: added(1), unit: 'ms' },
    { name: 'what tessera-tui/components adds to that', value: added(2), unit: 'ms', atMost: 30 },
  ];
});
