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

/** What `tessera dev` puts around an app. It adds nothing to the layout. */
export function DevShell({ session, children }: { session: DevSession; children: ReactNode }): ReactNode {
  const load = useSignal(session.load);
  const [isInspecting, setInspecting] = useState(false);
  useKeymap({ 'dev.inspect': { keys: 'f12', run: () => setInspecting(!isInspecting) } }, { global: true });
  return (
    <>
      <Boundary attempt={load} isQuiet={load.error !== undefined}>
        {children}
      </Boundary>
      {load.error !== undefined && <ErrorOverlay error={load.error} />}
      <RestartNotice session={session} />
      {isInspecting && <Inspector session={session} />}
    </>
  );
}
