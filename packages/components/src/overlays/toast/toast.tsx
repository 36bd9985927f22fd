import { Box, type DOMElement, Text, useBoxMetrics, useLatest, useTimeout, useWindowSize } from '@tessera/react';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { STATUS_COLORS, STATUS_MARKS, type Status } from '../../feedback/status.js';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';
import { frameStyle } from '../frame-style.js';
import { useOverflow } from '../use-overflow.js';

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
  /** The rows of its stack that it must lie within to show. Without them it always does. */
  readonly room?: { readonly top: number; readonly bottom: number };
  readonly onFitChange: (fits: boolean) => void;
}

/** All have one width, so that a stack has straight sides. */
const WIDTH = 44;
/** In a narrower window that would cover too much, and each is as wide as its text. */
const WIDE_WINDOW = 60;
/** Where toasts do not all fit, tall ones give up rows to the others, down to this many. */
const MIN_HEIGHT = 5;

function Timer({ duration, onEnd }: { duration: number; onEnd: () => void }): ReactNode {
  useTimeout(onEnd, duration > 0 && Number.isFinite(duration) ? duration : null);
  return null;
}

export function Toast({
  message,
  title,
  status = 'info',
  duration = 4000,
  onDismiss,
  room,
  onFitChange,
  ...props
}: ToastProps): ReactNode {
  const color = STATUS_COLORS[status];
  const { columns, rows } = useWindowSize();
  const maxWidth = Math.min(WIDTH, columns);
  const minWidth = columns >= WIDE_WINDOW && (props.width ?? props.maxWidth) === undefined ? WIDTH : undefined;
  const { root, ref, part } = useWidget('Toast', props, {
    'aria-role': status === 'error' || status === 'warning' ? 'alert' : 'status',
    onClick: onDismiss,
    defaultStyle: { ...frameStyle(color), flexDirection: 'row', columnGap: 1, minWidth, maxWidth },
  });
  const { top, afterPaint } = useOverflow(ref, { actions: 'toast', global: true, afterPaint: root.afterPaint });
  const content = useRef<DOMElement>(null);
  const frame = useBoxMetrics(ref);
  const minHeight = Math.min(MIN_HEIGHT, rows, useBoxMetrics(content).height + frame.height - frame.clientHeight);
  const fit = { minHeight, maxHeight: rows, flexShrink: 1, alignItems: 'flex-start', overflowY: 'scroll' } as const;
  const fits = !room || !frame.hasMeasured || (frame.top >= room.top && frame.top + frame.height <= room.bottom);
  const report = useLatest(onFitChange);
  useLayoutEffect(() => {
    if (fits) return undefined;
    report.current(false);
    return () => report.current(true);
  }, [fits, report]);
  // Moved aside, it keeps its rows, which tell when it fits again.
  const aside = fits ? undefined : { left: -2 * columns };
  return (
    <Box {...root} {...aside} defaultStyle={{ ...fit, ...root.defaultStyle }} afterPaint={afterPaint}>
      {/* Scrolling shows that it is being read, and starts its time anew. */}
      <Timer key={top} duration={duration} onEnd={onDismiss} />
      <Text aria-hidden {...part('mark', { color, bold: true, flexShrink: 0 })}>
        {STATUS_MARKS[status]}
      </Text>
      <Box ref={content} flexDirection="column">
        {Boolean(title) && <Text {...part('title', { color, bold: true })}>{title}</Text>}
        <Text {...part('message')}>{message}</Text>
      </Box>
    </Box>
  );
}
