import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { runCommand, tesseraOf, vendoredRange, vendorTessera } from '@tessera/support';
import type { Task, TaskControls } from 'tessera-tui/prompts';
import { type Answers, TEMPLATES } from './answers.js';

const tessera = tesseraOf(import.meta.url);
export const { manifest } = tessera;

const run = (command: string, args: string[], cwd: string, signal: AbortSignal): Promise<string> =>
  runCommand(command, args, { cwd, signal });

const buildCommands = (main: string): object => ({ build: `tsc && tessera build ${main}`, prepack: 'npm run build' });

const APP_COMMANDS = {
  dev: 'tessera dev src/main.tsx',
  start: 'tessera run src/main.tsx',
  test: 'tessera test',
  ...buildCommands('src/main.tsx'),
  gallery: 'tessera gallery src',
};

const SCRIPT_COMMANDS = {
  dev: 'tessera run src/main.ts',
  start: 'tessera run src/main.ts',
  test: 'tessera test',
  ...buildCommands('src/main.ts'),
};

async function writeFiles({ folder, template }: Answers, from: string | undefined, signal: AbortSignal): Promise<void> {
  const name = basename(resolve(folder));
  const copy = (layer: string): void =>
    cpSync(join(tessera.folder, 'dist/templates', layer), folder, { recursive: true });
  const isScript = template === 'cli';
  copy('base');
  // A script has no component to render, and no stories.
  if (isScript) rmSync(join(folder, 'src'), { recursive: true });
  copy(template);
  // npm leaves a file of this name out of a package.
  renameSync(join(folder, 'gitignore'), join(folder, '.gitignore'));
  const readme = join(folder, 'README.md');
  writeFileSync(readme, readFileSync(readme, 'utf8').replace('{name}', name).replace('{about}', TEMPLATES[template]));
  await vendorTessera(tessera, from, join(folder, 'vendor'), signal);
  const range = vendoredRange(tessera, from, 'vendor');
  const libraries = { react: manifest.peerDependencies.react, 'tessera-tui': range };
  // Whoever installs the packed app has no `vendor`, and needs none, as the build holds both.
  const isVendored = range.startsWith('file:');
  const app = {
    name,
    version: '0.1.0',
    private: true,
    type: 'module',
    bin: { [name]: 'dist/main.js' },
    files: ['dist'],
    scripts: isScript ? SCRIPT_COMMANDS : APP_COMMANDS,
    ...(!isVendored && { dependencies: libraries }),
    devDependencies: {
      '@types/node': '^20.19.0',
      '@types/react': manifest.peerDependencies['@types/react'],
      ...(isVendored && libraries),
      typescript: '^7.1.2',
    },
  };
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(app, null, 2)}\n`);
}

async function startRepository(folder: string, { signal, skip }: TaskControls): Promise<void> {
  const works = (...args: string[]): Promise<boolean> =>
    run('git', args, folder, signal).then(
      () => true,
      () => false,
    );
  if (await works('rev-parse', '--git-dir')) skip('it is inside one already');
  else if (!(await works('init'))) skip('git is not available');
}

export function stepsFor(answers: Answers, from: string | undefined): Task[] {
  const { folder, template, install, git } = answers;
  const npmInstall = ['install', '--include=dev', '--prefer-offline', '--no-audit', '--no-fund'];
  const steps: Task[] = [
    { title: `Write the ${template} template`, run: ({ signal }) => writeFiles(answers, from, signal) },
  ];
  if (install)
    steps.push({ title: 'Install the dependencies', run: ({ signal }) => run('npm', npmInstall, folder, signal) });
  if (git) steps.push({ title: 'Start a git repository', run: (task) => startRepository(folder, task) });
  return steps;
}

/** Makes the folder, and returns the function that takes back that and all that has been put in it. */
export function claimFolder(folder: string): () => void {
  const firstMade = mkdirSync(resolve(folder), { recursive: true });
  return () => {
    for (const path of firstMade ? [firstMade] : readdirSync(folder).map((name) => join(folder, name)))
      rmSync(path, { recursive: true, force: true });
  };
}
