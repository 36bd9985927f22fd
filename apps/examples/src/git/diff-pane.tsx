import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { useKeymap } from 'tessera-tui';
import { VirtualList, type VirtualListControls } from 'tessera-tui/components';
import { DiffView } from 'tessera-tui/documents';
import type { Piece } from './patch.js';
import { toText } from './run-git.js';
import { main } from './use-actions.js';

type Props = { pieces?: Piece[]; isActive: boolean; mode: 'unified' | 'split'; onHunk: (hunk?: Piece) => void };
const BAR = { borderStyle: 'bold', borderTop: false, borderRight: false, borderBottom: false } as const;

/** A patch that scrolls. The hunk with the bar is always one that is in view. */
export function DiffPane({ pieces = [], isActive, mode, onHunk }: Props): ReactNode {
  const [wanted, setWanted] = useState(0);
  const [{ start, end }, setView] = useState({ start: 0, end: 0 });
  const controls = useRef<VirtualListControls>(null);
  const hunks = [...pieces.keys()].filter((at) => pieces[at].isHunk);
  const inView = hunks.filter((at) => at >= start && at < end);
  const current = inView.find((at) => at >= wanted) ?? inView.at(-1) ?? -1;
  // A binary file, or one that is only renamed, has nothing but its header.
  useLayoutEffect(() => onHunk(pieces[hunks.length > 0 ? current : 0]));
  const goTo = (at = Math.max(current, start)): void => {
    setWanted(at);
    controls.current?.scrollToIndex(at);
  };
  const next = hunks.find((at) => at > Math.max(current, start - 1));
  const previous = hunks.findLast((at) => at < Math.max(current, start));
  useKeymap({
    'diff.next': main(['n', ']'], 'next hunk', isActive, () => goTo(next)),
    'diff.previous': main(['p', '['], 'previous hunk', isActive, () => goTo(previous)),
  });
  const draw = ({ bytes, language }: Piece, { index }: { index: number }): ReactNode => {
    const bar = isActive && index === current ? { ...BAR, borderColor: 'accent.primary' } : { paddingLeft: 1 };
    const paddingBottom = pieces[index + 1]?.isHunk && !pieces[index].isHunk ? 0 : 1;
    const patch = toText(bytes);
    return (
      <DiffView lazy {...bar} {...{ patch, mode, language, paddingBottom }} onMouseDown={() => setWanted(index)} />
    );
  };
  const list = { items: pieces, renderItem: draw, controlsRef: controls, onViewChange: setView, estimatedHeight: 12 };
  return <VirtualList {...list} id="diff" flexGrow={1} empty="" />;
}
