import { readFile, stat } from 'node:fs/promises';
import { stripControls } from '@tessera/react';
import { toError } from '@tessera/support';
import { fingerprintOf, parseKey, type Ssh2 } from './keys.js';

const MAX_FILE_BYTES = 10_000_000;
/** Options, in which quotes may hold blanks, then the key's type and its data. */
const ENTRY = /^(?:((?:[^\s"]|"(?:\\.|[^"\\])*")+)\s+)??((?:ssh|ecdsa|sk)-[\w@.-]+)\s+([A-Za-z\d+/=]+)(?:\s|$)/;
/** These take away, or give back, only what this server never offers. */
const HARMLESS = /^(?:(?:no-)?(?:(?:agent|port|x11)-forwarding|user-rc)|pty|restrict)$/;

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

  async read(): Promise<ReadonlySet<string>> {
    const text = await this.#readText();
    if (text === this.#text) return this.#fingerprints;
    this.#text = text;
    this.#fingerprints = new Set();
    for (const [index, line] of text.split('\n').entries()) {
      if (/^\s*(#|$)/.test(line)) continue;
      const result = readLine(this.ssh2, line.trim());
      if (typeof result === 'string') this.#fingerprints.add(result);
      else this.warn(`${this.path}:${index + 1}: This line is refused, as ${result.message}.`);
    }
    if (this.#fingerprints.size === 0) this.warn(`${this.path} has no key that can be used, so nobody can log in.`);
    return this.#fingerprints;
  }

  async #readText(): Promise<string> {
    try {
      const stats = await stat(this.path);
      if (!stats.isFile()) throw new Error('It is not a file');
      if (stats.size > MAX_FILE_BYTES) throw new Error('It is larger than 10 MB');
      return await readFile(this.path, 'utf8');
    } catch (cause) {
      const problem = (cause as { code?: string }).code === 'ENOENT' ? 'There is no such file' : toError(cause).message;
      throw new Error(`Cannot read the authorized keys in ${this.path}: ${problem}.`, { cause });
    }
  }
}
