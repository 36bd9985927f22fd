// `npm run bench` runs every suite but the soak, and `npm run bench -- NAME...` some. Each has a process of its own.
import { programs } from './steps/build-apps.mjs';
import { root, run } from './steps/task.mjs';

const usual = Object.keys(programs('apps/bench'));
const suites = [...usual, 'soak'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : usual;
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
  run(process.execPath, ['--expose-gc', program], { env });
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
