import { Box, Text } from '@tessera/react';
import { Children, type ReactNode } from 'react';
import { useWidget, type WidgetProps } from '../widget/use-widget.js';

/** The props of `StatusBar`. */
export interface StatusBarProps extends Omit<WidgetProps<'left' | 'center' | 'right'>, 'left' | 'right'> {
  /** What stands at the left end: text, elements, or an array of them. It is the last to be cut. @default nothing */
  readonly left?: ReactNode;
  /** What stands midway between the other two. It is the first to be cut. @default nothing */
  readonly center?: ReactNode;
  /** What stands at the right end. @default nothing */
  readonly right?: ReactNode;
}

const toItems = (content: ReactNode): ReactNode =>
  Children.map(content, (item) =>
    typeof item === 'string' || typeof item === 'number' ? <Text wrap="truncate">{item}</Text> : item,
  );

/** One row with a left, a centre and a right section. */
export function StatusBar({ left, center, right, ...props }: StatusBarProps): ReactNode {
  const { root, part } = useWidget('StatusBar', props, {
    'aria-role': 'status',
    defaultStyle: { width: '100%', paddingX: 1, backgroundColor: 'bg.highlight' },
  });
  const section = { height: 1, gap: 1, overflow: 'hidden' } as const;
  const middle = { ...section, flexGrow: 1, flexBasis: 0, justifyContent: 'center' } as const;
  return (
    <Box {...root}>
      <Box flexGrow={1} columnGap={1} overflow="hidden">
        <Box {...part('left', { ...section, flexShrink: 0, maxWidth: '100%' })}>{toItems(left)}</Box>
        <Box {...part('center', middle)}>{toItems(center)}</Box>
        <Box {...part('right', { ...section, justifyContent: 'flex-end' })}>{toItems(right)}</Box>
      </Box>
    </Box>
  );
}
