import { Canvas, type ColorValue, type DOMElement, type Surface, useIsInView, useTextWidth } from '@tessera/react';
import { type ReactNode, useCallback, useMemo, useRef } from 'react';
import { type GraphicProps, rootProps } from '../root-props.js';
import { SizedCanvas } from '../sized-canvas.js';
import { charOf, overhangOf, spreadRow } from './spread-row.js';
import type { AsciiCell, AsciiRows, Sprite } from './sprite.js';
import { useSpriteFrame } from './use-sprite-frame.js';

type ColorMap = Readonly<Record<string, ColorValue>>;

const NO_ROWS: AsciiRows = [];

/** The props of `AsciiCanvas`. It shows one of `cell`, `sprite`, `cells` and `lines`: the first that is given. */
export interface AsciiCanvasProps extends GraphicProps {
  /** Rows of text, which are never wrapped. */
  readonly lines?: readonly string[];
  /** Rows of cells, each with its own colours. */
  readonly cells?: AsciiRows;
  /** Gives each visible cell. The canvas then has no size of its own, and grows to fill its parent. */
  readonly cell?: (x: number, y: number, size: { width: number; height: number }) => AsciiCell | string | undefined;
  /** A sequence of frames, from `parseSprite` or `loadSprite`. */
  readonly sprite?: Sprite;
  /** Uses only the frames that have all these tags. @default all frames */
  readonly tags?: Readonly<Record<string, string>>;
  /** Shows this one of those frames, counted from 0. @default they play in turn */
  readonly frame?: number;
  /** Holds a sprite at its present frame. @default false */
  readonly paused?: boolean;
  /** Whether a sprite starts again after its last frame. @default the sprite's own */
  readonly loop?: boolean;
  /** How many times faster than its own pace a sprite runs. @default 1 */
  readonly speed?: number;
  /** Replaces the colours of cells, such as `{ '#00cdcd': 'accent.primary' }`. @default none */
  readonly colorMap?: ColorMap;
  /** The same for characters only. It comes before `colorMap`. @default none */
  readonly foregroundMap?: ColorMap;
  /** The same for backgrounds only. It comes before `colorMap`. @default none */
  readonly backgroundMap?: ColorMap;
}

/** Hexadecimal colours match in either case. */
function recolor(...maps: (ColorMap | undefined)[]): (color: ColorValue | undefined) => ColorValue | undefined {
  const table = new Map(maps.flatMap((map) => Object.entries(map ?? {}).map(([from, to]) => [from.toLowerCase(), to])));
  return (color) => color && (table.get(color.toLowerCase()) ?? color);
}

/** A picture in characters: lines of text, a grid of cells, a function of the position, or an animated sprite. */
export function AsciiCanvas({
  lines,
  cells,
  cell,
  sprite,
  tags,
  frame,
  paused = false,
  loop,
  speed = 1,
  colorMap,
  foregroundMap,
  backgroundMap,
  ...props
}: AsciiCanvasProps): ReactNode {
  const widthOf = useTextWidth();
  const canvas = useRef<DOMElement>(null);
  const isHeld = !useIsInView(canvas) || paused || Boolean(props.disabled);
  const shown = useSpriteFrame(sprite, { frame, tags, paused: isHeld, loop, speed });
  const given = sprite ? (shown?.cells ?? NO_ROWS) : cells;
  const rows = given?.map((row) => spreadRow(row, widthOf));
  const spriteWidth = useMemo(
    () =>
      sprite?.frames
        .flatMap((each) => each.cells)
        .reduce((most, row) => Math.max(most, spreadRow(row.slice(0, sprite.width), widthOf).length), sprite.width),
    [sprite, widthOf],
  );

  const paint = useCallback(
    (surface: Surface): void => {
      const { visible, width, height } = surface;
      const size = { width, height };
      const [foreground, background] = [recolor(colorMap, foregroundMap), recolor(colorMap, backgroundMap)];
      for (let y = visible.y; y < visible.y + visible.height; y++) {
        if (!cell && !rows) {
          surface.text(0, y, lines?.[y] ?? '');
          continue;
        }
        for (let x = visible.x; x < visible.x + visible.width; x++) {
          const found = cell ? cell(x, y, size) : rows?.[y]?.[x];
          const { char, color, backgroundColor }: AsciiCell =
            typeof found === 'object' ? found : { char: charOf(found) };
          if (char.trim() === '' && backgroundColor === undefined) continue;
          surface.text(x, y, char || ' ', { color: foreground(color), backgroundColor: background(backgroundColor) });
          x += overhangOf(char, widthOf);
        }
      }
    },
    [cell, given, widthOf, lines, colorMap, foregroundMap, backgroundMap],
  );

  const root = rootProps('AsciiCanvas', props, { 'aria-label': '', defaultStyle: cell && { flexGrow: 1 } });
  if (cell) return <Canvas {...root} paint={paint} />;
  if (sprite)
    return <SizedCanvas ref={canvas} root={root} columns={spriteWidth ?? 0} rows={sprite.height} paint={paint} />;
  const widths = rows?.map((row) => row.length) ?? lines?.map(widthOf) ?? [];
  const columns = widths.reduce((most, each) => Math.max(most, each), 0);
  return <SizedCanvas root={root} columns={columns} rows={widths.length} paint={paint} />;
}
