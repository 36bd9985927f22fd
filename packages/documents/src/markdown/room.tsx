import { Box, type DOMElement, useBoxMetrics, useWindowSize } from '@tessera/react';
import { createContext, type ReactNode, useRef } from 'react';

/** The columns that a document has. Until it has been laid out, which in a `Static` is too late, they are the window's. */
export const RoomContext = createContext(80);

/** Follows the width of the box in which `ruler` is put. That has no height, so a document that grows renders nothing more. */
export function useRoom(): { room: number; ruler: ReactNode } {
  const ref = useRef<DOMElement>(null);
  const { width } = useBoxMetrics(ref);
  const { columns } = useWindowSize();
  return { room: width || columns, ruler: <Box ref={ref} aria-hidden height={0} /> };
}
