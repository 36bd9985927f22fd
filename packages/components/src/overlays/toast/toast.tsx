import { Box, Text, useTimeout, useWindowSize } from '@tessera/react';
import type { ReactNode } from 'react';
import { STATUS_COLORS, STATUS_MARKS, type Status } from '../../feedback/status.js';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';
import { PANEL_STYLE } from '../panel-style.js';

/** The corner or edge of the app where a toast shows. */
export type ToastPlacement = `${'top' | 'bottom'}${'-start' | '' | '-end'}`;

/** How a toast looks and how long it stays. The props of a `Box` go to its frame. */
export interface ToastOptions extends WidgetProps<'mark' | 'title' | 'message'> {
  /** A bold line above the message. @default none */
  readonly title?: string;
  /** What it says about its subject, which decides its mark and colour. @default 'info' */
  readonly status?: Status;
  /** The milliseconds that it stays. With 0 or `Infinity` it stays until it is dismissed. @default 4000 */
  readonly duration?: number;
  /** Where it shows. @default 'bottom-end' */
  readonly placement?: ToastPlacement;
}

interface ToastProps extends Omit<ToastOptions, 'placement'> {
  readonly message: ReactNode;
  readonly onDismiss: () => void;
}

const MAX_WIDTH = 48;

export function Toast({
  message,
  title,
  status = 'info',
  duration = 4000,
  onDismiss,
  ...props
}: ToastProps): ReactNode {
  const color = STATUS_COLORS[status];
  const maxWidth = Math.min(MAX_WIDTH, useWindowSize().columns);
  const { root, part } = useWidget('Toast', props, {
    'aria-role': status === 'error' || status === 'warning' ? 'alert' : 'status',
    onClick: onDismiss,
    defaultStyle: { ...PANEL_STYLE, flexDirection: 'row', columnGap: 1, borderColor: color, maxWidth },
  });
  useTimeout(onDismiss, duration > 0 && Number.isFinite(duration) ? duration : null);
  return (
    <Box {...root}>
      <Text aria-hidden {...part('mark', { color, bold: true, flexShrink: 0 })}>
        {STATUS_MARKS[status]}
      </Text>
      <Box flexDirection="column">
        {Boolean(title) && <Text {...part('title', { bold: true })}>{title}</Text>}
        <Text {...part('message')}>{message}</Text>
      </Box>
    </Box>
  );
}
