import { run } from './steps/task.mjs';

await import('./setup.mjs');
await import('./build.mjs');
// Each test file loads all code afresh, so most of what V8 optimises is thrown away a moment later. Waiting longer
// before it optimises saves about a fifth of the CPU time. Later versions of V8 do not have this flag.
const optimiseLater = process.versions.v8.startsWith('11.') ? ['--interrupt-budget=1000000'] : [];
run(process.execPath, [
  ...optimiseLater,
  '--experimental-vm-modules',
  '--no-warnings',
  'node_modules/jest/bin/jest.js',
  ...process.argv.slice(2),
]);
