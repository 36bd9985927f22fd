// A step is one tick of the clock, the whole wait for the GPU process, and the frame that shows the result.
import type { ReactNode } from 'react';
import { Camera, type CameraProps, Shader } from 'tessera-tui/graphics';
import * as three from 'three/webgpu';
import { mount, timeSteps } from './harness.js';
import { report } from './report.js';
import { steppedClock } from './stepped-clock.js';
import { mountTable } from './table-scene.js';

const PLASMA = `
@group(0) @binding(0) var<uniform> time: vec4f;
@fragment fn main(@location(0) uv: vec2f) -> @location(0) vec4f {
  let wave = sin(uv.x * 9 + time.x * 3) + sin(uv.y * 7 - time.x * 2) + sin(length(uv - 0.5) * 14);
  return vec4f(0.5 + 0.5 * cos(wave + time.x * 2 + vec3f(0, 2, 4)), 1);
}`;

function spinningKnot(): CameraProps {
  const material = new three.MeshStandardMaterial({ color: '#ff8a4c', roughness: 0.4 });
  const knot = new three.Mesh(new three.TorusKnotGeometry(1, 0.35, 96, 16), material);
  const sun = new three.DirectionalLight('white', 3);
  sun.position.set(-2, 3, 4);
  const camera = new three.PerspectiveCamera(40);
  camera.position.z = 5;
  const scene = new three.Scene().add(knot, sun, new three.AmbientLight('white', 0.4));
  return { scene, camera, onFrame: ({ time }) => knot.rotation.set(time, time * 1.3, 0) };
}

function fail(error: Error): never {
  console.error(error.message);
  process.exit(1);
}

/** Runs a picture on a clock that moves a frame with each step. */
async function play(element: ReactNode): Promise<{ step(): Promise<void>; unmount(): void }> {
  let onFrame = (): void => {};
  const clock = steppedClock();
  const app = mount(element, { clock, onRender: () => onFrame() });
  const nextFrame = (): Promise<void> =>
    new Promise((resolve) => {
      onFrame = resolve;
    });
  while (!app.stdout.last.includes('▀')) await nextFrame();
  async function step(): Promise<void> {
    const [drawn, before] = [nextFrame(), app.stdout.bytes];
    clock.step();
    await drawn;
    if (app.stdout.bytes - before < 5000) throw new Error('A step must draw a new picture.');
  }
  return { step, unmount: () => app.unmount() };
}

await report('Shaders and 3D on the whole of 200×50', async () => {
  const players = {
    'a WGSL shader': await play(<Shader shader={PLASMA} onError={fail} />),
    'a lit spinning model': await play(<Camera {...spinningKnot()} onError={fail} />),
    'the model with edges': await play(<Camera {...spinningKnot()} edges onError={fail} />),
  };
  const table = mountTable();
  const steps = Object.values(players).map(({ step }) => step);
  const [yardstick, ...times] = await timeSteps([() => table.send('n'), ...steps], 40);
  for (const app of [table, ...Object.values(players)]) app.unmount();
  return [
    { name: 'the table scene, a frame', value: yardstick, unit: 'ms' },
    ...Object.keys(players).flatMap((name, index) => [
      { name: `${name}, a frame`, value: times[index], unit: 'ms' },
      { name: '  against the table', value: times[index] / yardstick, unit: '×', atMost: index < 2 ? 3 : undefined },
    ]),
  ];
});
