import { Text } from '@tessera/react';
import type { ReactNode } from 'react';
import type { Widget } from '../widget/use-widget.js';

/** What stands before the text of a text widget. It takes the accent colour with the focus. */
export function Prefix({ of, children }: { of: Widget<'prefix'>; children: ReactNode }): ReactNode {
  if (!children && children !== 0) return null;
  const color = of.isFocused ? 'accent.primary' : 'text.muted';
  return <Text {...of.part('prefix', { color, flexShrink: 0, marginRight: 1, selectable: false })}>{children}</Text>;
}
