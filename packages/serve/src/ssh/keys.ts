import { createHash } from 'node:crypto';
import { explainImportError } from '@tessera/react';
import type { ParsedKey } from 'ssh2';

export type Ssh2 = typeof import('ssh2');

export async function loadSsh2(): Promise<Ssh2> {
  const loaded = await import('ssh2').catch(explainImportError({ name: 'ssh2', neededBy: 'Serving over SSH' }));
  return (loaded as unknown as { default: Ssh2 }).default;
}

export const fingerprintOf = (key: ParsedKey): string =>
  `SHA256:${createHash('sha256').update(key.getPublicSSH()).digest('base64').replace(/=+$/, '')}`;

export function parseKey({ utils }: Ssh2, text: string | Buffer): ParsedKey | Error {
  try {
    // A file in OpenSSH's format gives a list, and an empty one nothing.
    return [utils.parseKey(text)].flat()[0] ?? new Error('It holds no key');
  } catch (error) {
    return error as Error;
  }
}
