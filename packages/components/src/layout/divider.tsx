import { Box, Text } from '@tessera/react';
import type { ReactNode } from 'react';
import { useWidget, type WidgetProps } from '../widget/use-widget.js';

/** The props of `Divider`. `borderStyle` and `borderColor` change its line. */
export interface DividerProps extends WidgetProps<'line' | 'label'> {
  /** `'horizontal'` parts the children of a column, and `'vertical'` those of a row. @default 'horizontal' */
  readonly orientation?: 'horizontal' | 'vertical';
  /** Text, or `Text`s, set into the line. It makes a vertical divider as wide as itself. @default none */
  readonly label?: ReactNode;
  /** Where along the line the label sits. @default 'start' */
  readonly labelAlign?: 'start' | 'center' | 'end';
  /** Whether it runs through padding to the borders at its ends, and joins them. @default true */
  readonly join?: boolean;
}

const JUSTIFY = { start: 'flex-start', center: 'center', end: 'flex-end' } as const;

/** A line between two parts of a layout, which joins the borders that it meets. */
export function Divider({
  orientation = 'horizontal',
  label,
  labelAlign = 'start',
  join = true,
  borderStyle,
  borderColor,
  ...props
}: DividerProps): ReactNode {
  const isVertical = orientation === 'vertical';
  const hasLabel = Boolean(label) || label === 0;
  const { root, part } = useWidget('Divider', props, {
    'aria-role': 'separator',
    defaultStyle: {
      flexShrink: 0,
      alignSelf: 'stretch',
      selectable: false,
      justifyContent: JUSTIFY[labelAlign],
      ...(isVertical ? { flexDirection: 'column', minWidth: 1 } : { height: 1 }),
    },
  });
  const line = part('line', { borderStyle: 'single', borderColor: 'border.unfocused' });
  const space = !isVertical && (
    <Text flexShrink={0} aria-hidden>
      {' '}
    </Text>
  );
  return (
    <Box {...root}>
      <Box position="absolute" top={0} bottom={0} left={0} right={0} justifyContent="center">
        <Box
          {...line}
          {...(borderStyle && { borderStyle })}
          {...(borderColor && { borderColor })}
          {...(isVertical ? { width: 1, borderTop: false } : { flexGrow: 1, borderLeft: false })}
          borderRight={false}
          borderBottom={false}
          borderJoin={join}
        />
      </Box>
      {hasLabel && (
        <Box {...(isVertical ? { marginY: 1 } : { marginX: 1, overflow: 'hidden' })}>
          {space}
          <Text {...part('label', { color: 'text.muted', wrap: 'truncate' })}>{label}</Text>
          {space}
        </Box>
      )}
    </Box>
  );
}
