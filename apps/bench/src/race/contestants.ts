export interface Contestant {
  /** Its name in `--only`. */
  readonly name: string;
  /** Its heading in the tables. */
  readonly title: string;
  /** Its file in `programs/`. */
  readonly program: string;
  readonly runtime: 'node' | 'bun';
  readonly role: 'ours' | 'peer' | 'floor';
  /** Packages that stand in for those that the program imports. */
  readonly alias?: Record<string, string>;
  /** A package that the program imports and does not use. */
  readonly idleImport?: string;
  /** Whether it runs only when it is named. */
  readonly isExtra?: boolean;
}

export const CONTESTANTS: readonly Contestant[] = [
  { name: 'tessera', title: 'Tessera', program: 'tessera', runtime: 'node', role: 'ours' },
  {
    name: 'tesseraInk',
    title: 'Tessera as Ink',
    program: 'ink',
    runtime: 'node',
    role: 'ours',
    alias: { ink: 'tessera-tui/ink' },
    isExtra: true,
  },
  { name: 'ink', title: 'Ink', program: 'ink', runtime: 'node', role: 'peer' },
  { name: 'opentui', title: 'OpenTUI 0.5', program: 'opentui', runtime: 'bun', role: 'peer' },
  { name: 'opentuiNext', title: 'OpenTUI 0.9', program: 'opentui-next', runtime: 'bun', role: 'peer' },
  { name: 'rezi', title: 'Rezi', program: 'rezi', runtime: 'node', role: 'peer' },
  { name: 'floor', title: 'Floor', program: 'floor', runtime: 'node', role: 'floor' },
  {
    name: 'floorImport',
    title: 'Floor, importing Tessera',
    program: 'floor',
    runtime: 'node',
    role: 'floor',
    idleImport: 'tessera-tui',
    isExtra: true,
  },
];
