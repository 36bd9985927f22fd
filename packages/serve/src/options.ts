import type { RenderOptions } from '@tessera/react';
import type { ComponentType, ReactElement } from 'react';
import type { ServeLimits } from './limits.js';

/** What each connection gets an app of: a component that needs no props, or an element. */
export type ServedApp = ComponentType | ReactElement;

/** The options that all ways to serve share. */
export interface ServeOptions {
  /** Changes some of the limits. */
  readonly limits?: ServeLimits;
  /** Options of `render` for each app. `alternateScreen` is on unless this turns it off. */
  readonly renderOptions?: Omit<RenderOptions, 'stdin' | 'stdout' | 'stderr' | 'env' | 'patchConsole' | 'interactive'>;
  /** Gets warnings, the stacks of crashes and what apps write to their stderr. @default console.error */
  readonly log?: (message: string) => void;
}

/** Where a server listens. */
export interface ListenOptions {
  /** 0 takes any free port. @default 2222 for SSH, 8080 for the web */
  readonly port?: number;
  /** The address to listen on. Other machines can only connect if this is given. @default '127.0.0.1' */
  readonly host?: string;
}

/** A server that is listening. */
export interface Server {
  /** The address that it listens on. */
  readonly host: string;
  readonly port: number;
  /** Where clients connect. That of the web has the token in it. */
  readonly url: string;
  /** How many apps are running. */
  readonly connections: number;
  /** Stops listening, ends every app, and resolves when the clients' terminals are restored. */
  close(): Promise<void>;
}
