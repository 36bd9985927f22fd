import {
  type DOMElement,
  splitGraphemes,
  styleText,
  type TerminalColors,
  Transform,
  useAnimation,
  useIsInView,
  useTerminalColors,
} from '@tessera/react';
import { type ReactNode, useMemo, useRef } from 'react';
import { type ColorGradient, createGradient, rainbow } from './color/gradient.js';
import { followsTerminal, mixable } from './theme/adapt-theme.js';
import { own } from './theme/resolve-theme.js';
import type { Theme } from './theme/theme.js';
import { useTheme } from './theme/theme-provider.js';

/** The name of a theme's gradient, `'rainbow'`, a list of colours or tokens, or a gradient. */
export type GradientValue = string | readonly string[] | ColorGradient;

function resolveGradient(value: GradientValue, theme: Theme, seed: number, colors: TerminalColors): ColorGradient {
  if (typeof value === 'string')
    return value === 'rainbow' ? (own(theme.gradients, value) ?? rainbow(seed)) : theme.gradient(value);
  return 'at' in value && 'stops' in value
    ? value
    : createGradient(value.map((stop) => (own(theme.tokens, stop) ? mixable(theme.tokens[stop], colors) : stop)));
}

/** The gradient that a prop names, in the theme that holds here. `seed` is where a rainbow starts. */
export function useGradient(value: GradientValue, seed = 0): ColorGradient {
  const theme = useTheme();
  const colors = useTerminalColors({ isActive: followsTerminal(theme) });
  // A list of stops is usually written in place, and so is a new array at every render.
  const key = Array.isArray(value) ? value.join('\n') : value;
  return useMemo(() => resolveGradient(value, theme, seed, colors), [key, theme, seed, colors]);
}

/** The props of `Gradient`. */
export interface GradientProps {
  /** The colours, from the start of each line to its end. @default 'primary' */
  readonly colors?: GradientValue;
  /** Where the rainbow starts. The same seed gives the same colours. @default 0 */
  readonly seed?: number;
  /**
   * How far the colours move on from one character to the next, where 1 is the whole gradient. They repeat after that.
   * @default what spreads them once over each line
   */
  readonly step?: number;
  /** Makes the colours flow along the text. @default false */
  readonly animate?: boolean;
  /** The milliseconds after which the flow repeats. @default 3000 */
  readonly duration?: number;
  /** Text, and `Text`s whose other styles are kept. */
  readonly children?: ReactNode;
}

const CODES = /(\x1b\[[\d;:]*m|\x1b\]8;[^\x1b]*\x1b\\)/;
const FRAME_TIME = 50;
const UNWATCHED = { current: null };

/** Text in a gradient, a colour for each character. */
export function Gradient({
  colors = 'primary',
  seed = 0,
  step,
  animate = false,
  duration = 3000,
  children,
}: GradientProps): ReactNode {
  const gradient = useGradient(colors, seed);
  const ref = useRef<DOMElement>(null);
  const isInView = useIsInView(animate ? ref : UNWATCHED);
  const { time } = useAnimation({ interval: FRAME_TIME, isActive: animate && isInView });
  const isWheel = gradient.stops[0] === gradient.stops.at(-1);

  const colorAt = (position: number): string => {
    if (!animate && step === undefined) return gradient.at(position);
    // A gradient whose ends differ flows there and back, so that it has no seam.
    const turns = position / (isWheel ? 1 : 2) - (animate ? time / duration : 0);
    const phase = turns - Math.floor(turns);
    return gradient.at(isWheel ? phase : 1 - Math.abs(1 - 2 * phase));
  };

  const transform = (line: string): string => {
    const parts = line.split(CODES).map((part, index) => (index % 2 === 1 ? part : splitGraphemes(part)));
    const last = parts.reduce((count, part) => count + (typeof part === 'string' ? 0 : part.length), -1);
    let index = 0;
    const tint = (character: string): string =>
      styleText(
        character,
        { color: colorAt(step === undefined ? index++ / Math.max(1, last) : index++ * step) },
        'truecolor',
      );
    return parts.map((part) => (typeof part === 'string' ? part : part.map(tint).join(''))).join('');
  };

  return (
    <Transform ref={ref} transform={transform}>
      {children}
    </Transform>
  );
}
