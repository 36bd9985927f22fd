// `npm start` opens the gallery, and `npm start -- NAME [arguments]` an example.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { programs } from './steps/build-apps.mjs';
import { root } from './steps/task.mjs';

const examples = Object.keys(programs('apps/examples'));
const [name, ...rest] = process.argv.slice(2);
const isExample = name !== undefined && !name.startsWith('-');
if (isExample && !examples.includes(name)) {
  console.error(`There is no example named "${name}". Choose one of: ${examples.join(', ')}.`);
  process.exit(1);
}

await import('./setup.mjs');
await import('./build.mjs');

const program = join(root, isExample ? `apps/examples/dist/${name}.js` : 'dist/cli.js');
process.argv = [process.argv[0], program, ...(isExample ? rest : ['gallery', ...process.argv.slice(2)])];
// npm moves to the root, but paths in the arguments are relative to where the user stands.
process.chdir(process.env.INIT_CWD ?? process.cwd());
process.env.NODE_ENV ??= 'production';
await import(pathToFileURL(program).href);
