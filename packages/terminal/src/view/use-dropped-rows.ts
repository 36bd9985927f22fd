import { useTextSelection } from '@tessera/react';
import type { IMarker, Terminal as Xterm } from '@xterm/headless';
import { useLayoutEffect, useRef } from 'react';

/**
 * How many rows a full history has dropped since text was selected. A selection holds on to rows of the canvas, so
 * the canvas keeps that many blank ones at its top, and the selection stays on its text.
 */
export function useDroppedRows(xterm: Xterm | undefined): number {
  const { hasSelection } = useTextSelection();
  const anchor = useRef<{ marker: IMarker; line: number }>(undefined);
  useLayoutEffect(() => {
    const marker = hasSelection ? xterm?.registerMarker() : undefined;
    anchor.current = marker && { marker, line: marker.line };
    return () => {
      anchor.current = undefined;
      marker?.dispose();
    };
  }, [xterm, hasSelection]);
  if (!hasSelection || !anchor.current || xterm?.buffer.active.type !== 'normal') return 0;
  // A marker that has itself been dropped or erased is on line -1, which leaves the selection on blank rows.
  return Math.max(0, anchor.current.line - anchor.current.marker.line);
}
