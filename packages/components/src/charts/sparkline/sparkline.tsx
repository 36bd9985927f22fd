import { Box, Canvas, type Surface, type TextStyle, useIsScreenReaderEnabled } from '@tessera/react';
import { clamp } from '@tessera/support';
import { type GradientValue, useGradient, usePartStyles } from '@tessera/theme';
import { type ReactNode, useMemo } from 'react';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';
import { domainOf, extentOf, fractionOf } from '../scale.js';
import { describeExtent, formatNumber } from '../ticks.js';
import { type Aggregation, downsample } from './downsample.js';
import { memoizeBySize } from './memoize-by-size.js';
import { SPARK_VARIANTS } from './paint-sparkline.js';

/** The props of `Sparkline`. `color` is that of its marks, and `height` makes them taller. */
export interface SparklineProps extends WidgetProps<'rising' | 'falling' | 'ellipsis' | 'empty'> {
  /** The values, oldest first. NaN leaves a gap. They are read again when this is another array, or another length. */
  readonly data: ArrayLike<number>;
  /** `'bars'` has one value in a column. `'braille'` bars and a `'line'` have two. @default 'bars' */
  readonly variant?: 'bars' | 'braille' | 'line';
  /** The value at the base. @default the least, and for bars at most 0 */
  readonly min?: number;
  /** The value at the far edge. @default the greatest */
  readonly max?: number;
  /** What it shows of more values than fit: all of them merged, or only the newest or oldest. @default 'downsample' */
  readonly fit?: 'downsample' | 'newest' | 'oldest';
  /** Whether `…` takes a column at the end where `fit` has left values out. @default false */
  readonly ellipsis?: boolean;
  /** How values are merged. `'peak'` keeps the one farthest from zero. @default 'peak' */
  readonly aggregation?: Aggregation;
  /** Whether a bar at the base still shows as the lowest mark. @default true */
  readonly baseline?: boolean;
  /** Puts the newest value on the left. @default false */
  readonly mirrorX?: boolean;
  /** Puts the base at the top. @default false */
  readonly mirrorY?: boolean;
  /** Colours the marks, from low to high. @default none */
  readonly gradient?: GradientValue;
  /** Whether the gradient gives each value one colour, or each row. @default 'value' */
  readonly gradientBy?: 'value' | 'height';
  /** The values at the two ends of a gradient by value. @default `min` and `max` */
  readonly gradientRange?: readonly [min: number, max: number];
}

const PARTS = { rising: {}, falling: {}, ellipsis: { color: 'text.muted' }, empty: { color: 'text.muted' } };
/** In a row it asks for no more than this, as a wider wish would squeeze its neighbours. */
const MAX_WIDTH = 40;

function describe(data: ArrayLike<number>): string {
  const values = downsample(data, 0, data.length, data.length, 'first');
  const last = formatNumber(values.at(-1) ?? Number.NaN);
  return `Sparkline, ${describeExtent(data.length, extentOf(values))}${last && `, last ${last}`}`;
}

/** A small chart without axes, which fits in a line of text. */
export function Sparkline({
  data,
  variant = 'bars',
  min,
  max,
  fit = 'downsample',
  ellipsis = false,
  aggregation = 'peak',
  baseline = true,
  mirrorX = false,
  mirrorY = false,
  gradient,
  gradientBy = 'value',
  gradientRange,
  ...props
}: SparklineProps): ReactNode {
  const { length } = data;
  const isSpoken = useIsScreenReaderEnabled();
  const { root, ref } = useWidget('Sparkline', props, {
    'aria-role': 'img',
    'aria-label': useMemo(() => (isSpoken ? describe(data) : undefined), [isSpoken, data, length]),
    defaultStyle: { color: 'accent.primary', selectable: false },
  });
  const parts = usePartStyles(ref, PARTS, props.styles);
  const colors = useGradient(gradient ?? 'primary');
  const { perColumn, paint: paintVariant } = SPARK_VARIANTS[variant];

  const valuesFor = useMemo(
    () =>
      memoizeBySize((most) => {
        const start = fit === 'newest' ? Math.max(0, length - most) : 0;
        return downsample(data, start, fit === 'oldest' ? Math.min(length, most) : length, most, aggregation);
      }),
    [data, length, fit, aggregation],
  );

  const paint = (surface: Surface): void => {
    if (length === 0) {
      surface.text(0, surface.height - 1, '–', parts.empty);
      return;
    }
    const isMarked = ellipsis && fit !== 'downsample' && length > surface.width * perColumn;
    const kept = valuesFor(Math.max(0, surface.width - Number(isMarked)) * perColumn, 0);
    const gap: number[] = Array(isMarked ? perColumn : 0).fill(Number.NaN);
    const values = fit === 'newest' ? [...gap, ...kept] : [...kept, ...gap];
    const extent = extentOf(variant === 'line' ? values : [0, ...values]);
    const domain = domainOf(extent, { min, max });
    const colorDomain = gradientRange ? domainOf(domain, { min: gradientRange[0], max: gradientRange[1] }) : domain;
    const styleAt = (place: number, height: number): TextStyle => {
      const index = mirrorX ? values.length - 1 - place : place;
      const [value, before] = [values[index], values[index - 1]];
      const color = gradient && colors.at(gradientBy === 'height' ? height : fractionOf(value, colorDomain));
      return { color, ...(value > before && parts.rising), ...(value < before && parts.falling) };
    };
    const levels = values.map((value) => clamp(fractionOf(value, domain), 0, 1));
    paintVariant(surface, { levels: mirrorX ? levels.reverse() : levels, mirrorY, baseline, styleAt });
    if (isMarked)
      surface.text((fit === 'newest') === mirrorX ? surface.width - 1 : 0, surface.height - 1, '…', parts.ellipsis);
  };

  return (
    <Canvas {...root} paint={paint}>
      <Box width={clamp(Math.ceil(length / perColumn), 1, MAX_WIDTH)} height={1} />
    </Canvas>
  );
}
