import type { RgbaFrame } from '../pixels/rgba-frame.js';

/** A point in space, such as a `Vector3` of three.js. */
export interface Position {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** A picture of a scene, with what is known about its shape. */
export interface CameraFrame extends RgbaFrame {
  /** For each pixel, its distance along the line of sight, or `Infinity` where there is nothing. @default none */
  readonly depth?: Float32Array;
  /** For each pixel, the x, y and z of the unit vector that its surface faces. @default none */
  readonly normals?: Float32Array;
  /**
   * Finds a label's position in the picture: `x` and `y` from 0 to 1 from the top left, and `z` as in `depth`.
   * @default positions are in those terms already
   */
  readonly project?: (position: Position) => Position | undefined;
}

/** What a camera asks of its source. */
export interface FrameRequest {
  /** The width that suits, in pixels. A frame of any other size is scaled to fit. */
  readonly width: number;
  /** The height that suits, in pixels, which are square. */
  readonly height: number;
  /** Seconds. */
  readonly time: number;
  /** Whether `depth` and `normals` would be used. */
  readonly needsDepth: boolean;
}

/** A still picture, or a function that gives one for each frame. */
export type FrameSource = CameraFrame | ((request: FrameRequest) => CameraFrame | Promise<CameraFrame>);

/** A `Scene` of three.js. */
export interface ThreeScene {
  readonly isScene: boolean;
}

/** A camera of three.js. */
export interface ThreeCamera {
  readonly isCamera: boolean;
}
