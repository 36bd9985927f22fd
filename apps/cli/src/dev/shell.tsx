import { Component, type ReactNode, useEffect, useState } from 'react';
import { Portal, Text, useKeymap, useScreen } from 'tessera-tui';
import { useSignal } from 'tessera-tui/state';
import { ErrorOverlay } from './error-overlay.js';
import { Inspector } from './inspector.js';
import type { DevSession } from './session.js';

interface BoundaryProps {
  /** A new one makes it try again. */
  readonly attempt: object;
  readonly isQuiet: boolean;
  readonly children: ReactNode;
}

interface BoundaryState {
  readonly attempt?: object;
  readonly caught?: { error: unknown };
}

class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { caught: { error } };
  }

  static getDerivedStateFromProps({ attempt }: BoundaryProps, state: BoundaryState): BoundaryState | null {
    return attempt === state.attempt ? null : { attempt, caught: state.attempt ? undefined : state.caught };
  }

  override render(): ReactNode {
    const { caught } = this.state;
    return caught ? !this.props.isQuiet && <ErrorOverlay error={caught.error} /> : this.props.children;
  }
}

const NOTICE_TIME = 3000;

/** Inline, the line that was printed before the app says the same. */
function RestartNotice({ session }: { session: DevSession }): ReactNode {
  const [notice, setNotice] = useState(session.notice);
  const { screen } = useScreen();
  useEffect(() => {
    session.notice = undefined;
    const timer = setTimeout(() => setNotice(undefined), NOTICE_TIME).unref();
    return () => clearTimeout(timer);
  }, [session]);
  if (!notice || screen !== 'alternate') return null;
  return (
    <Portal zIndex={10_000} justifyContent="flex-end" alignItems="flex-end">
      <Text inverse literal>{` ${notice} `}</Text>
    </Portal>
  );
}

/** Its cause may have passed, as that of a failed request, so it can be closed without a save. */
function UncaughtError({ session, error }: { session: DevSession; error: unknown }): ReactNode {
  const close = (): void => {
    session.uncaught.value = undefined;
  };
  useKeymap({ 'dev.closeError': { keys: 'escape', run: close } }, { global: true });
  return <ErrorOverlay error={error} footer="save a fix, or press Escape" />;
}

/** What `tessera dev` puts around an app. It adds nothing to the layout. */
export function DevShell({ session, children }: { session: DevSession; children: ReactNode }): ReactNode {
  const load = useSignal(session.load);
  const uncaught = useSignal(session.uncaught);
  const [isInspecting, setInspecting] = useState(false);
  useKeymap({ 'dev.inspect': { keys: 'f12', run: () => setInspecting(!isInspecting) } }, { global: true });
  return (
    <>
      <Boundary attempt={load} isQuiet={load.error !== undefined}>
        {children}
      </Boundary>
      {load.error !== undefined && <ErrorOverlay error={load.error} />}
      {uncaught && load.error === undefined && <UncaughtError session={session} error={uncaught.error} />}
      <RestartNotice session={session} />
      {isInspecting && <Inspector session={session} />}
    </>
  );
}
