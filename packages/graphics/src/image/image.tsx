import {
  Box,
  Canvas,
  type DOMElement,
  type Surface,
  Text,
  useBoxMetrics,
  useIsInView,
  useReducedMotion,
  useTerminalGraphics,
  useWindowSize,
} from '@tessera/react';
import { type ReactNode, useCallback, useRef } from 'react';
import { paintHalfBlocks } from '../pixels/half-blocks.js';
import { type GraphicProps, rootProps } from '../root-props.js';
import type { ImageSource } from './decode/open-image.js';
import { type ImageFit, rowsPerColumn, type Size } from './fit.js';
import { type ImageProtocol, partsOf } from './renderer.js';
import { useDecoder } from './use-decoder.js';
import { usePlayback } from './use-playback.js';
import { USUAL_CELL, useTarget } from './use-target.js';

/** The props of `Image`. */
export interface ImageProps extends GraphicProps<'alt'> {
  /** A PNG, APNG, JPEG, WebP or GIF file, by path or as bytes, or pixels. A new object is read anew. */
  readonly src: ImageSource;
  /** What it shows, in words: for screen readers, while it loads, and if that fails. @default the reason of a failure */
  readonly alt?: string;
  /** `'contain'` shows all of it, `'crop'` fills the box and cuts the rest off, `'scale'` stretches it. @default 'contain' */
  readonly fit?: ImageFit;
  /** How it reaches the terminal. @default 'auto' */
  readonly protocol?: ImageProtocol | 'auto';
  /** Holds an animation at its present frame. @default false */
  readonly paused?: boolean;
  /** `false` stops an animation at its last frame. @default true */
  readonly loop?: boolean;
  /** How many times faster than its own pace an animation runs. @default 1 */
  readonly speed?: number;
  /** A picture with more pixels in a frame is refused before it is decoded. @default 50,000,000 */
  readonly maxPixels?: number;
  /** Called if the file is missing, damaged or too large, or needs a package that is not installed. */
  readonly onError?: (error: Error) => void;
}

/** In half blocks an icon at its true size would be a smudge, so it gets a column for each pixel, up to this many. */
const MIN_COLUMNS = 16;

/** The room that a picture asks for, given the sides of its box that are fixed. */
function naturalSize(picture: Size, cell: Size, fixed: Partial<Size>, box: Size, windowRows: number): Size {
  const slope = rowsPerColumn(picture, cell);
  const cells = (length: number): number => Math.max(1, Math.ceil(length - 1e-6));
  if (fixed.height !== undefined) return { width: cells(fixed.height / slope), height: 0 };
  if (fixed.width !== undefined) return { width: 0, height: cells(fixed.width * slope) };
  const own = Math.max(picture.width / cell.width, Math.min(picture.width, MIN_COLUMNS));
  const width = cells(Math.floor(Math.min(own, (windowRows - 1) / slope)));
  return { width, height: cells(Math.min(width, box.width || width) * slope) };
}

/** A picture, in real pixels where the terminal has a protocol for them, and otherwise in half blocks. */
export function Image({
  src,
  alt,
  fit = 'contain',
  protocol = 'auto',
  paused = false,
  loop = true,
  speed = 1,
  maxPixels = 50_000_000,
  onError,
  ...props
}: ImageProps): ReactNode {
  const graphics = useTerminalGraphics();
  const canvas = useRef<DOMElement>(null);
  const box = useBoxMetrics(canvas);
  const { rows } = useWindowSize();
  const { decoder, error, fail } = useDecoder(src, maxPixels, onError);
  const target = useTarget(graphics, decoder, box, fit, protocol);
  const isInView = useIsInView(canvas);
  const isPlaying = !useReducedMotion() && isInView && !paused && !props.disabled;
  const frame = usePlayback(decoder, target, { isPlaying, loop, speed }, fail);

  const paint = useCallback(
    (surface: Surface): void => {
      for (const { cells, halfBlocks, picture } of frame ? partsOf(frame) : []) {
        const paintCells = (): void => paintHalfBlocks(surface, halfBlocks, cells.x, cells.y);
        if (picture) surface.picture(cells.x, cells.y, picture, paintCells);
        else paintCells();
      }
    },
    [frame],
  );

  const fixed = {
    width: props.width === undefined ? undefined : box.width,
    height: props.height === undefined ? undefined : box.height,
  };
  const root = rootProps('Image', props, {
    'aria-label': alt ?? '',
    defaultStyle: { flexDirection: 'column', maxWidth: '100%', alignSelf: props.flexGrow ? undefined : 'flex-start' },
  });
  return (
    <Box {...root}>
      <Canvas ref={canvas} paint={paint} flexGrow={1} flexShrink={1} overflow="hidden">
        {decoder ? (
          <Box flexShrink={0} {...naturalSize(decoder, graphics.cellSize ?? USUAL_CELL, fixed, box, rows)} />
        ) : (
          <Text part="alt" defaultStyle={{ color: 'text.muted', italic: true }} {...props.styles?.alt}>
            {alt ?? error?.message}
          </Text>
        )}
      </Canvas>
    </Box>
  );
}
