import { Box, type DOMElement, type MouseEvent, Text, useBoxMetrics, useKeymap, useTextWidth } from '@tessera/react';
import { type ReactNode, useRef } from 'react';
import { SHRINKS_FIRST } from '../../sizing/shrinks-first.js';
import { FocusMark } from '../../widget/focus-mark.js';
import { useControlled } from '../../widget/use-controlled.js';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';
import { createScale } from './slider-scale.js';

/** The props of `Slider`. */
export interface SliderProps extends WidgetProps<'focusMark' | 'track' | 'fill' | 'thumb' | 'value' | 'focused'> {
  /** The number, if you keep it. */
  readonly value?: number;
  /** The number at first, if the slider keeps it. @default min */
  readonly defaultValue?: number;
  /** Called with each new number, also during a drag. */
  readonly onChange?: (value: number) => void;
  /** The number at the left end. @default 0 */
  readonly min?: number;
  /** The number at the right end. @default 100 */
  readonly max?: number;
  /** The distance between two values, and that of an arrow key. @default 1 */
  readonly step?: number;
  /** The distance of Page Up and Page Down, rounded to whole steps. @default a tenth of the range */
  readonly largeStep?: number;
  /** Gives the text after the track. `false` shows none. @default the number, with the decimals of `step` */
  readonly format?: ((value: number) => string) | false;
}

/** A number in a range, set by moving a thumb along a track. */
export function Slider(all: SliderProps): ReactNode {
  const { value, defaultValue, onChange, min = 0, max = 100, step = 1, largeStep, format, ...props } = all;
  const scale = createScale(min, max, step);
  const range = scale.max - scale.min;
  const [given, set] = useControlled(value, defaultValue ?? scale.min, onChange);
  const current = scale.clamp(given);
  const move = (steps: number): void => set(scale.move(current, steps));
  const write = format || ((number: number): string => number.toFixed(scale.decimals));

  const { root, ref, isFocused, part } = useWidget('Slider', props, {
    focusable: true,
    'aria-role': 'slider',
    'aria-state': { disabled: props.disabled },
    defaultStyle: { selectable: false },
  });
  const page = Math.max(1, Math.round((largeStep ?? range / 10) / scale.step) || 1);
  useKeymap(
    {
      'slider.decrease': { keys: ['left', 'h'], label: 'adjust', description: 'decrease', run: () => move(-1) },
      'slider.increase': { keys: ['right', 'l'], label: 'adjust', description: 'increase', run: () => move(1) },
      'slider.decreaseMore': {
        keys: ['pagedown', 'shift+left'],
        description: 'decrease by a large step',
        run: () => move(-page),
      },
      'slider.increaseMore': {
        keys: ['pageup', 'shift+right'],
        description: 'increase by a large step',
        run: () => move(page),
      },
      'slider.min': { keys: 'home', description: 'go to the minimum', run: () => set(scale.min) },
      'slider.max': { keys: 'end', description: 'go to the maximum', run: () => set(scale.max) },
    },
    { within: ref },
  );

  const track = useRef<DOMElement>(null);
  const lastCell = Math.max(0, useBoxMetrics(track).width - 1);
  const thumb = Math.round(((current - scale.min) / range) * lastCell) || 0;
  const pointAt = ({ localX }: MouseEvent): void => {
    if (lastCell > 0) set(scale.nearest(scale.min + (localX / lastCell) * range));
  };
  const onMouseDown = (event: MouseEvent): void => {
    // A cell stands for many values, so taking hold of the thumb must not round the one that it has.
    if (event.button === 'left' && event.localX !== thumb) pointAt(event);
  };
  const widthOf = useTextWidth();
  const minWidth = Math.max(...[scale.min, scale.max].map((end) => widthOf(write(end))));

  return (
    <Box
      {...root}
      accessibleName={root.accessibleName ?? ''}
      accessibleValue={write(current)}
      aria-label={[props['aria-label'], write(current)].filter(Boolean).join(' ')}
    >
      <FocusMark part={part} isShown={isFocused} />
      <Box
        ref={track}
        width={20}
        height={1}
        flexGrow={1}
        flexShrink={SHRINKS_FIRST}
        overflow="hidden"
        onMouseDown={onMouseDown}
        onDrag={pointAt}
      >
        <Text wrap="hard">
          <Text {...part('fill', { color: 'accent.primary' })}>{'━'.repeat(thumb)}</Text>
          <Text {...part('thumb', { color: 'accent.primary' })}>●</Text>
          <Text {...part('track', { color: 'border.unfocused' })}>{'─'.repeat(lastCell - thumb)}</Text>
        </Text>
      </Box>
      {format !== false && (
        <Text
          {...part(['value', isFocused && 'focused'], {
            width: Math.max(minWidth, widthOf(write(current))),
            marginLeft: 1,
            wrap: 'truncate',
            textAlign: 'right',
            ...(isFocused && { bold: true }),
          })}
        >
          {write(current)}
        </Text>
      )}
    </Box>
  );
}
