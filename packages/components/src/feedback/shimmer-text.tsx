import { Box, splitGraphemes, stripControls, Text } from '@tessera/react';
import { type GradientValue, useGradient } from '@tessera/theme';
import { type ReactNode, useMemo } from 'react';
import { useWidget, type WidgetProps } from '../widget/use-widget.js';
import { useAnimationInView } from './use-animation-in-view.js';

/** The props of `ShimmerText`. */
export interface ShimmerTextProps extends WidgetProps<'text' | 'highlight'> {
  /** The colours, from that of the text at rest to that of the middle of the light. @default ['text.dim', 'text.primary'] */
  readonly gradient?: GradientValue;
  /** The characters that the light travels in a second. @default 20 */
  readonly speed?: number;
  /** The characters that the light reaches on each side of its middle. @default 4 */
  readonly spread?: number;
  /** While true, the text is at rest. @default false */
  readonly paused?: boolean;
  /** Plain text. */
  readonly children?: string | number | readonly (string | number)[];
}

const COLORS = ['text.dim', 'text.primary'];
/** The steps in darkness between two sweeps. */
const PAUSE = 8;

/** Text with a light that sweeps over it, for work that is going on. */
export function ShimmerText({
  gradient: colors = COLORS,
  speed = 20,
  spread = 4,
  paused = false,
  children = '',
  ...props
}: ShimmerTextProps): ReactNode {
  const text = stripControls([children].flat().join(''));
  const characters = useMemo(() => splitGraphemes(text), [text]);
  const gradient = useGradient(colors);
  const isMoving = !paused && speed > 0 && text !== '';
  const { root, ref, part } = useWidget('ShimmerText', props, {
    'aria-role': 'status',
    'aria-state': { busy: !paused },
  });
  const { frame } = useAnimationInView(ref, 1000 / speed, isMoving);

  const reach = spread >= 0 ? Math.min(Math.floor(spread), characters.length) : 0;
  const middle = (frame % (characters.length + 2 * reach + PAUSE)) - reach - 1;
  const [start, end] = isMoving ? [Math.max(0, middle - reach), Math.max(0, middle + reach + 1)] : [0, 0];
  return (
    <Box {...root}>
      <Text {...part('text', { color: gradient.at(0) })}>
        {characters.slice(0, start).join('')}
        {characters.slice(start, end).map((character, index) => {
          const light = 1 - Math.abs(start + index - middle) / (reach + 1);
          return (
            <Text key={index} {...part('highlight', { color: gradient.at(light), ...(light > 0.7 && { bold: true }) })}>
              {character}
            </Text>
          );
        })}
        {characters.slice(end).join('')}
      </Text>
    </Box>
  );
}
