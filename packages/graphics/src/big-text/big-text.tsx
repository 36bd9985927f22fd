import { type DOMElement, type Point, type Surface, useStable } from '@tessera/react';
import { clamp } from '@tessera/support';
import { type GradientValue, useGradient, usePartStyles } from '@tessera/theme';
import { type ReactNode, useCallback, useMemo, useRef } from 'react';
import { type GraphicProps, rootProps } from '../root-props.js';
import { SizedCanvas } from '../sized-canvas.js';
import { figletFont } from './figlet-font.js';
import { findPixelFont } from './pixel-fonts.js';
import { readSpans } from './spans.js';
import { typeset } from './typeset.js';

/** A built-in pixel font, or any font of the `figlet` package. */
export type BigTextFont =
  | 'pixel'
  | 'pixel-bold'
  | 'quadrant'
  | 'ANSI Shadow'
  | 'Bloody'
  | 'Colossal'
  | 'DOS Rebel'
  | 'Nancyj'
  | 'Poison'
  | 'Roman'
  | 'Slant'
  | 'Small'
  | 'Small Poison'
  | 'Standard'
  | 'Sub-Zero'
  | (string & Record<never, never>);

/** The props of `BigText`. */
export interface BigTextProps extends GraphicProps<'shadow'> {
  /** All but the three pixel fonts need the package `figlet`. @default 'pixel' */
  readonly font?: BigTextFont;
  /** The text of a FIGlet `.flf` file, which takes the place of `font`. @default none */
  readonly flf?: string;
  /** `true` puts a shadow one step right and down. A step is a pixel, or a cell in a FIGlet font. @default false */
  readonly shadow?: boolean | Point;
  /** Colours it from left to right, except where a `Text` gives a colour. @default none */
  readonly gradient?: GradientValue;
  /** Strings, and `Text`s that colour parts of it. */
  readonly children?: ReactNode;
}

const MAX_SHADOW_OFFSET = 16;
const step = (length: number): number => clamp(Math.round(length) || 0, -MAX_SHADOW_OFFSET, MAX_SHADOW_OFFSET);

/** Text in letters that are several rows tall. */
export function BigText({
  font = 'pixel',
  flf,
  shadow = false,
  gradient,
  children,
  ...props
}: BigTextProps): ReactNode {
  const canvas = useRef<DOMElement>(null);
  const lines = readSpans(children);
  const offset = shadow === true ? { x: 1, y: 1 } : shadow ? { x: step(shadow.x), y: step(shadow.y) } : undefined;
  // Children are new elements in every render.
  const key = JSON.stringify([lines, offset]);
  const rows = useMemo(
    () => typeset(lines, (flf === undefined && findPixelFont(font)) || figletFont(font, flf), offset),
    [key, font, flf],
  );
  const ramp = useGradient(gradient ?? 'primary');
  const colors = gradient === undefined ? undefined : ramp;
  const shade = useStable(usePartStyles(canvas, { shadow: { color: 'border.unfocused' } }, props.styles).shadow);

  const paint = useCallback(
    (surface: Surface): void => {
      const { visible, width } = surface;
      for (let y = visible.y; y < visible.y + visible.height; y++) {
        for (let x = visible.x; x < visible.x + visible.width; x++) {
          const cell = rows[y]?.[x];
          if (cell === undefined) continue;
          const base = {
            color: colors?.at(x / Math.max(1, width - 1)),
            backgroundColor: cell.isOnShadow ? shade?.color : undefined,
          };
          surface.text(x, y, cell.char, cell.style ? { ...base, ...cell.style } : shade);
        }
      }
    },
    [rows, colors, shade],
  );

  const label = lines.map((spans) => spans.map(({ text }) => text).join('')).join(' ');
  const root = rootProps('BigText', props, { 'aria-role': undefined, accessibleRole: 'heading', 'aria-label': label });
  return <SizedCanvas ref={canvas} root={root} columns={rows[0]?.length ?? 0} rows={rows.length} paint={paint} />;
}
