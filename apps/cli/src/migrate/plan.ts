// Which settings make a project's package manager install the stand-in, one Tessera and one React.
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { type Member, PNPM_SETTINGS, type Project, rangeOf, SECTIONS, sectionOf } from './project.js';
import { readSetting, type Setting } from './settings.js';
import { type Change, STAND_IN } from './stand-in.js';
import { hasYamlKey } from './yaml-lines.js';

/** The ranges to add where the project has none. */
export interface Ranges {
  readonly tessera: string;
  readonly react: string;
}

/** The last that runs on every Node that Tessera does. */
const CHALK = '^5.3.0';

const fileOf = ({ folder }: Member): string => posix.join(folder, 'package.json');

/** A range that is a path, as the root has to spell it. */
const fromRoot = (range: string, { folder }: Member): string =>
  range.replace(/^(file:|link:)(?![/~]|\w:)(.*)/, (_, protocol, path) => protocol + posix.join(folder, path));

/** pnpm reads only its own file since version 11, and before that lets the file hide the manifest's overrides. */
function overridesOf({ root, manager }: Project, pnpmMajor = 0): Setting {
  if (manager !== 'pnpm') return { file: 'package.json', keys: [manager === 'npm' ? 'overrides' : 'resolutions'] };
  const path = join(root, PNPM_SETTINGS);
  const usesYaml = (existsSync(path) && hasYamlKey(readFileSync(path, 'utf8'), 'overrides')) || pnpmMajor > 10;
  return usesYaml
    ? { file: PNPM_SETTINGS, keys: ['overrides'] }
    : { file: 'package.json', keys: ['pnpm', 'overrides'] };
}

/** An override holds for a whole workspace, so none is made where a package without Ink has a React of its own. */
const sharesReact = ({ members }: Project, users: readonly Member[], range: string): boolean =>
  members.every(
    (member) =>
      users.includes(member) || !sectionOf(member.manifest, 'react') || rangeOf(member.manifest, 'react') === range,
  );

/** What has to change. `users` are the packages that use Ink. It is empty for a project that has been migrated. */
export function plan(project: Project, users: readonly Member[], ranges: Ranges, pnpmMajor = 0): Change[] {
  const { root, manager, members } = project;
  const [top] = members;
  const wanted: [Setting, string][] = [];
  // pnpm and Yarn copy a `file:` folder to a place from which it would not find Tessera.
  const standIn = ({ folder }: Member): string =>
    `${manager === 'npm' ? 'file' : 'link'}:${folder === '.' ? './' : ''}${posix.relative(`/${folder}`, `/${STAND_IN}`)}`;

  for (const member of users)
    for (const section of SECTIONS.filter((each) => member.manifest[each]?.ink !== undefined))
      wanted.push([{ file: fileOf(member), keys: [section, 'ink'] }, standIn(member)]);

  // The stand-in lies in the root, and finds Tessera and React from there.
  const isShipped = users.some(({ manifest }) => manifest.dependencies?.ink !== undefined);
  const section = isShipped ? 'dependencies' : 'devDependencies';
  const addToRoot = (name: string, fallback: string): string => {
    const owner = [top, ...users].find(({ manifest }) => sectionOf(manifest, name));
    const range = owner ? fromRoot(rangeOf(owner.manifest, name) as string, owner) : fallback;
    const isThere = isShipped ? top.manifest.dependencies?.[name] !== undefined : owner === top;
    if (!isThere) wanted.push([{ file: 'package.json', keys: [section, name] }, range]);
    return range;
  };
  if (!sectionOf(top.manifest, 'ink')) wanted.push([{ file: 'package.json', keys: [section, 'ink'] }, standIn(top)]);
  addToRoot('tessera-tui', ranges.tessera);
  // Ink brought its own. Tessera asks for the app's as a peer, which not every manager installs by itself.
  addToRoot('chalk', CHALK);
  const react = addToRoot('react', ranges.react);

  const { file, keys } = overridesOf(project, pnpmMajor);
  wanted.push([{ file, keys: [...keys, 'ink'] }, manager === 'npm' ? '$ink' : standIn(top)]);
  if (sharesReact(project, users, react))
    wanted.push([{ file, keys: [...keys, 'react'] }, manager === 'npm' ? '$react' : react]);

  // Since version 11, pnpm fails on an install script that it has not been told about. esbuild works without its own.
  const script = { file: PNPM_SETTINGS, keys: ['allowBuilds', 'esbuild'] };
  if (pnpmMajor > 10 && readSetting(root, script) === undefined) wanted.push([script, 'false']);

  const changes = wanted.map(([setting, after]): Change => ({ ...setting, before: readSetting(root, setting), after }));
  // What an app needs to run cannot stay among the tools, which an install for production leaves out.
  const tools = top.manifest.devDependencies ?? {};
  for (const name of isShipped ? ['tessera-tui', 'chalk', 'react'] : [])
    if (name in tools && !top.manifest.dependencies?.[name])
      changes.push({ file: 'package.json', keys: ['devDependencies', name], before: tools[name] });
  return changes.filter(({ before, after }) => !isDeepStrictEqual(before, after));
}
