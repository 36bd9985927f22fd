// What must hold before the change, and after it.
import { join, relative } from 'node:path';
import { copiesReached, type Find, finderFor, type Installed } from './installed.js';
import { type Member, type Project, rangeOf, readManifest } from './project.js';
import { STAND_IN } from './stand-in.js';

const ADD = { npm: 'npm install', pnpm: 'pnpm add', yarn: 'yarn add' };

const numbersOf = (version: string): number[] => (/(\d+)(?:\.(\d+))?/.exec(version) ?? []).slice(1).map(Number);

function isOlder(version: string, least: string): boolean {
  const [major, minor] = numbersOf(version);
  const [leastMajor, leastMinor] = numbersOf(least);
  return major < leastMajor || (major === leastMajor && minor < leastMinor);
}

/** The newest version that a plain range allows. Others, such as tags and unions, are judged once they are installed. */
function newestOf(range: string): string | undefined {
  if (/^\^\s*\d[\w.-]*$/.test(range)) return `${numbersOf(range)[0]}.999`;
  return /^[~=v]?\s*\d[\w.-]*$/.test(range) ? range : undefined;
}

/** Throws if a package that uses Ink has a React that Tessera cannot run on. `needed` is Tessera's range. */
export function checkReact({ root, manager }: Project, users: readonly Member[], needed: string): void {
  const find = finderFor(root);
  for (const { folder, manifest } of users) {
    const installed = find('react', join(root, folder))?.manifest.version;
    const range = rangeOf(manifest, 'react');
    const version = installed ?? newestOf(range ?? '');
    if (version === undefined || !isOlder(version, needed)) continue;
    const who = folder === '.' ? 'This project' : folder;
    throw new Error(
      `${who} has React ${installed ?? range}, and Tessera needs ${numbersOf(needed).join('.')} or newer. ` +
        `Upgrade it first${folder === '.' ? '' : ', in that folder'}:\n  ${ADD[manager]} "react@${needed}"`,
    );
  }
}

/** What to tell a project whose Ink is older than the one that Tessera behaves as. */
export function noteOnOldInk(root: string, users: readonly Member[]): string | undefined {
  const find = finderFor(root);
  const old = users
    .map(
      ({ folder, manifest }) =>
        find('ink', join(root, folder))?.manifest.version ?? newestOf(rangeOf(manifest, 'ink') ?? ''),
    )
    .find((version) => version !== undefined && isOlder(version, '8.0'));
  if (old === undefined) return undefined;
  const [major] = numbersOf(old);
  const example = major < 7 ? ' For one, Backspace sets key.backspace, and no longer key.delete.' : '';
  return `This is a move from Ink ${major} to the behaviour of Ink 8, so Ink's own changes since then apply too.${example}\n`;
}

/** Tessera under the name `ink` needs no stand-in, and its users may import `ink/components`, which that has not. */
export function hasTesseraAsInk(root: string, { folder, manifest }: Member): boolean {
  const range = rangeOf(manifest, 'ink') ?? '';
  if (range.includes(STAND_IN)) return false;
  return /tessera-tui/.test(range) || finderFor(root)('ink', join(root, folder))?.manifest.name === 'tessera-tui';
}

function strayCopies(root: string, find: Find, starts: readonly Installed[]): string[] {
  const names = ['ink', 'tessera-tui', 'react'];
  const standIn = join(root, STAND_IN);
  return copiesReached(find, starts, names).flatMap((copies, index) => {
    const name = names[index];
    const right = name === 'ink' ? standIn : find(name, standIn)?.folder;
    if (right === undefined || (copies.size === 0 && name === 'ink')) return [`${name} is not installed.`];
    return [...copies]
      .filter(([folder]) => folder !== right)
      .map(([folder, importer]) => `${importer} gets another ${name}, from ${relative(root, folder)}.`);
  });
}

/** What is wrong with the installed packages: nothing, if there is one Tessera, one React and no Ink. */
export function faultsOfInstall(root: string, users: readonly Member[]): string[] {
  const starts = users.map(({ folder }) => ({
    folder: join(root, folder),
    manifest: readManifest(join(root, folder)),
  }));
  return strayCopies(root, finderFor(root), starts);
}
