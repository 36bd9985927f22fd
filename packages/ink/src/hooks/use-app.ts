import {
  type AppProps as RootAppProps,
  type StderrProps,
  type StdinProps,
  type StdoutProps,
  useApp as useRootApp,
  useStderr as useRootStderr,
  useStdin as useRootStdin,
  useStdout as useRootStdout,
} from '@tessera/react';
import { useEither } from './use-either.js';

/** What `useApp` gives. */
export type AppProps = Pick<RootAppProps, 'exit' | 'waitUntilRenderFlush' | 'suspendTerminal'>;

/** Controls the app that the component is in: ends it, or lends its terminal out. */
export function useApp(): AppProps {
  return useEither<[], AppProps>(({ controls }) => controls, useRootApp);
}

/** The app's input stream. Raw mode is on until each `setRawMode(true)` has been taken back. */
export function useStdin(): StdinProps {
  return useEither<[], StdinProps>(({ stdin }) => stdin(), useRootStdin);
}

/** The stream that the app draws on, and a way to write above the app. */
export function useStdout(): StdoutProps {
  return useEither(({ stdout }) => stdout, useRootStdout);
}

/** The app's error stream, and a way to write to it without breaking the frame. */
export function useStderr(): StderrProps {
  return useEither(({ stderr }) => stderr, useRootStderr);
}
