import { type DOMElement, useKeymap } from '@tessera/react';
import { type RefObject, useLayoutEffect, useRef, useState } from 'react';
import { type HighlightProps, useHighlight } from '../selection/use-highlight.js';
import { useSelection } from '../selection/use-selection.js';
import { useControlled } from '../widget/use-controlled.js';
import type { LogEntry } from './log-entry.js';
import type { LogMatches } from './log-matches.js';
import { useLogRows } from './use-log-rows.js';

/** Where a `LogView` stands in its lines. */
export interface LogPositionProps extends HighlightProps<LogEntry> {
  /** Whether it stays at the newest line, if you keep that. Moving away ends it, and returning starts it again. */
  readonly follow?: boolean;
  /** @default true */
  readonly defaultFollow?: boolean;
  /** The user has started or stopped following. */
  readonly onFollowChange?: (follow: boolean) => void;
  /** The user has selected a line. `index` is its place among those that pass the filter. */
  readonly onSelect?: (entry: LogEntry, index: number) => void;
  /** Enter or a double click on a line. */
  readonly onActivate?: (entry: LogEntry, index: number) => void;
}

/** The selection and the rows in view. Both hold on to lines, not places, as the oldest go and the filter changes. */
export function useLogPosition(props: LogPositionProps, matches: LogMatches, within: RefObject<DOMElement | null>) {
  const { shown } = matches;
  const { onActivate } = props;
  const [isFollowing, setFollowing] = useControlled(props.follow, props.defaultFollow ?? true, props.onFollowChange);
  const entryAt = (index: number): LogEntry => shown.get(shown.start + index);

  // Both are sequences. When following ends in another way than by selecting, the line that was newest stays selected.
  const [chosen, setChosen] = useState<number>();
  const lastFollowed = useRef(0);
  if (isFollowing && chosen !== undefined) setChosen(undefined);
  const sequence = chosen ?? lastFollowed.current;
  const number = Math.min(isFollowing ? shown.end : matches.numberOf(sequence), shown.end - 1);
  const index = Math.max(0, number - shown.start);
  const newest = shown.length > 0 ? entryAt(shown.length - 1).sequence : 0;
  useLayoutEffect(() => {
    if (isFollowing) lastFollowed.current = newest;
  });

  // Once the selected line has gone the oldest stands for it, and chasing that would undo all scrolling.
  const isGone = !isFollowing && sequence < matches.oldest;
  const rows = useLogRows(matches, {
    reveal: isGone ? -1 : number,
    revealKey: isFollowing ? newest : sequence,
    isFollowing,
    onScroll: setFollowing,
  });
  // This goes before the selection's own `logView.last`, which does nothing while the last line is selected but out of view.
  const resume = (): false => {
    if (index >= shown.length - 1) setFollowing(true);
    return false;
  };
  useKeymap({ 'logView.last': { keys: ['end', 'G'], description: 'go to the newest line', run: resume } }, { within });
  const keyOf = (at: number): number => entryAt(at).sequence;
  const selection = useSelection({
    count: shown.length,
    within,
    actions: 'logView',
    itemKeys: { keyOf },
    index,
    onStay: rows.reveal,
    pageSize: () => rows.end - rows.top - 1,
    onSelect: (at) => {
      setChosen(entryAt(at).sequence);
      setFollowing(at === shown.length - 1);
      props.onSelect?.(entryAt(at), at);
    },
    onActivate: onActivate && ((at) => onActivate(entryAt(at), at)),
  });
  useKeymap({ 'logView.follow': { keys: 'f', label: 'follow', run: () => setFollowing(!isFollowing) } }, { within });
  useHighlight(props.onHighlight, selection.index, entryAt, keyOf);
  return { rows, selection, isFollowing, entryAt };
}
