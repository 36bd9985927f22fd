import { run } from './steps/task.mjs';

await import('./setup.mjs');
await import('./build.mjs');
run(process.execPath, ['apps/bench/dist/bench.js', ...process.argv.slice(2)]);
