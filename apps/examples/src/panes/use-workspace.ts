import { useEffect, useState } from 'react';
import { useApp, useLatest, useUnmount } from 'tessera-tui';
import { type Layout, remove, replace, type Split, sessionsOf, splitsAround } from './layout.js';
import type { Session } from './session.js';

export interface Workspace {
  readonly layout: Layout;
  /** The active pane, and then the others by when they last were. */
  readonly recent: readonly Session[];
  readonly activate: (pane: Session) => void;
  readonly split: (orientation: Split['orientation'], added: Session) => void;
  readonly resize: (split: Split, share: number) => void;
  readonly close: (pane: Session) => void;
}

type State = { readonly layout: Layout; readonly recent: readonly Session[] };

const inFront = (pane: Session, recent: readonly Session[]): Session[] => [...new Set([pane, ...recent])];

function without(pane: Session, state: State): State {
  const layout = remove(state.layout, pane);
  if (!layout) return { ...state, recent: [] };
  const recent = state.recent.filter((each) => each !== pane);
  if (state.recent[0] !== pane) return { layout, recent };
  // The focus goes to what takes over the room.
  const heirs = sessionsOf(splitsAround(state.layout, pane)[0]);
  return { layout, recent: inFront(recent.find((each) => heirs.includes(each)) ?? recent[0], recent) };
}

/** The panes and their places. A pane closes when its program ends, and the app when the last one has. */
export function useWorkspace(first: () => Layout): Workspace {
  const { exit } = useApp();
  const [{ layout, recent }, setState] = useState((): State => {
    const layout = first();
    return { layout, recent: sessionsOf(layout) };
  });
  const close = (pane: Session): void => {
    pane.close();
    setState((state) => without(pane, state));
  };
  useEffect(() => {
    if (recent.length === 0) exit();
    const stops = recent.map((pane) => pane.isDone.subscribe((isDone) => isDone && close(pane)));
    return () => {
      for (const stop of stops) stop();
    };
  }, [recent]);
  const latest = useLatest(recent);
  useUnmount(() => {
    for (const pane of latest.current) pane.close();
  });

  return {
    layout,
    recent,
    close,
    activate: (pane) => setState({ layout, recent: inFront(pane, recent) }),
    split(orientation, added): void {
      const split: Split = { orientation, share: 0.5, parts: [recent[0], added] };
      setState({ layout: replace(layout, recent[0], split), recent: inFront(added, recent) });
    },
    resize: (split, share) => setState({ layout: replace(layout, split, { ...split, share }), recent }),
  };
}
