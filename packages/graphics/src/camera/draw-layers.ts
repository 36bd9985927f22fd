import { type CameraLook, Composition } from './composition.js';
import { type FittedFrame, fitFrame } from './fit-frame.js';
import type { CameraFrame, FrameRequest, FrameSource, ThreeCamera, ThreeScene } from './frame.js';

/** One view in the picture of a `Camera`: a scene with a camera, or a source. */
export interface CameraLayer extends CameraLook {
  /** A three.js scene. It needs the packages `three` and `webgpu`. @default that of the `Camera` */
  readonly scene?: ThreeScene;
  /** The three.js camera to look through. Its aspect is set to that of the picture. @default that of the `Camera` */
  readonly camera?: ThreeCamera;
  /** Pixels from anywhere else, in place of a scene. @default none */
  readonly source?: FrameSource;
}

export type RenderScene = (scene: ThreeScene, camera: ThreeCamera, request: FrameRequest) => Promise<CameraFrame>;

interface Stage {
  readonly columns: number;
  readonly rows: number;
  readonly getRenderer: () => Promise<RenderScene>;
}

/** Draws layers into one picture. `first` is the frame of the first that has any. */
export async function drawLayers(
  layers: readonly CameraLayer[],
  request: FrameRequest,
  { columns, rows, getRenderer }: Stage,
): Promise<{ composition: Composition; first: FittedFrame | undefined }> {
  const composition = new Composition(columns, rows);
  // It is asked for before anything is awaited, as the widget may be gone by then.
  const renderer = layers.some((layer) => !layer.source && (layer.scene ?? layers[0].scene)) && (await getRenderer());
  let first: FittedFrame | undefined;
  for (const layer of layers) {
    const { source, scene = layers[0].scene, camera = layers[0].camera } = layer;
    let frame: CameraFrame;
    if (source) frame = typeof source === 'function' ? await source(request) : source;
    else if (!(scene && renderer)) continue;
    else if (camera) frame = await renderer(scene, camera, request);
    else throw new Error('A scene needs a camera.');
    const fitted = fitFrame(frame, columns, rows);
    first ??= fitted;
    composition.add(fitted, layer);
  }
  return { composition, first };
}
