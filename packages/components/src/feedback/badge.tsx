import { Box, Text } from '@tessera/react';
import type { ReactNode } from 'react';
import { useWidget, type WidgetProps } from '../widget/use-widget.js';
import { STATUS_COLORS, type Status } from './status.js';

/** The props of `Badge`. */
export interface BadgeProps extends WidgetProps<'label'> {
  /** What it says about its subject, which decides its colour. @default 'accent' */
  readonly status?: Status;
  /** `'solid'` fills it with the colour, and `'outline'` only colours the text, in brackets. @default 'solid' */
  readonly variant?: 'solid' | 'outline';
  readonly children?: ReactNode;
}

/** A short label that stands out, such as a state or a count. */
export function Badge({ status = 'accent', variant = 'solid', children, ...props }: BadgeProps): ReactNode {
  const { root, part } = useWidget('Badge', props, {
    'aria-role': 'status',
    defaultStyle: { flexShrink: 0, alignSelf: 'flex-start', color: STATUS_COLORS[status] },
  });
  const [open, close] = variant === 'solid' ? '  ' : '[]';
  return (
    <Box {...root}>
      <Text {...part('label', { bold: true, inverse: variant === 'solid', wrap: 'truncate' })}>
        {open}
        {children}
        {close}
      </Text>
    </Box>
  );
}
