import { access, constants, open, readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';

/** Turns the error for a missing file into nothing. */
export function ifMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}

/** The file that a path leads to, which need not exist yet. */
async function targetOf(path: string): Promise<string> {
  const real = await realpath(path).catch(ifMissing);
  if (real !== undefined) return real;
  const link = await readlink(path).catch(ifMissing);
  return link === undefined ? path : targetOf(resolve(await realpath(dirname(path)), link));
}

/** Replaces a file, so that at any moment it is either all old or all new. It keeps its mode, and links stay links. */
export async function writeAtomically(path: string, bytes: Uint8Array): Promise<void> {
  const target = await targetOf(path);
  const old = await stat(target).catch(ifMissing);
  // Renaming asks only the folder's permission, and would get round that of a read-only file.
  if (old) await access(target, constants.W_OK);
  const temporary = join(dirname(target), `.${crypto.randomUUID()}.tmp`);
  const file = await open(temporary, 'wx', old ? 0o600 : 0o666);
  try {
    try {
      await file.writeFile(bytes);
      if (old) {
        // Only a privileged user can give a file away, but its group can often be kept.
        await file
          .chown(old.uid, old.gid)
          .catch(() => file.chown(-1, old.gid))
          .catch(() => {});
        await file.chmod(old.mode & 0o7777);
      }
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}
