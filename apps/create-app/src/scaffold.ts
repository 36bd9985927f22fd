import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runCommand } from '@tessera/support';
import { type Answers, TEMPLATES } from './answers.js';

const PACKAGE = fileURLToPath(new URL('..', import.meta.url));
export const manifest = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));

export interface Step {
  readonly label: string;
  /** The result says why it has been skipped, if it has. */
  run(signal: AbortSignal): Promise<string | undefined>;
}

const run = (command: string, args: string[], cwd: string, signal: AbortSignal): Promise<string> =>
  runCommand(command, args, { cwd, signal });

/** Packs this very copy of Tessera, without the scripts that only work in its repository, and returns the file's name. */
async function packSelf(destination: string, signal: AbortSignal): Promise<string> {
  const copy = mkdtempSync(join(tmpdir(), 'tessera-'));
  try {
    for (const name of ['dist', 'LICENSE', 'README.md'])
      if (existsSync(join(PACKAGE, name))) cpSync(join(PACKAGE, name), join(copy, name), { recursive: true });
    writeFileSync(
      join(copy, 'package.json'),
      JSON.stringify({ ...manifest, scripts: undefined, devDependencies: undefined }, null, 2),
    );
    await run('npm', ['pack'], copy, signal);
    const name = `${manifest.name}-${manifest.version}.tgz`;
    copyFileSync(join(copy, name), join(destination, name));
    return name;
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

const isUrl = (from: string): boolean => /^(git\+\w+|git|https?|github|gitlab|bitbucket):|^git@/.test(from);

export function checkSource(from: string | undefined): void {
  if (from === undefined || isUrl(from) || (/\.(tgz|tar\.gz)$/.test(from) && existsSync(from))) return;
  throw new Error(`--from must be a .tgz file that exists or a git URL, not "${from}".`);
}

/** Tessera is on no registry, so the app depends on a tarball inside it, or on a URL. */
async function dependencyOn(from: string | undefined, folder: string, signal: AbortSignal): Promise<string> {
  if (from !== undefined && isUrl(from)) return from;
  const vendor = join(folder, 'vendor');
  mkdirSync(vendor);
  if (from !== undefined) copyFileSync(from, join(vendor, basename(from)));
  return `file:vendor/${from === undefined ? await packSelf(vendor, signal) : basename(from)}`;
}

async function writeFiles(
  { folder, template }: Answers,
  from: string | undefined,
  signal: AbortSignal,
): Promise<undefined> {
  const name = basename(resolve(folder));
  for (const layer of ['base', template]) cpSync(join(PACKAGE, 'dist/templates', layer), folder, { recursive: true });
  // npm leaves a file of this name out of a package.
  renameSync(join(folder, 'gitignore'), join(folder, '.gitignore'));
  const readme = join(folder, 'README.md');
  writeFileSync(readme, readFileSync(readme, 'utf8').replace('{name}', name).replace('{about}', TEMPLATES[template]));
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
    dependencies: { react: manifest.peerDependencies.react, 'tessera-tui': await dependencyOn(from, folder, signal) },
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
