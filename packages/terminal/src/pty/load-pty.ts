import type { IPty, IPtyForkOptions } from '@lydell/node-pty';
import { explainImportError } from '@tessera/react';

type Spawn = (file: string, args: string[] | string, options: IPtyForkOptions) => IPty;

/** Loads the optional native package, or says how to get it. */
export async function loadPty(): Promise<Spawn> {
  const wanted = { name: '@lydell/node-pty', neededBy: 'Running a program in a terminal' };
  return (await import('@lydell/node-pty').catch(explainImportError(wanted))).default.spawn;
}
