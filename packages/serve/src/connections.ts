import { createElement, isValidElement, type ReactElement } from 'react';
import type { Client } from './client.js';
import { Connection, type ConnectionSettings } from './connection.js';
import { type Limits, resolveLimits } from './limits.js';
import type { ServedApp, ServeOptions } from './options.js';
import { PendingSockets } from './pending-sockets.js';

const FULL = { status: 1, message: 'The server is full. Try again later.' };
const STOPPING = { status: 1, message: 'The server has stopped.' };

function toElement(app: ServedApp): ReactElement {
  if (isValidElement(app)) return app;
  // `memo` and `lazy` give objects.
  if (typeof app === 'function' || (typeof app === 'object' && app !== null && '$$typeof' in app))
    return createElement(app);
  throw new TypeError(`The app to serve must be a component or an element, not ${app === null ? null : typeof app}.`);
}

/** All the clients of one server. */
export class Connections {
  readonly limits: Limits;
  readonly log: (message: string) => void;
  readonly pending: PendingSockets;
  readonly #settings: ConnectionSettings;
  readonly #open = new Set<Connection>();
  #isClosed = false;

  constructor(app: ServedApp, { limits, renderOptions, log = (message) => console.error(message) }: ServeOptions) {
    this.limits = resolveLimits(limits);
    this.log = log;
    this.pending = new PendingSockets(this.limits);
    this.#settings = { element: toElement(app), limits: this.limits, renderOptions, log };
  }

  get size(): number {
    return this.#open.size;
  }

  /** Starts an app for a client, or tells it why there is none. */
  open(client: Client): Connection | undefined {
    if (this.#isClosed || this.size >= this.limits.maxConnections) {
      void client.end(this.#isClosed ? STOPPING : FULL);
      return undefined;
    }
    const connection = new Connection(client, this.#settings);
    this.#open.add(connection);
    void connection.closed.then(() => this.#open.delete(connection));
    return connection;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const open = [...this.#open];
    for (const connection of open) connection.close(STOPPING);
    await Promise.all(open.map(({ closed }) => closed));
    await this.pending.close();
  }
}
