import { Box, type DOMElement, useIsInView } from '@tessera/react';
import { createContext, type ReactNode, useRef, useState } from 'react';

/** Says that the rows of a long table may wait until they are scrolled to. */
export const LazyRowsContext = createContext(false);

/** Empty room of the height that some rows will have, until it first comes into view. */
export function LazyRows({ height, children }: { height: () => number; children: ReactNode }): ReactNode {
  const [isSeen, setSeen] = useState(false);
  const ref = useRef<DOMElement>(null);
  if (useIsInView(ref) && !isSeen) setSeen(true);
  return isSeen ? children : <Box ref={ref} height={height()} flexShrink={0} />;
}
