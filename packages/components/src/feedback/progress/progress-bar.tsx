import { Box, Canvas, Text } from '@tessera/react';
import type { ReactNode } from 'react';
import { SHRINKS_FIRST } from '../../sizing/shrinks-first.js';
import { useWidget } from '../../widget/use-widget.js';
import { STATUS_COLORS } from '../status.js';
import { paintBar } from './paint-bar.js';
import { type BarProps, useBar } from './use-bar.js';

/** The props of `ProgressBar`. */
export interface ProgressBarProps extends BarProps {
  /** `'line'` is thin and moves by half cells. `'block'` is a row high and moves by eighths. @default 'line' */
  readonly variant?: 'line' | 'block';
}

/** How far some work has come: a bar of one row, with a label after it. */
export function ProgressBar(all: ProgressBarProps): ReactNode {
  const { value, max, label, gradient, status = 'accent', variant = 'line', ...props } = all;
  const { root, ref, part } = useWidget('ProgressBar', props, {
    'aria-role': 'progressbar',
    'aria-state': { busy: value === undefined },
    defaultStyle: { columnGap: 1, color: STATUS_COLORS[status] },
  });
  const { bar, text, accessibility } = useBar(ref, variant, all);
  return (
    <Box {...root} {...accessibility}>
      <Canvas
        width={20}
        height={1}
        flexGrow={1}
        flexShrink={SHRINKS_FIRST}
        selectable={false}
        paint={(surface) => paintBar(surface, bar)}
      />
      {text !== '' && (
        <Text {...part('label', { color: 'text.secondary', wrap: 'truncate', flexShrink: 1, maxWidth: '100%' })}>
          {/* The room for "100%" is kept, so that the bar does not jump. */}
          {label === undefined ? text.padStart(4) : text}
        </Text>
      )}
    </Box>
  );
}
