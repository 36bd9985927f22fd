import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Finding } from './finding.js';

const OPTIONAL = {
  '@lydell/node-pty': 'programs in the embedded terminal',
  sharp: 'JPEG, WebP and GIF pictures',
  figlet: "FIGlet's fonts in BigText",
  three: '3D scenes',
  webgpu: 'shaders in WGSL, and 3D scenes',
  'react-devtools-core': 'tessera dev --devtools',
};

/** Looks where Tessera's own imports would, but runs nothing: a native package may take seconds, or crash. */
export function installedVersion(name: string): string | undefined {
  for (const folder of createRequire(import.meta.url).resolve.paths(name) ?? []) {
    try {
      return String(JSON.parse(readFileSync(join(folder, name, 'package.json'), 'utf8')).version);
    } catch {
      // The next folder may have it.
    }
  }
  return undefined;
}

export function optionalPackages(): Record<string, Finding> {
  const findings = Object.entries(OPTIONAL).map(([name, use]) => [
    name,
    { value: installedVersion(name) ?? 'not installed', reason: `for ${use}` },
  ]);
  return Object.fromEntries(findings);
}
