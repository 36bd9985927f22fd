import { type DOMElement, Text, useBoxMetrics } from '@tessera/react';
import { type ReactNode, useRef } from 'react';
import { ScrollView } from '../layout/scroll-view/scroll-view.js';
import { usePageKeys } from '../overlays/use-overflow.js';

/** The rows that a message keeps, however little room there is. */
const MIN_ROWS = 2;

/** The question of a dialog. One that is too tall scrolls by itself, so that its start and the answers both show. */
export function DialogMessage({ children }: { children: ReactNode }): ReactNode {
  const ref = useRef<DOMElement>(null);
  const { maxTop } = usePageKeys(ref, { actions: 'modal', arrows: true });
  const text = useRef<DOMElement>(null);
  const { height } = useBoxMetrics(text);
  return (
    <ScrollView ref={ref} focusable={maxTop > 0} flexGrow={0} flexShrink={1} minHeight={Math.min(MIN_ROWS, height)}>
      <Text ref={text}>{children}</Text>
    </ScrollView>
  );
}
