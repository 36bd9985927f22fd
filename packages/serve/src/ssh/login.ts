// Apart from the code that checks it, so that the published types do not need those of ssh2, which is optional.

/** A client that has proved that it holds a key. */
export interface SshLogin {
  /** The name that it asks for. */
  readonly user: string;
  /** As `ssh-keygen -l` prints it: `SHA256:…`. */
  readonly fingerprint: string;
  /** As in a `.pub` file, without the comment: `ssh-ed25519 AAAA…`. */
  readonly publicKey: string;
  readonly address: string;
}
