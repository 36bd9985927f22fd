import type { Rect } from '@tessera/react';

/** How a picture meets a box of another shape. */
export type ImageFit = 'contain' | 'crop' | 'scale';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Where a picture goes in its box. */
export interface Fitting {
  /** The cells that it touches. */
  readonly cells: Rect;
  /** Its size in cells, with fractions. */
  readonly size: Size;
  /** The share of the picture's width and height that shows, around its middle. */
  readonly shown: Size;
}

/** The rows that a picture has for each of its columns. */
export const rowsPerColumn = (picture: Size, cell: Size): number =>
  (picture.height / picture.width) * (cell.width / cell.height);

export function fitPicture(picture: Size, box: Size, cell: Size, fit: ImageFit): Fitting {
  const excess = (rowsPerColumn(picture, cell) * box.width) / box.height;
  const share = { width: Math.min(1, 1 / excess), height: Math.min(1, excess) };
  const size = fit === 'contain' ? { width: box.width * share.width, height: box.height * share.height } : box;
  const shown = fit === 'crop' ? { width: share.height, height: share.width } : { width: 1, height: 1 };
  const [width, height] = [size.width, size.height].map((length) => Math.max(1, Math.ceil(length - 1e-6)));
  return { cells: { x: (box.width - width) >> 1, y: (box.height - height) >> 1, width, height }, size, shown };
}
