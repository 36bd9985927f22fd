import type { EventEmitter } from 'node:events';
import type { Point, StderrProps, StdinProps, StdoutProps, SuspendTerminal } from '@tessera/react';
import { createContext } from 'react';
import type { FocusRing } from '../input/focus-ring.js';

/** What `useStdin` gives. Packages read the fields that Ink's types leave out. */
export interface FullStdinProps extends StdinProps {
  readonly setBracketedPasteMode: (isEnabled: boolean) => void;
  readonly internal_exitOnCtrlC: boolean;
  readonly internal_eventEmitter: EventEmitter;
}

/** The parts of one running app, as its hooks reach them. */
export interface Session {
  readonly controls: {
    readonly exit: (errorOrResult?: unknown) => void;
    readonly waitUntilRenderFlush: () => Promise<void>;
    readonly suspendTerminal: SuspendTerminal;
  };
  /** Touching `process.stdin` opens it, so this waits until it is needed. */
  stdin(): FullStdinProps;
  readonly stdout: StdoutProps;
  readonly stderr: StderrProps;
  /** An app that is only rendered to a string has neither focus nor animations. */
  readonly focus?: FocusRing;
  readonly frameInterval?: number;
  /** Is there if frames are strings. On a terminal, the root entry point's hooks do this work. */
  readonly strings?: { cursor: Point | undefined; readonly layoutListeners: Set<() => void> };
  /** Runs a handler whose updates come before others. */
  urgent(work: () => void): void;
}

/** Under the root entry point's `render` there is none, and each hook gives way to its namesake there. */
export const SessionContext = createContext<Session | undefined>(undefined);

/** The id of the component that has the focus. */
export const FocusedContext = createContext<string | undefined>(undefined);
