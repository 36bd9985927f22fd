// Finds the project that a folder belongs to: its root, its workspace's packages, and who installs them.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { parseJson } from './settings.js';
import { readYamlList } from './yaml-lines.js';

export const SECTIONS = ['dependencies', 'devDependencies', 'optionalDependencies'] as const;
export type Section = (typeof SECTIONS)[number];

export type Manifest = { readonly [Key in Section | 'peerDependencies']?: Readonly<Record<string, string>> } & {
  readonly name?: string;
  readonly version?: string;
  readonly private?: boolean;
  readonly packageManager?: string;
  readonly workspaces?: readonly string[] | { readonly packages?: readonly string[] };
};

export interface Member {
  /** From the root, with forward slashes. The root's own is `.`. */
  readonly folder: string;
  readonly manifest: Manifest;
}

export type Manager = 'npm' | 'pnpm' | 'yarn';

export interface Project {
  readonly root: string;
  readonly manager: Manager;
  /** The root comes first. */
  readonly members: readonly Member[];
}

export const PNPM_SETTINGS = 'pnpm-workspace.yaml';

export const LOCKFILES = {
  'package-lock.json': 'npm',
  'npm-shrinkwrap.json': 'npm',
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
};

export function readManifest(folder: string): Manifest {
  const path = join(folder, 'package.json');
  return parseJson(readFileSync(path, 'utf8'), path);
}

export const sectionOf = (manifest: Manifest, name: string): Section | undefined =>
  SECTIONS.find((section) => manifest[section]?.[name] !== undefined);

export const rangeOf = (manifest: Manifest, name: string): string | undefined =>
  manifest[sectionOf(manifest, name) ?? 'peerDependencies']?.[name];

/** A folder, and those above it. */
export function* upwardsFrom(start: string): Generator<string> {
  for (let folder = start, below = ''; folder !== below; below = folder, folder = dirname(folder)) yield folder;
}

function workspacePatterns(root: string): readonly string[] {
  const settings = join(root, PNPM_SETTINGS);
  if (existsSync(settings)) return readYamlList(readFileSync(settings, 'utf8'), 'packages');
  const { workspaces = [] } = readManifest(root);
  return 'length' in workspaces ? workspaces : (workspaces.packages ?? []);
}

function foldersOf(root: string): string[] {
  const patterns = workspacePatterns(root).map((pattern) => `${pattern.replace(/\/+$/, '')}/package.json`);
  const found = patterns.length > 0 ? globSync(patterns, { cwd: root, ignore: ['**/node_modules/**'] }) : [];
  return [...new Set(['.', ...found.map(posix.dirname).sort()])];
}

function managerOf(root: string, chosen: string | undefined): Manager {
  const locks = Object.entries(LOCKFILES).filter(([file]) => existsSync(join(root, file)));
  let name = chosen ?? readManifest(root).packageManager?.split('@')[0];
  if (name === undefined && new Set(locks.map(([, manager]) => manager)).size > 1) {
    const files = locks.map(([file]) => file).join(' and ');
    throw new Error(`This project has ${files}. Say which one counts, with --manager npm, pnpm or yarn.`);
  }
  name ??= locks[0]?.[1] ?? (existsSync(join(root, PNPM_SETTINGS)) ? 'pnpm' : 'npm');
  if (name === 'npm' || name === 'pnpm' || name === 'yarn') return name;
  throw new Error(`migrate knows npm, pnpm and yarn, but not ${name}.`);
}

/** In a workspace this is all of it, because only its root can say what a dependency resolves to. */
export function findProject(start: string, manager?: string): Project {
  const candidates = [...upwardsFrom(start)].filter((folder) => existsSync(join(folder, 'package.json')));
  const [own] = candidates;
  if (own === undefined) throw new Error(`There is no package.json in ${start} or above it.`);
  const root = candidates.slice(1).find((above) => foldersOf(above).some((each) => join(above, each) === own)) ?? own;
  const members = foldersOf(root).map((folder) => ({ folder, manifest: readManifest(join(root, folder)) }));
  return { root, members, manager: managerOf(root, manager) };
}
