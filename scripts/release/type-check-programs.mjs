import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../steps/task.mjs';

const TEMPLATES = 'apps/create-app/templates';
const DEPENDENCY = /(?<=from '|import ')\.[^']*(?=\.js')/g;

/**
 * Type-checks a release's doc samples, examples, stories and templates against today's build, as a user's project
 * would: through the package's `exports`, with the settings that a new app gets.
 * @param {import('./releases.mjs').Release} release
 * @returns {Promise<import('../check-release.mjs').Result>}
 */
export async function typeCheckPrograms({ folder, files, scratch }) {
  const project = join(scratch, 'programs');
  /** @param {string} file */
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  /** @type {(file: string, text: string) => void} */
  const write = (file, text) => {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), text);
  };
  /** @type {(file: string) => void} */
  const copyWithImports = (file) => {
    write(file, read(file));
    for (const path of read(file).match(DEPENDENCY) ?? []) {
      const stem = join(dirname(file), path).replaceAll('\\', '/');
      for (const each of [`${stem}.ts`, `${stem}.tsx`].filter((name) => files.includes(name))) copyWithImports(each);
    }
  };

  const samples = files
    .filter((file) => /^(README|docs\/.*)\.md$/.test(file))
    .flatMap((page) =>
      [...read(page).matchAll(/^```tsx?\n(.*?)^```/gms)].map(({ 1: code, index, input }) => {
        // Blank lines in front make the compiler's line numbers those of the page.
        const line = input.slice(0, index).split('\n').length;
        return { file: `${page}-${line}.tsx`, text: `${'\n'.repeat(line)}${code}\nexport {};\n` };
      }),
    );
  const examples = files.filter((file) => /^apps\/examples\/.*(?<!\.test)\.tsx?$/.test(file));
  const stories = files.filter((file) => /^packages\/.*\.stories\.tsx$/.test(file));
  const templates = readdirSync(join(folder, TEMPLATES)).filter((name) => name !== 'base');
  const kinds = Object.entries({ 'doc samples': samples, examples, stories, templates });
  for (const [kind, found] of kinds) if (found.length === 0) throw new Error(`The release has no ${kind}.`);

  for (const { file, text } of samples) write(file, text);
  for (const file of [...examples, ...stories]) copyWithImports(file);
  for (const template of templates)
    for (const layer of ['base', template])
      cpSync(join(folder, TEMPLATES, layer, 'src'), join(project, TEMPLATES, template, 'src'), { recursive: true });
  const { compilerOptions } = JSON.parse(read(`${TEMPLATES}/base/tsconfig.json`));
  // Errors in today's declarations would turn types into `any`, which everything fits, so they are checked too.
  write('tsconfig.json', JSON.stringify({ compilerOptions: { ...compilerOptions, skipLibCheck: false } }));

  const tsc = [join(root, 'node_modules/typescript/bin/tsc'), '--pretty', 'false'];
  const problems = await promisify(execFile)(process.execPath, tsc, { cwd: project, maxBuffer: 1 << 28 }).then(
    () => [],
    (/** @type {Error & { stdout: string }} */ error) => {
      const errors = error.stdout.match(/^.*error TS.*/gm) ?? [error.message];
      return errors.filter((line) => !/^[^(]*node_modules/.test(line));
    },
  );
  return { count: kinds.reduce((sum, [, found]) => sum + found.length, 0), problems };
}
