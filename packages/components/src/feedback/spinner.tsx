import { Box, Text, useTextWidth } from '@tessera/react';
import type { ReactNode } from 'react';
import { useWidget, type WidgetProps } from '../widget/use-widget.js';
import { STATUS_COLORS, STATUS_MARKS, type Status } from './status.js';
import { useAnimationInView } from './use-animation-in-view.js';

/** The props of `Spinner`. */
export interface SpinnerProps extends WidgetProps<'mark' | 'label'> {
  /** A built-in animation, or your own frames. `'line'` is plain ASCII. @default 'dots' */
  readonly frames?: 'dots' | 'line' | 'arc' | 'circle' | 'bar' | 'pulse' | 'ellipsis' | readonly string[];
  /** The milliseconds that each frame shows. @default that of the built-in animation, or 100 */
  readonly interval?: number;
  /** How the work ended. It stops the animation and shows the mark of that status. @default still working */
  readonly status?: Status;
  /** The label: strings and `Text`s. */
  readonly children?: ReactNode;
}

interface Animation {
  readonly steps: ArrayLike<string>;
  readonly period: number;
}

const ANIMATIONS: Record<Extract<SpinnerProps['frames'], string>, Animation> = {
  dots: { steps: '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏', period: 80 },
  line: { steps: '-\\|/', period: 120 },
  arc: { steps: '◜◝◞◟', period: 120 },
  circle: { steps: '◐◓◑◒', period: 120 },
  bar: { steps: '▁▂▃▄▅▆▇▆▅▄▃▂', period: 80 },
  pulse: { steps: '█▓▒░▒▓', period: 140 },
  ellipsis: { steps: ['.', '..', '...', ''], period: 300 },
};

/** A small animation that says that work is going on, with a label. */
export function Spinner({ frames = 'dots', interval, status, children, ...props }: SpinnerProps): ReactNode {
  const { steps, period } = typeof frames === 'string' ? ANIMATIONS[frames] : { steps: frames, period: 100 };
  const { root, ref, part } = useWidget('Spinner', props, {
    'aria-role': 'status',
    'aria-state': { busy: !status },
    defaultStyle: { columnGap: 1 },
  });
  const { frame } = useAnimationInView(ref, interval ?? period, !status && steps.length > 1);
  const widthOf = useTextWidth();
  // The widest frame decides, so that the label stands still.
  const minWidth = Array.from(steps).reduce((widest, step) => Math.max(widest, widthOf(step)), 1);
  return (
    <Box {...root}>
      <Text
        {...part('mark', { color: STATUS_COLORS[status ?? 'accent'], minWidth, flexShrink: 0, selectable: false })}
        aria-hidden={!status}
        aria-label={status}
      >
        {(status ? STATUS_MARKS[status] : steps[frame % steps.length]) || ' '}
      </Text>
      {children !== undefined && <Text {...part('label')}>{children}</Text>}
    </Box>
  );
}
