import { Box, Text, type TextWidth, useTextWidth } from '@tessera/react';
import type { ReactNode } from 'react';
import type { PartProps, Widget } from '../widget/use-widget.js';

/** Gives the columns that a mark takes, with the space after it. */
export function useGutterWidth(): TextWidth {
  const widthOf = useTextWidth();
  return (mark) => (mark === '' ? 0 : widthOf(mark) + 1);
}

/** A column before an item, which holds a mark or is blank. */
export function gutter(width: number, mark: string | false | undefined, part: PartProps): ReactNode {
  return (
    width > 0 && (
      <Text selectable={false} aria-hidden {...part} width={width} flexShrink={0}>
        {mark || ''}
      </Text>
    )
  );
}

/** What stands in for the items while there are none. */
export function emptyState(content: ReactNode, indent: number, part: Widget<'empty'>['part']): ReactNode {
  return (
    <Box {...part('empty', { color: 'text.muted', paddingLeft: indent })}>
      {typeof content === 'string' ? <Text wrap="truncate">{content}</Text> : content}
    </Box>
  );
}
