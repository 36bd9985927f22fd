import type { AuthContext } from 'ssh2';
import type { Session } from '../session.js';
import type { AuthorizedKeys } from './authorized-keys.js';
import { fingerprintOf, parseKey, type Ssh2 } from './keys.js';
import type { SshLogin } from './login.js';

export interface LoginRules {
  readonly ssh2: Ssh2;
  readonly isPublic: boolean;
  readonly keys: AuthorizedKeys | undefined;
  readonly authenticate: ((login: SshLogin) => boolean | Promise<boolean>) | undefined;
}

/** A name goes into logs and onto other users' screens. */
const isPlainName = (name: string): boolean => /^[^\p{Cc}\p{Bidi_Control}\u2028\u2029]{1,64}$/u.test(name);

/** Decides one attempt to log in. `'sign'` answers a client that only asks whether a key is worth signing with. */
export async function checkLogin(
  attempt: AuthContext,
  address: string,
  { ssh2, isPublic, keys, authenticate }: LoginRules,
): Promise<Session | 'sign' | undefined> {
  const user = attempt.username;
  if (!isPlainName(user)) return undefined;
  if (isPublic && attempt.method === 'none') return { transport: 'ssh', user, address };
  if (attempt.method !== 'publickey') return undefined;
  const key = parseKey(ssh2, `${attempt.key.algo} ${attempt.key.data.toString('base64')}`);
  if (key instanceof Error) return undefined;
  const fingerprint = fingerprintOf(key);
  if (keys && !keys.read().has(fingerprint)) return undefined;
  const { blob, signature, hashAlgo } = attempt;
  if (!blob || !signature) return 'sign';
  const usesSha1 = key.type === 'ssh-dss' || (key.type === 'ssh-rsa' && !/^sha(256|512)$/.test(hashAlgo ?? ''));
  // When it cannot check a signature, `verify` returns an error, which is truthy.
  if (usesSha1 || key.verify(blob, signature, hashAlgo) !== true) return undefined;
  const publicKey = `${key.type} ${key.getPublicSSH().toString('base64')}`;
  if (authenticate && (await authenticate({ user, fingerprint, publicKey, address })) !== true) return undefined;
  return { transport: 'ssh', user, fingerprint, address };
}
