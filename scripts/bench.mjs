// `npm run bench` runs every suite but the race and the soak, which take minutes, and `npm run bench -- NAME...` runs some.
// Each has a process of its own. What follows `race` is its options.
import { programs } from './steps/build-apps.mjs';
import { root, run } from './steps/task.mjs';

const usual = Object.keys(programs('apps/bench')).filter((name) => name !== 'race');
const suites = [...usual, 'race', 'soak'];
const args = process.argv.slice(2);
const options = args.includes('race') ? args.splice(args.indexOf('race') + 1) : [];
const chosen = args.length > 0 ? args : usual;
const unknown = chosen.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`There is no benchmark named "${unknown}". Choose from: ${suites.join(', ')}.`);
  process.exit(1);
}

await import('./setup.mjs');
await import('./build.mjs');
const env = { ...process.env, NODE_ENV: 'production' };
for (const name of chosen) {
  const program = name === 'soak' ? await bundleSoak() : `apps/bench/dist/${name}.js`;
  run(process.execPath, ['--expose-gc', program, ...(name === 'race' ? options : [])], { env });
}

/** The soak reads a counter of the engine, which the built library does not export. */
async function bundleSoak() {
  const { build } = await import('esbuild');
  const outfile = '.cache/soak.mjs';
  await build({
    absWorkingDir: root,
    entryPoints: ['apps/bench/src/soak.tsx'],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    tsconfig: 'tsconfig.json',
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  });
  return outfile;
}
