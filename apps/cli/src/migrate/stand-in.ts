// A package named `ink` that hands on `tessera-tui/ink`. No package manager can point a name at another's entry point.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseJson, type Setting } from './settings.js';

export const STAND_IN = '.tessera-ink';

export interface Change extends Setting {
  /** Left out where there was none. */
  readonly before?: unknown;
  readonly after?: unknown;
}

const RECORD = 'changes.json';
const CODE = "export * from 'tessera-tui/ink';\n";
const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

// It declares no dependency, so that it finds the project's own copy of Tessera whichever package imports it.
const FILES = {
  'package.json': json({
    name: 'ink',
    version: '8.0.0',
    description: 'Stands in for Ink. Made by `tessera migrate`, and removed by `tessera migrate --undo`.',
    private: true,
    type: 'module',
    sideEffects: false,
    main: './index.js',
    types: './index.d.ts',
    exports: { '.': { types: './index.d.ts', default: './index.js' }, './package.json': './package.json' },
  }),
  'index.js': CODE,
  'index.d.ts': CODE,
};

export const hasStandIn = (root: string): boolean =>
  Object.keys(FILES).every((name) => existsSync(join(root, STAND_IN, name)));

/** What earlier runs have changed, oldest first. */
export function readRecord(root: string): Change[] {
  const folder = join(root, STAND_IN);
  const path = join(folder, RECORD);
  if (existsSync(path)) return parseJson<{ changes: Change[] }>(readFileSync(path, 'utf8'), path).changes;
  if (existsSync(folder) && readdirSync(folder).length > 0)
    throw new Error(`${STAND_IN} has no ${RECORD}, so tessera migrate has not made it. Move it out of the way.`);
  return [];
}

export function writeStandIn(root: string, changes: readonly Change[]): void {
  const folder = join(root, STAND_IN);
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries({ ...FILES, [RECORD]: json({ changes }) }))
    writeFileSync(join(folder, name), text);
}
