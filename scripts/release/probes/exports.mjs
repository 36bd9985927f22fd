import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

/** @type {import('./run.mjs').Probe} What each entry point exports when it runs, with the members of namespaces. */
export default async function probe({ build, note, attempt }) {
  const manifest = JSON.parse(readFileSync(join(build, 'package.json'), 'utf8'));
  for (const path of Object.keys(manifest.exports)) {
    const entry = posix.join(manifest.name, path);
    note(`entry point ${entry}`);
    if (path.endsWith('.json') || path.includes('*')) continue;
    await attempt(entry, async () => {
      for (const [name, value] of Object.entries(await import(entry))) {
        note(`${entry}: ${name}`);
        // React's own objects, such as a memo or a context, have private members.
        if (value === null || Array.isArray(value) || typeof value === 'string' || value?.$$typeof) continue;
        for (const member of Object.keys(value ?? {})) note(`${entry}: ${name}.${member}`);
      }
    });
  }
}
