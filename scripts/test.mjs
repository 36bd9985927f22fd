import { run } from './steps/task.mjs';

await import('./setup.mjs');
await import('./build.mjs');
run(process.execPath, [
  '--experimental-vm-modules',
  '--no-warnings',
  'node_modules/jest/bin/jest.js',
  ...process.argv.slice(2),
]);
