import { execFileSync } from 'node:child_process';
import { median } from './harness.js';
import { report } from './report.js';

const ENTRIES = ['tessera-tui', 'tessera-tui/components'];

/** The milliseconds that each entry point takes in a new process, after React and those before it. */
function timeImports(): number[] {
  const program = `
    import 'react';
    import 'react/jsx-runtime';
    for (const name of ${JSON.stringify(ENTRIES)}) {
      const start = performance.now();
      await import(name);
      (globalThis.times ??= []).push(performance.now() - start);
    }
    console.log(JSON.stringify(times));`;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8' }));
}

await report('Importing', async () => {
  const rounds = Array.from({ length: 41 }, timeImports);
  const added = (entry: number): number => median(rounds.map((round) => round[entry]));
  return [
    { name: 'what tessera-tui adds to React', value: added(0), unit: 'ms' },
    { name: 'what tessera-tui/components adds to that', value: added(1), unit: 'ms', atMost: 30 },
  ];
});
