import type { ColorValue } from '@tessera/react';
import type { CameraFrame } from './frame.js';

/** The character for each direction of an edge. */
export interface EdgeCharacters {
  /** @default '|' */
  readonly vertical?: string;
  /** @default '―' */
  readonly horizontal?: string;
  /** From the bottom left to the top right. @default '/' */
  readonly forward?: string;
  /** From the top left to the bottom right. @default '\\' */
  readonly backward?: string;
}

/** Which edges a camera finds, and how it draws them. A threshold of `false` turns its test off. */
export interface EdgeOptions {
  /** The least step in a colour channel, from 0 to 1. @default 0.4 */
  readonly colorThreshold?: number | false;
  /** The least jump in depth, as a share of the distance. @default 0.1 */
  readonly depthThreshold?: number | false;
  /** The least angle between two surfaces, in degrees. @default 45 */
  readonly normalThreshold?: number | false;
  /** How far apart the pixels that are compared lie, which is about the width of an edge in cells. @default 1 */
  readonly thickness?: number;
  /** One character for all edges, or one for each direction. @default lines */
  readonly characters?: string | EdgeCharacters;
  /** @default that of the picture there */
  readonly color?: ColorValue;
}

/** Whether there is an edge between a pixel and its neighbour that belongs to the pixel. */
type Test = (pixel: number, neighbour: number, opposite: number) => boolean;

/** Only one side of each edge passes (the nearer, the brighter or the first), so that lines are one cell wide. */
function createTest({ data, depth, normals }: CameraFrame, options: EdgeOptions): Test {
  const { colorThreshold = 0.4, depthThreshold = 0.1, normalThreshold = 45 } = options;
  const leastCosine = Math.cos((Number(normalThreshold) * Math.PI) / 180);
  return (pixel, neighbour, opposite) => {
    let isJump = false;
    if (depth) {
      const here = depth[pixel];
      const there = depth[neighbour];
      const nearer = Math.min(here, there);
      // A floor that recedes goes on as it came, and is no edge. At the border, the step beyond stands in.
      const run = opposite === pixel ? depth[2 * neighbour - pixel] - there : here - depth[opposite];
      const slope = Math.min(Math.max(0, there > here ? run : -run) || 0, nearer);
      isJump = Math.abs(there - here) - 2 * slope > (depthThreshold === false ? 0.1 : depthThreshold) * nearer;
      if (isJump && depthThreshold !== false) return here < there;
    }
    if (normals && normalThreshold !== false && !isJump && pixel < neighbour && data[neighbour * 4 + 3] > 0) {
      const a = pixel * 3;
      const b = neighbour * 3;
      const cosine = normals[a] * normals[b] + normals[a + 1] * normals[b + 1] + normals[a + 2] * normals[b + 2];
      if (cosine < leastCosine && depth?.[pixel] !== Number.POSITIVE_INFINITY) return true;
    }
    if (colorThreshold === false) return false;
    let largest = 0;
    let sum = 0;
    for (let channel = 0; channel < 4; channel++) {
      const step = data[pixel * 4 + channel] - data[neighbour * 4 + channel];
      largest = Math.max(largest, Math.abs(step));
      sum += step;
    }
    return largest > colorThreshold * 255 && (sum > 0 || (sum === 0 && pixel < neighbour));
  };
}

/** Marks the pixels that lie on an edge. */
function markEdges(frame: CameraFrame, options: EdgeOptions): Uint8Array {
  const { width, height } = frame;
  const isEdge = createTest(frame, options);
  const reach = Math.max(1, Math.round(options.thickness ?? 1) || 1);
  const marks = new Uint8Array(width * height);
  for (let y = 0, at = 0; y < height; y++) {
    const [up, down] = [Math.min(reach, y) * width, Math.min(reach, height - 1 - y) * width];
    for (let x = 0; x < width; x++, at++) {
      if (frame.data[at * 4 + 3] === 0) continue;
      const left = at - Math.min(reach, x);
      const right = at + Math.min(reach, width - 1 - x);
      const isAcross = isEdge(at, left, right) || isEdge(at, right, left);
      if (isAcross || isEdge(at, at - up, at + down) || isEdge(at, at + down, at - up)) marks[at] = 1;
    }
  }
  return marks;
}

/** The angle of the line that best fits the marks around a cell, in steps of 45° clockwise from the horizontal. */
function directionAt(marks: Uint8Array, width: number, column: number, row: number): number {
  let [count, sumX, sumY, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  for (let y = -2; y <= 3; y++) {
    for (let x = Math.max(-2, -column); x <= 2 && column + x < width; x++) {
      if (!marks[(row * 2 + y) * width + column + x]) continue;
      count++;
      sumX += x;
      sumY += y;
      xx += x * x;
      yy += y * y;
      xy += x * y;
    }
  }
  const angle = Math.atan2(2 * (xy * count - sumX * sumY), (xx - yy) * count - sumX ** 2 + sumY ** 2) / 2;
  return Math.round(angle / (Math.PI / 4)) & 3;
}

/** For each cell of a frame that has two pixels to a cell, the code point of its edge, or 0. */
export function findEdges(frame: CameraFrame, options: EdgeOptions): Int32Array {
  const { width, height } = frame;
  const { characters = {} } = options;
  const directed = typeof characters === 'string' ? {} : characters;
  const { horizontal = '―', backward = '\\', vertical = '|', forward = '/' } = directed;
  const points = [horizontal, backward, vertical, forward].map(
    (own) => (typeof characters === 'string' ? characters : own).codePointAt(0) ?? 0,
  );
  const marks = markEdges(frame, options);
  const edges = new Int32Array((width * height) / 2);
  for (let row = 0; row < height / 2; row++)
    for (let column = 0, at = row * 2 * width; column < width; column++, at++)
      if (marks[at] || marks[at + width]) edges[row * width + column] = points[directionAt(marks, width, column, row)];
  return edges;
}
