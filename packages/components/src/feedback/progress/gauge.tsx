import {
  Box,
  Canvas,
  defaultTokens,
  type Style,
  type Surface,
  splitGraphemes,
  stripControls,
  type TextWidth,
  useTextWidth,
} from '@tessera/react';
import { usePartStyles, useTheme } from '@tessera/theme';
import type { ReactNode } from 'react';
import { useWidget } from '../../widget/use-widget.js';
import { STATUS_COLORS, type Status } from '../status.js';
import { type Bar, fillAt, filledSpan, paintBar } from './paint-bar.js';
import { type BarProps, useBar } from './use-bar.js';

/** The props of `Gauge`. */
export interface GaugeProps extends BarProps {
  /** The value from which each status holds, such as `{ warning: 0.7, error: 0.9 }`. Below all, `status` does. @default none */
  readonly thresholds?: Readonly<Partial<Record<Status, number>>>;
}

function statusAt(value: number, thresholds: GaugeProps['thresholds'] = {}): Status | undefined {
  const passed = Object.entries(thresholds).filter(([, from]) => value >= from);
  return passed.sort(([, first], [, second]) => first - second).at(-1)?.[0] as Status | undefined;
}

/** Over the fill the label is inverse, so the level can be read through it. */
function paintLabel(
  surface: Surface,
  bar: Bar,
  text: string,
  style: Style,
  onTrackColor: string,
  widthOf: TextWidth,
): void {
  const { width, height } = surface;
  const [start, end] = filledSpan(bar, width);
  const line = stripControls(text).replace(/\s/g, ' ');
  const onTrack = { color: onTrackColor, backgroundColor: bar.track.backgroundColor, ...style };
  let x = Math.max(0, Math.floor((width - widthOf(line)) / 2));
  const isCut = widthOf(line) > width;
  for (const own of splitGraphemes(line)) {
    const isLast = isCut && x + widthOf(own) > width - widthOf('…');
    const character = isLast ? '…' : own;
    const isFilled = x >= start && x + 0.5 <= end;
    const look = isFilled ? { ...style, ...fillAt(bar, x, width), backgroundColor: 'bg.base', inverse: true } : onTrack;
    surface.text(x, (height - 1) / 2, character, look);
    if (isLast) return;
    x += widthOf(character);
  }
}

/** A level, such as the use of a disk: a solid bar of any height, with a label over it. */
export function Gauge(all: GaugeProps): ReactNode {
  const { value, max, label, gradient, status = 'accent', thresholds, ...props } = all;
  const { root, ref } = useWidget('Gauge', props, {
    'aria-role': 'progressbar',
    'aria-state': { busy: value === undefined },
    defaultStyle: { color: STATUS_COLORS[statusAt(value ?? Number.NaN, thresholds) ?? status] },
  });
  const { bar, text, accessibility } = useBar(ref, 'block', all);
  const { label: labelStyle } = usePartStyles(ref, { label: { bold: true } }, props.styles);
  const widthOf = useTextWidth();
  // On an unknown background the track is a middle grey, which the terminal's own text may be too.
  const isGrey = useTheme().tokens[bar.track.backgroundColor ?? ''] === defaultTokens['bg.selection'];
  const paint = (surface: Surface): void => {
    paintBar(surface, bar);
    paintLabel(surface, bar, text, labelStyle, isGrey ? '#000000' : 'text.primary', widthOf);
  };
  return (
    <Box {...root} {...accessibility}>
      <Canvas width={20} minHeight={1} flexGrow={1} selectable={false} paint={paint} />
    </Box>
  );
}
