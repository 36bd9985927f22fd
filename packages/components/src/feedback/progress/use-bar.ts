import type { BoxProps, DOMElement, Style } from '@tessera/react';
import { clampUnit } from '@tessera/support';
import { type GradientValue, useGradient, usePartStyles } from '@tessera/theme';
import type { RefObject } from 'react';
import type { WidgetProps } from '../../widget/use-widget.js';
import type { Status } from '../status.js';
import { useAnimationInView } from '../use-animation-in-view.js';
import type { Bar } from './paint-bar.js';

/** What `ProgressBar` and `Gauge` both take. */
export interface BarProps extends WidgetProps<'track' | 'fill' | 'label'> {
  /** The amount, from 0 to `max`. Leave it out if it is not known, and a piece travels to and fro. */
  readonly value?: number;
  /** The value at which the bar is full. @default 1 */
  readonly max?: number;
  /** The text that goes with the bar, or `false` for none. @default the percentage */
  readonly label?: string | false;
  /** It decides the colour of the fill. @default 'accent' */
  readonly status?: Status;
  /** Colours for the fill instead, from the start of the track to its end. @default none */
  readonly gradient?: GradientValue;
}

const TRACKS: Record<Bar['variant'], Style> = {
  line: { color: 'border.unfocused' },
  block: { backgroundColor: 'bg.selection' },
};
const FRAME_TIME = 50;

/** A bar as it is to be painted, its label, and what a screen reader and a query make of it. */
export function useBar(
  ref: RefObject<DOMElement | null>,
  variant: Bar['variant'],
  { value, max = 1, label, gradient, styles, 'aria-label': name, accessibleName, accessibleValue }: BarProps,
): { bar: Bar; text: string; accessibility: BoxProps } {
  const ratio = value === undefined ? undefined : clampUnit(value / max);
  const { time } = useAnimationInView(ref, FRAME_TIME, ratio === undefined);
  const colors = useGradient(gradient ?? 'primary');
  const { fill, track } = usePartStyles(ref, { fill: {}, track: TRACKS[variant] }, styles);
  const percentage = ratio === undefined ? '' : `${Math.floor(ratio * 100 + 1e-9)}%`;
  return {
    bar: { ratio, time, variant, fill, track, gradient: gradient === undefined ? undefined : colors },
    text: label === false ? '' : (label ?? percentage),
    accessibility: {
      'aria-label': [name, label || percentage].filter(Boolean).join(' '),
      accessibleName: accessibleName ?? name ?? (label || ''),
      accessibleValue: accessibleValue ?? percentage,
    },
  };
}
