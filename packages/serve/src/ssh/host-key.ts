import { randomUUID } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { platform, toError } from '@tessera/support';
import { fingerprintOf, parseKey, type Ssh2 } from './keys.js';

export const defaultHostKey = (): string =>
  join(process.env.XDG_CONFIG_HOME || platform().configFolder(process.env, homedir()), 'tessera', 'ssh_host_key');

function generate(ssh2: Ssh2): string {
  // ssh2 drops the leading zero of a key that has one, and then cannot read what it wrote.
  for (;;) {
    const text = ssh2.utils.generateKeyPairSync('ed25519').private;
    if (!(parseKey(ssh2, text) instanceof Error)) return text;
  }
}

/** Of several processes that start together, one makes the key, and none sees half of it. */
function create(ssh2: Ssh2, path: string): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  const draft = `${path}.${randomUUID()}`;
  writeFileSync(draft, generate(ssh2), { mode: 0o600, flag: 'wx' });
  try {
    linkSync(draft, path);
  } catch {
    // Some file systems have no links.
    if (!existsSync(path)) writeFileSync(path, readFileSync(draft), { mode: 0o600, flag: 'wx' });
  } finally {
    rmSync(draft);
  }
}

/** Reads the server's private key, which is made first if there is none. */
export function loadHostKey(
  ssh2: Ssh2,
  path: string,
  warn: (message: string) => void,
): { text: Buffer; fingerprint: string } {
  try {
    if (!existsSync(path)) create(ssh2, path);
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('It is not a file');
    const text = readFileSync(path);
    const key = parseKey(ssh2, text);
    if (key instanceof Error) throw key;
    if (!key.isPrivateKey()) throw new Error('It is a public key, and the private one is needed');
    if (platform().isPosix && stats.mode & 0o077) warn(`Others can read the host key. Run: chmod 600 ${path}`);
    return { text, fingerprint: fingerprintOf(key) };
  } catch (cause) {
    throw new Error(`Cannot use ${path} as the host key: ${toError(cause).message}.`, { cause });
  }
}
