import type { Rect } from '@tessera/react';
import { resample } from '../pixels/resample.js';
import type { CameraFrame } from './frame.js';

/** A frame at two pixels to a cell, and the cell of its top left corner. */
export interface FittedFrame extends CameraFrame {
  readonly left: number;
  readonly top: number;
}

/** Depths and normals are picked, as the mean of two surfaces lies on neither. */
function pick(values: Float32Array | undefined, channels: number, from: Rect, width: number, height: number) {
  if (values === undefined || (from.width === width && from.height === height)) return values;
  const result = new Float32Array(width * height * channels);
  for (let y = 0, out = 0; y < height; y++) {
    const row = Math.floor(((y + 0.5) * from.height) / height) * from.width;
    for (let x = 0; x < width; x++) {
      const at = (row + Math.floor(((x + 0.5) * from.width) / width)) * channels;
      for (let channel = 0; channel < channels; channel++) result[out++] = values[at + channel];
    }
  }
  return result;
}

/** Scales a frame to the largest size at which it fits into some cells, and centres it there. */
export function fitFrame(frame: CameraFrame, columns: number, rows: number): FittedFrame {
  const whole = { x: 0, y: 0, width: frame.width, height: frame.height };
  if (!(frame.width >= 1 && frame.height >= 1 && frame.data.length === frame.width * frame.height * 4))
    throw new Error(`A frame of ${frame.width}×${frame.height} pixels cannot have ${frame.data.length} bytes.`);
  const scale = Math.min(columns / frame.width, (rows * 2) / frame.height);
  const width = Math.max(1, Math.round(frame.width * scale));
  const height = Math.max(1, Math.round((frame.height * scale) / 2)) * 2;
  return {
    width,
    height,
    data: resample(frame, whole, width, height).data,
    depth: pick(frame.depth, 1, whole, width, height),
    normals: pick(frame.normals, 3, whole, width, height),
    project: frame.project,
    left: (columns - width) >> 1,
    top: (rows - height / 2) >> 1,
  };
}
