import { run } from './steps/task.mjs';

await import('./setup.mjs');
await import('./build.mjs');
// Tests run much code only briefly, so waiting longer before V8 optimises it saves about a tenth of the CPU time. Later
// versions of V8 do not have this flag.
const optimiseLater = process.versions.v8.startsWith('11.') ? ['--interrupt-budget=1000000'] : [];
run(process.execPath, [
  ...optimiseLater,
  '--experimental-vm-modules',
  '--no-warnings',
  'node_modules/jest/bin/jest.js',
  ...process.argv.slice(2),
]);
