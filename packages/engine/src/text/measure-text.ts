import type { AmbiguousWidth } from './clusters.js';
import { shapeString } from './shape.js';
import { TextBlock } from './text-block.js';
import type { WrapMode } from './wrap.js';

/** The conditions under which `measureText` measures. */
export interface MeasureTextOptions {
  /** The columns that the text is fitted to. @default no limit */
  readonly width?: number;
  /** How it is fitted. @default 'wrap' */
  readonly wrap?: WrapMode;
  /** The same as the option of `render`. @default 1 */
  readonly ambiguousWidth?: AmbiguousWidth;
}

/** The columns and rows that a `Text` would take for a string. Colour codes take none. */
export function measureText(text: string, options: MeasureTextOptions = {}): { width: number; height: number } {
  const { width: limit = Number.POSITIVE_INFINITY, wrap = 'wrap', ambiguousWidth = 1 } = options;
  const { width, height } = new TextBlock(shapeString(text, ambiguousWidth), wrap).fit(
    limit >= 1 ? Math.floor(limit) : 0,
  );
  return { width, height };
}
