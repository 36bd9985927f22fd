import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { runCommand, tesseraOf, vendoredRange, vendorTessera } from '@tessera/support';
import { type Answers, TEMPLATES } from './answers.js';

const tessera = tesseraOf(import.meta.url);
export const { manifest } = tessera;

export interface Step {
  readonly label: string;
  /** The result says why it has been skipped, if it has. */
  run(signal: AbortSignal): Promise<string | undefined>;
}

const run = (command: string, args: string[], cwd: string, signal: AbortSignal): Promise<string> =>
  runCommand(command, args, { cwd, signal });

async function writeFiles(
  { folder, template }: Answers,
  from: string | undefined,
  signal: AbortSignal,
): Promise<undefined> {
  const name = basename(resolve(folder));
  for (const layer of ['base', template])
    cpSync(join(tessera.folder, 'dist/templates', layer), folder, { recursive: true });
  // npm leaves a file of this name out of a package.
  renameSync(join(folder, 'gitignore'), join(folder, '.gitignore'));
  const readme = join(folder, 'README.md');
  writeFileSync(readme, readFileSync(readme, 'utf8').replace('{name}', name).replace('{about}', TEMPLATES[template]));
  await vendorTessera(tessera, from, join(folder, 'vendor'), signal);
  const app = {
    name,
    private: true,
    type: 'module',
    scripts: {
      dev: 'tessera dev src/main.tsx',
      start: 'tessera run src/main.tsx',
      build:
        'tsc && esbuild src/main.tsx --bundle --platform=node --format=esm --packages=external --outfile=dist/main.js',
      test: 'tessera run src/app.test.tsx',
      gallery: 'tessera gallery src',
    },
    dependencies: { react: manifest.peerDependencies.react, 'tessera-tui': vendoredRange(tessera, from, 'vendor') },
    devDependencies: {
      '@types/node': '^20.19.0',
      '@types/react': manifest.peerDependencies['@types/react'],
      esbuild: manifest.dependencies.esbuild,
      typescript: '^7.1.2',
    },
  };
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(app, null, 2)}\n`);
  return undefined;
}

async function startRepository(folder: string, signal: AbortSignal): Promise<string | undefined> {
  const works = (...args: string[]): Promise<boolean> =>
    run('git', args, folder, signal).then(
      () => true,
      () => false,
    );
  if (await works('rev-parse', '--git-dir')) return 'it is inside one already';
  return (await works('init')) ? undefined : 'git is not available';
}

export function stepsFor(answers: Answers, from: string | undefined): Step[] {
  const { folder } = answers;
  const install = (signal: AbortSignal): Promise<undefined> =>
    run('npm', ['install', '--include=dev', '--prefer-offline', '--no-audit', '--no-fund'], folder, signal).then(
      () => undefined,
    );
  return [
    {
      label: `Write the ${answers.template} template`,
      run: (signal: AbortSignal) => writeFiles(answers, from, signal),
    },
    ...(answers.install ? [{ label: 'Install the dependencies', run: install }] : []),
    ...(answers.git
      ? [{ label: 'Start a git repository', run: (signal: AbortSignal) => startRepository(folder, signal) }]
      : []),
  ];
}

/** Makes the folder, and returns the function that takes back that and all that has been put in it. */
export function claimFolder(folder: string): () => void {
  const firstMade = mkdirSync(resolve(folder), { recursive: true });
  return () => {
    for (const path of firstMade ? [firstMade] : readdirSync(folder).map((name) => join(folder, name)))
      rmSync(path, { recursive: true, force: true });
  };
}
