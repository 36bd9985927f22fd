import { createContext, createElement, type ReactNode, use } from 'react';

/** Who an app is running for. */
export interface Session {
  /** How the user has connected. `'local'` is an app that is not being served. */
  readonly transport: 'ssh' | 'web' | 'local';
  /** Over SSH, the name that the client asked for, which proves nothing. On the web, what `authenticate` gave, or `'guest'`. */
  readonly user: string;
  /** That of the SSH key which the user has proved to hold, as `ssh-keygen -l` prints it: `SHA256:…`. */
  readonly fingerprint?: string;
  /** The client's IP address. */
  readonly address?: string;
}

/** The props of `SessionProvider`. */
export interface SessionProviderProps {
  /** What `useSession` gives below it. */
  readonly session: Session;
  readonly children?: ReactNode;
}

const SessionContext = createContext<Session>({ transport: 'local', user: 'guest' });

/** Gives a session to an app in a test or a story. The servers do this for each connection. */
export function SessionProvider({ session, children }: SessionProviderProps): ReactNode {
  return createElement(SessionContext, { value: session }, children);
}

/** The user of this connection. */
export function useSession(): Session {
  return use(SessionContext);
}
