// `npm run bench` runs every suite, and `npm run bench -- NAME...` some. Each has a process of its own.
import { programs } from './steps/build-apps.mjs';
import { run } from './steps/task.mjs';

const suites = Object.keys(programs('apps/bench'));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;
const unknown = chosen.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`There is no benchmark named "${unknown}". Choose from: ${suites.join(', ')}.`);
  process.exit(1);
}

await import('./setup.mjs');
await import('./build.mjs');
const env = { ...process.env, NODE_ENV: 'production' };
for (const name of chosen) run(process.execPath, ['--expose-gc', `apps/bench/dist/${name}.js`], { env });
