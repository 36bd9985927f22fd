// Draws the pictures that the docs link to, and removes the others. The README's is a recording, and each of the rest is
// the story of its name.
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, sources } from './steps/task.mjs';

await import('./setup.mjs');
await import('./build.mjs');

const [drawn, kept] = [join(root, '.cache/pictures'), join(root, 'docs/pictures')];
run(process.execPath, ['dist/cli.js', 'gallery', '--screenshots', drawn]);
const tour = ['apps/examples/src/monitor.main.tsx', 'scripts/monitor-tour.txt', '--size', '100x28', '--timeout', '30s'];
// The monitor shows the time of day.
process.env.TZ = 'UTC';
run(process.execPath, [
  'dist/cli.js',
  'drive',
  ...tour,
  '--record',
  join(drawn, 'monitor-tour.svg'),
  '--',
  '--samples',
]);
rmSync(kept, { recursive: true, force: true });
mkdirSync(kept);
for (const page of ['README.md', ...sources('docs')]) {
  for (const [, name] of readFileSync(join(root, page), 'utf8').matchAll(/pictures\/([\w-]+\.svg)/g)) {
    if (existsSync(join(drawn, name))) copyFileSync(join(drawn, name), join(kept, name));
    else {
      console.error(`${page}: no story has the id ${name.slice(0, -4)}.`);
      process.exitCode = 1;
    }
  }
}
rmSync(drawn, { recursive: true });
