import { explainImportError } from '@tessera/react';
import type * as Three from 'three/webgpu';
import { GpuBundleEncoder, openDevice } from '../shader/gpu/device.js';
import type { RenderScene } from './draw-layers.js';
import type { CameraFrame, FrameRequest } from './frame.js';
import { createProjection, fitAspect } from './projection.js';

/** Only one release of three.js is supported, and it draws through `webgpu`. */
export const THREE = { name: 'three', neededBy: 'Camera', install: 'three@0.187 webgpu' };

/** three.js has no public way to run without `requestAnimationFrame`, or on another clock. */
interface Internals {
  readonly _animation: { setContext(context: object): void; start(): void };
  readonly _nodes: { readonly nodeFrame: { frameId: number; time: number; deltaTime: number } };
}

/** Undoes the multiplication by opacity that blending into a transparent target leaves. */
function unpremultiply(data: Uint8Array): Uint8Array {
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3];
    if (alpha === 0 || alpha === 255) continue;
    const gain = (255 / alpha) ** (1 / 2.2);
    for (let channel = at; channel < at + 3; channel++) data[channel] = Math.min(255, data[channel] * gain);
  }
  return data;
}

function splitShape(shape: Float32Array): Pick<CameraFrame, 'depth' | 'normals'> {
  const depth = new Float32Array(shape.length / 4);
  const normals = new Float32Array(depth.length * 3);
  for (let pixel = 0; pixel < depth.length; pixel++) {
    depth[pixel] = shape[pixel * 4 + 3] || Number.POSITIVE_INFINITY;
    for (let axis = 0; axis < 3; axis++) normals[pixel * 3 + axis] = shape[pixel * 4 + axis];
  }
  return { depth, normals };
}

/** Starts three.js on a device of its own, until `signal` aborts. It draws one frame at a time. */
export async function createThreeRenderer(signal: AbortSignal): Promise<RenderScene> {
  const [three, device] = await Promise.all([
    import('three/webgpu').catch(explainImportError(THREE)),
    openDevice('Camera', signal),
  ]);
  // three.js reads these names from the global scope. None is one that libraries take for the sign of a browser.
  for (const [name, value] of Object.entries({ ...device.flags, GPURenderBundleEncoder: GpuBundleEncoder }))
    if (!(name in globalThis)) Reflect.set(globalThis, name, value);

  const canvas = { width: 1, height: 1, style: {} };
  const options: object = { device, canvas, alpha: true, outputType: three.UnsignedByteType };
  const renderer = await new three.WebGPURenderer(options).init();
  signal.throwIfAborted();
  // Geometries and materials hold on to a renderer until then.
  signal.addEventListener('abort', () => Promise.resolve(renderer.dispose()).catch(() => {}));
  renderer.shadowMap.enabled = true;
  const { _animation: animation, _nodes: nodes } = renderer as unknown as Internals;
  animation.setContext({ requestAnimationFrame: () => 0, cancelAnimationFrame() {} });
  animation.start();

  const colors = new three.RenderTarget(1, 1, { colorSpace: three.SRGBColorSpace });
  const shapes = new three.RenderTarget(1, 1, { type: three.FloatType });
  const { vec4, normalView, positionView } = three.TSL;
  const shapeMaterial = new three.NodeMaterial();
  shapeMaterial.fragmentNode = vec4(normalView, positionView.z.negate());
  shapeMaterial.blending = three.NoBlending;
  shapeMaterial.side = three.DoubleSide;
  shapeMaterial.fog = false;

  async function draw(scene: Three.Scene, camera: Three.Camera, target: Three.RenderTarget, size: FrameRequest) {
    target.setSize(size.width, size.height);
    renderer.setRenderTarget(target);
    renderer.render(scene, camera);
    return renderer.readRenderTargetPixelsAsync(target, 0, 0, size.width, size.height);
  }

  function drawShape(scene: Three.Scene, camera: Three.Camera, size: FrameRequest) {
    const { background, backgroundNode, overrideMaterial } = scene;
    Object.assign(scene, { background: null, backgroundNode: null, overrideMaterial: shapeMaterial });
    try {
      return draw(scene, camera, shapes, size);
    } finally {
      Object.assign(scene, { background, backgroundNode, overrideMaterial });
    }
  }

  return async (anyScene, anyCamera, request) => {
    signal.throwIfAborted();
    const [scene, camera] = [anyScene as Three.Scene, anyCamera as Three.Camera];
    const { width, height, time, needsDepth } = request;
    const { nodeFrame } = nodes;
    Object.assign(nodeFrame, { frameId: nodeFrame.frameId + 1, time, deltaTime: time - nodeFrame.time });
    fitAspect(camera, width / height);
    const reading = Promise.all([
      draw(scene, camera, colors, request),
      needsDepth && drawShape(scene, camera, request),
    ]);
    const project = createProjection(camera);
    const [data, shape] = await reading;
    const frame = { width, height, data: unpremultiply(data as Uint8Array), project };
    return shape ? { ...frame, ...splitShape(shape as Float32Array) } : frame;
  };
}
