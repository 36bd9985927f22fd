import type { Session } from './session.js';

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** Why an app is over, as its client is told. */
export interface Farewell {
  /** As a process's exit status. */
  readonly status: number;
  readonly message?: string;
}

/** The terminal at the other end of a connection, whatever carries it. */
export interface Client {
  readonly session: Session;
  readonly size: Size;
  readonly env: Readonly<Record<string, string>>;
  /** Sends output, and calls back when the client can take more. */
  write(bytes: Buffer, done: () => void): void;
  /** Stops and starts reading the client's input. */
  pause(): void;
  resume(): void;
  /** Says goodbye, and resolves when the client has heard it or is gone. */
  end(farewell: Farewell): Promise<void>;
  /** Cuts the line. */
  destroy(): void;
}
