import { Box, type BoxProps, type DOMElement, Text, useHover, useKeymap, useTimeout } from '@tessera/react';
import { type ReactNode, useRef, useState } from 'react';
import { useWidget, type WidgetProps } from '../widget/use-widget.js';
import { Floating } from './floating.js';
import { PASSIVE_FRAME } from './frame-style.js';
import type { Placement, PlacementProps } from './place.js';
import { useOverflow } from './use-overflow.js';

/** The props of `Tooltip`. Those of a `Box` go to the box around its children. */
export interface TooltipProps extends WidgetProps<'bubble' | 'text'>, PlacementProps {
  /** What it says. Without any, it does not show. */
  readonly text: ReactNode;
  /** Whether it shows. @default while the pointer or the focus rests on its children */
  readonly open?: boolean;
  /** The milliseconds that they rest there before it shows. @default 400 */
  readonly delay?: number;
  /** The side of its children, and how it lines up there. @default 'top' */
  readonly placement?: Placement;
  readonly children?: ReactNode;
}

const MAX_WIDTH = 44;

function Bubble(props: BoxProps): ReactNode {
  const ref = useRef<DOMElement>(null);
  const { afterPaint } = useOverflow(ref, { actions: 'tooltip' });
  return <Box aria-role="tooltip" overflowY="scroll" {...props} ref={ref} afterPaint={afterPaint} />;
}

/** A few words about its children, which show while the pointer or the focus rests on them. */
export function Tooltip({ text, open, delay = 400, placement = 'top', children, ...rest }: TooltipProps): ReactNode {
  const { offset, flip, clamp, ...props } = rest;
  const { root, ref, isFocused, part } = useWidget('Tooltip', props, { defaultStyle: { alignSelf: 'flex-start' } });
  const isResting = useHover(ref) || isFocused;
  const [phase, setPhase] = useState<'waiting' | 'shown' | 'dismissed'>('waiting');
  if (!isResting && phase !== 'waiting') setPhase('waiting');
  useTimeout(
    () => setPhase('shown'),
    open === undefined && isResting && phase === 'waiting' && delay > 0 ? delay : null,
  );

  const isDue = phase === 'shown' || (isResting && phase === 'waiting' && !(delay > 0));
  const shows = (open ?? isDue) && !props.disabled && (Boolean(text) || text === 0);
  useKeymap(
    { 'tooltip.dismiss': { keys: 'escape', description: 'dismiss', run: () => setPhase('dismissed') } },
    { within: ref, isActive: shows && open === undefined },
  );
  return (
    <Box {...root}>
      {children}
      {shows && (
        <Floating anchor={ref} {...{ placement, offset, flip, clamp }}>
          <Bubble {...part('bubble', { ...PASSIVE_FRAME, maxWidth: MAX_WIDTH })}>
            <Text {...part('text')}>{text}</Text>
          </Bubble>
        </Floating>
      )}
    </Box>
  );
}
