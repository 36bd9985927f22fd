import { existsSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { checkSource, type Tessera, tesseraOf, toError, vendoredRange, vendorTessera } from '@tessera/support';
import { checkReact, faultsOfInstall, hasTesseraAsInk, noteOnOldInk } from './checks.js';
import { finderFor } from './installed.js';
import { applyOverrides, forgetLink, install, majorVersionOf } from './manager.js';
import { plan } from './plan.js';
import { findProject, LOCKFILES, type Member, type Project, rangeOf } from './project.js';
import { readSetting, writeSetting } from './settings.js';
import { type Change, hasStandIn, readRecord, STAND_IN, writeStandIn } from './stand-in.js';

const HELP = `Usage: tessera migrate [options]

Makes every import of "ink" in this project, and in its dependencies, get tessera-tui/ink. No source file changes.

  --dry-run        Only say what would change
  --undo           Take the changes back
  --no-install     Change the files, but do not run the package manager
  --manager NAME   npm, pnpm or yarn. By default, the one whose lockfile is there
  --from SOURCE    A tarball or git URL of Tessera, if the project has none. By default, a copy of this one`;

const OPTIONS = {
  'dry-run': { type: 'boolean' },
  undo: { type: 'boolean' },
  'no-install': { type: 'boolean' },
  manager: { type: 'string' },
  from: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

interface Options {
  readonly 'dry-run'?: boolean;
  readonly 'no-install'?: boolean;
  readonly from?: string;
}

function describe({ file, keys, before, after }: Change): string {
  const [old, next] = [before, after].map((value) => JSON.stringify(value));
  const what = after === undefined ? `${old} is removed` : before === undefined ? next : `${next}, was ${old}`;
  return `  ${file}  ${keys.join('.')}: ${what}`;
}

function say(project: Project, isDry: boolean | undefined, lines: readonly string[]): void {
  const where = relative(process.cwd(), project.root) === '' ? '' : ` in ${project.root}`;
  console.log(`${isDry ? 'Would change' : 'Changed'}${where}:\n${lines.join('\n')}\n`);
}

/** Returns the function that puts these files back as they are now. */
function keep(root: string, files: readonly string[]): () => void {
  const kept = files
    .map((file) => join(root, file))
    .map((path) => ({ path, bytes: existsSync(path) && readFileSync(path) }));
  return () => {
    for (const { path, bytes } of kept) {
      if (bytes) writeFileSync(path, bytes);
      else rmSync(path, { force: true });
    }
  };
}

function usersOfInk({ root, members }: Project): Member[] {
  const users = members.filter(({ manifest }) => rangeOf(manifest, 'ink') !== undefined);
  if (users.length > 0) return users;
  // A framework may have brought it.
  if (finderFor(root)('ink', root)) return [members[0]];
  throw new Error(`${join(root, 'package.json')} does not depend on ink. Run this in an Ink project.`);
}

async function apply(
  project: Project,
  record: readonly Change[],
  changes: readonly Change[],
  tessera: Tessera,
  options: Options,
): Promise<void> {
  const { root, manager } = project;
  const files = [...changes.map(({ file }) => file), ...Object.keys(LOCKFILES), `${STAND_IN}/changes.json`];
  const restore = keep(root, files);
  try {
    // The record comes first, so that --undo works after an interruption at any point.
    writeStandIn(root, [...record, ...changes]);
    const range = vendoredRange(tessera, options.from, STAND_IN);
    if (changes.some(({ after }) => after === range)) await vendorTessera(tessera, options.from, join(root, STAND_IN));
    for (const change of changes) writeSetting(root, change, change.after);
    if (options['no-install']) return;
    await install(project);
    if (manager === 'npm' && faultsOfInstall(root, usersOfInk(project)).length > 0) await applyOverrides(project);
  } catch (error) {
    restore();
    if (record.length === 0) rmSync(join(root, STAND_IN), { recursive: true, force: true });
    throw new Error(
      `${toError(error).message}\nThe files are as they were. To mend node_modules, run ${manager} install.`,
    );
  }
}

async function moveToTessera(project: Project, tessera: Tessera, options: Options): Promise<void> {
  const { root, manager } = project;
  const users = usersOfInk(project);
  if (users.some((member) => hasTesseraAsInk(root, member))) {
    console.log('Tessera is installed under the name ink here, which goes on working. Nothing has changed.');
    console.log('For the exact behaviour of Ink, install the real ink again and repeat this command.');
    return;
  }
  const { react } = tessera.manifest.peerDependencies;
  checkSource(options.from);
  checkReact(project, users, react);
  const record = readRecord(root);
  const ranges = { react, tessera: vendoredRange(tessera, options.from, STAND_IN) };
  const changes = plan(project, users, ranges, manager === 'pnpm' ? await majorVersionOf(project) : undefined);
  const lines = [
    ...(hasStandIn(root) ? [] : [`  ${STAND_IN}/  a package named ink that is tessera-tui/ink`]),
    ...changes.map(describe),
  ];
  const mayInstall = !options['dry-run'] && !options['no-install'];
  if (lines.length === 0 && (!mayInstall || faultsOfInstall(root, users).length === 0)) {
    console.log('This project has been migrated. Nothing has changed. To undo it: tessera migrate --undo');
    return;
  }

  const note = noteOnOldInk(root, users);
  if (!options['dry-run']) await apply(project, record, changes, tessera, options);
  if (lines.length > 0) say(project, options['dry-run'], lines);
  if (note) console.log(note);
  if (options['dry-run']) return;
  console.log(
    mayInstall ? 'Commit these and the lockfile.' : `Run ${manager} install, and commit these and the lockfile.`,
  );
  console.log('To undo it: tessera migrate --undo');
  if (users.some(({ manifest }) => !manifest.private && manifest.name && manifest.dependencies?.ink))
    console.log('A published package cannot override what its users install, so bundle the app before you publish it.');
  if (!mayInstall) return;
  checkReact(project, users, react);
  const faults = faultsOfInstall(root, users);
  if (faults.length > 0)
    throw new Error(`${faults.join('\n')}\nLook for an override, or a bundled dependency, that names it.`);
  console.log('Every import of ink now gets Tessera, with one copy of it and of React.');
}

async function undo(project: Project, options: Options): Promise<void> {
  const { root, manager } = project;
  const record = readRecord(root);
  if (record.length === 0) {
    console.log('This project has not been migrated. Nothing has changed.');
    return;
  }
  const lines: string[] = [];
  for (const change of record.reverse()) {
    const now = readSetting(root, change);
    // What the user has set since is theirs, unless it points into the folder that goes.
    const isOurs = isDeepStrictEqual(now, change.after) || String(now).includes(STAND_IN);
    if (!isOurs || !existsSync(join(root, change.file))) continue;
    lines.push(describe({ ...change, before: now, after: change.before }));
    if (!options['dry-run']) writeSetting(root, change, change.before);
  }
  say(project, options['dry-run'], [...lines, `  ${STAND_IN}/  is removed`]);
  if (options['dry-run']) return;
  rmSync(join(root, STAND_IN), { recursive: true, force: true });
  if (manager === 'npm') forgetLink(root);
  if (options['no-install']) console.log(`Run ${manager} install.`);
  else await install(project);
}

/** `tessera migrate`. */
export async function migrate(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: OPTIONS });
  if (values.help) return console.log(HELP);
  const project = findProject(realpathSync(process.cwd()), values.manager);
  await (values.undo ? undo(project, values) : moveToTessera(project, tesseraOf(import.meta.url), values));
}
