import { readTextFileSync, stripControls } from '@tessera/react';
import { fingerprintOf, parseKey, type Ssh2 } from './keys.js';

/** Options, in which quotes may hold blanks, then the key's type and its data. */
const ENTRY = /^(?:((?:[^\s"]|"(?:\\.|[^"\\])*")+)\s+)??((?:ssh|ecdsa|sk)-[\w@.-]+)\s+([A-Za-z\d+/=]+)(?:\s|$)/;
/** These take away, or give back, only what this server never offers. */
const HARMLESS = /^(?:(?:no-)?(?:(?:agent|port|x11)-forwarding|user-rc)|pty|restrict)$/;
/** A file with one private key, and nothing else. */
const PRIVATE_KEY = /^-----BEGIN [A-Z ]*PRIVATE KEY-----[\w+/=\r\n]+-----END [A-Z ]*PRIVATE KEY-----\s*$/;

/** The option of a key that would not be enforced, if it has one. */
function unenforcedOption(options: string): string | undefined {
  const names = options
    .replace(/"(?:\\.|[^"\\])*"/g, '')
    .toLowerCase()
    .split(',');
  const forbidsTerminal = names.lastIndexOf('restrict') > names.lastIndexOf('pty');
  return names.find((name) => !HARMLESS.test(name)) ?? (forbidsTerminal ? 'restrict' : undefined);
}

/** The fingerprint of a line's key, or why the key is refused. */
function readLine(ssh2: Ssh2, line: string): string | Error {
  const [, options, type, data] = ENTRY.exec(line) ?? [];
  if (type === undefined) return new Error('it is not a public key');
  const option = options && unenforcedOption(options);
  if (option !== undefined)
    return new Error(`its option "${stripControls(option).slice(0, 40)}" would not be enforced`);
  const key = parseKey(ssh2, `${type} ${data}`);
  return key instanceof Error ? new Error(`this ${type} key is damaged or not supported`) : fingerprintOf(key);
}

/** A file in OpenSSH's format. It is read for each login, so that a key can be added or revoked while serving. */
export class AuthorizedKeys {
  #text: string | undefined;
  #fingerprints = new Set<string>();

  constructor(
    readonly ssh2: Ssh2,
    readonly path: string,
    readonly warn: (message: string) => void,
  ) {}

  read(): ReadonlySet<string> {
    const text = readTextFileSync(this.path);
    if (text === this.#text) return this.#fingerprints;
    this.#text = text;
    this.#fingerprints = new Set();
    if (PRIVATE_KEY.test(text)) {
      this.warn(`${this.path} is a private key, so nobody can log in. Give the public one, whose name ends in .pub.`);
      return this.#fingerprints;
    }
    for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
      if (/^\s*(#|$)/.test(line)) continue;
      const result = readLine(this.ssh2, line.trim());
      if (typeof result === 'string') this.#fingerprints.add(result);
      else this.warn(`${this.path}:${index + 1}: This line is refused, as ${result.message}.`);
    }
    if (this.#fingerprints.size === 0) this.warn(`${this.path} has no key that can be used, so nobody can log in.`);
    return this.#fingerprints;
  }
}
