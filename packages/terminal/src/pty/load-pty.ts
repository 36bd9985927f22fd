import type { IPty, IPtyForkOptions } from '@lydell/node-pty';

type Spawn = (file: string, args: string[], options: IPtyForkOptions) => IPty;

/** Loads the optional native package, or says how to get it. */
export async function loadPty(): Promise<Spawn> {
  try {
    return (await import('@lydell/node-pty')).default.spawn;
  } catch (cause) {
    throw new Error('Running a program in a terminal needs a package: npm install @lydell/node-pty', { cause });
  }
}
