import { statSync } from 'node:fs';

/**
 * Runs a `require` that was put off until it is needed. Node 20 stops following symbolic links if the last file that it
 * looked at was a pipe or a socket. Under pnpm, the package would then not find its own dependencies.
 */
export function loadPackage<Exports>(load: () => Exports): Exports {
  try {
    statSync('.');
  } catch {
    // The folder may be gone or closed to us, which is no reason not to try.
  }
  return load();
}
