import { type Surface, splitGraphemes, stripControls, type TextStyle, type TextWidth } from '@tessera/react';
import type { Composition } from './composition.js';
import type { FittedFrame } from './fit-frame.js';
import type { Position } from './frame.js';

/** A line of text that stands in the scene, and hides behind whatever is nearer. */
export interface CameraLabel {
  readonly text: string;
  /** Where its middle is. It is read for each frame, so the `position` of an object makes it follow that. */
  readonly position: Position;
  /** @default none */
  readonly style?: TextStyle;
}

/** A character of a label that shows. */
export interface LabelCell {
  readonly x: number;
  readonly y: number;
  readonly text: string;
  readonly style: TextStyle | undefined;
}

/** A label on a surface must not flicker in and out of it. */
const DEPTH_SLACK = 1.02;

/** The characters of labels that nothing covers, the farthest first. */
export function placeLabels(
  labels: readonly CameraLabel[],
  frame: FittedFrame,
  composition: Composition,
  widthOf: TextWidth,
): LabelCell[] {
  const placed = labels.flatMap((label) => {
    const point = frame.project ? frame.project(label.position) : label.position;
    return point && point.y >= 0 && point.y < 1 ? [{ ...label, point }] : [];
  });
  const cells: LabelCell[] = [];
  for (const { text, style, point } of placed.sort((a, b) => b.point.z - a.point.z)) {
    const line = stripControls(text).replace(/\s/g, ' ');
    const y = frame.top + Math.floor((point.y * frame.height) / 2);
    let x = frame.left + Math.round(point.x * frame.width - widthOf(line) / 2);
    for (const grapheme of splitGraphemes(line)) {
      const end = x + widthOf(grapheme);
      const isInside = x >= frame.left && end <= frame.left + frame.width;
      const nearest = Math.min(composition.depthAt(x, y), composition.depthAt(end - 1, y));
      if (isInside && point.z <= nearest * DEPTH_SLACK) cells.push({ x, y, text: grapheme, style });
      x = end;
    }
  }
  return cells;
}

export function paintLabels(surface: Surface, cells: readonly LabelCell[]): void {
  for (const { x, y, text, style } of cells) surface.text(x, y, text, style);
}
