import type { ReactNode } from 'react';
import { Camera, type CameraProps } from 'tessera-tui/graphics';
import { renderTest, type TestApp } from 'tessera-tui/testing';
import * as three from 'three';
import { needs } from '../../../../test/support/needs.js';

const SLOW = 30_000;
const SIZE = { columns: 16, rows: 4, alternateScreen: true, maxFps: 1 };

/** A white cube that is 4 pixels wide, lit in red from the front and in green from the right. */
function stage() {
  const cube = new three.Mesh(new three.BoxGeometry(2, 2, 2), new three.MeshLambertMaterial());
  const [front, side] = ['#ff0000', '#00ff00'].map((color) => new three.DirectionalLight(color, Math.PI));
  front.position.set(0, 0, 1);
  side.position.set(1, 0, 0);
  const camera = new three.OrthographicCamera(-1, 1, 2, -2, 1, 20);
  camera.position.z = 10;
  return { cube, front, view: { scene: new three.Scene().add(cube, front, side), camera } };
}

async function show(props: CameraProps): Promise<TestApp> {
  needs('EGL or a GPU');
  const app = await renderTest(<Camera {...props} />, SIZE);
  await app.waitFor(() => app.text() !== '', SLOW);
  return app;
}

test('a lit cube is square and the right way up, and is drawn again only for a new revision', async () => {
  needs('EGL or a GPU');
  const { cube, view } = stage();
  let draws = 0;
  cube.onBeforeRender = () => void draws++;
  cube.position.y = 1;
  const element = (revision: number): ReactNode => (
    <Camera {...view} resolution={{ width: 16, height: 8 }} revision={revision} />
  );
  const app = await renderTest(element(0), SIZE);
  await app.waitFor('▀', SLOW);
  expect(app.lines()).toEqual(['      ▀▀▀▀', '      ▀▀▀▀', '', '']);
  expect(app.cell(7, 0).color).toBe('#ff0000');
  await app.rerender(element(0));
  await app.advance(5000);
  expect([draws, app.pendingTimers()]).toEqual([1, 0]);
  cube.position.y = -1;
  await app.rerender(element(1));
  await app.waitFor(() => app.lines()[3] === '      ▀▀▀▀');
});

test('onFrame turns it into the other light, until the unmount', async () => {
  const { cube, view } = stage();
  const deltas: number[] = [];
  const app = await show({
    ...view,
    onFrame({ time, delta }) {
      deltas.push(delta);
      cube.rotation.y = (time * Math.PI) / 4;
    },
  });
  await app.advance(1000);
  await app.waitFor(() => app.cell(9, 1).color === '#dbdb00');
  expect(app.cell(6, 1).color).toBe('#db0000');
  await app.unmount();
  await app.advance(3000);
  expect(deltas).toEqual([0, 1]);
});

test('labels pass behind and before it', async () => {
  const labels = [
    { text: 'far behind', position: { x: 0, y: 0.5, z: -3 } },
    { text: 'before', position: new three.Vector3(0, -0.5, 3) },
    { text: 'behind the lens', position: { x: 0, y: 1.5, z: 12 } },
  ];
  const app = await show({ ...stage().view, labels });
  expect(app.lines()).toEqual(['', '   far▀▀▀▀ind', '     before', '']);
});

test('normals reveal a crease that has no contrast', async () => {
  const { cube, view } = stage();
  Object.assign(cube, { material: new three.MeshBasicMaterial() }).rotation.y = Math.PI / 4;
  cube.scale.set(2, 4, 2);
  const edges = { colorThreshold: false, depthThreshold: false } as const;
  const app = await show({ ...view, strategy: 'luminance', edges });
  expect(app.lines()[1]).toBe('  @@@@@|@@@@@@');
});

test('two cameras draw into one picture', async () => {
  const { view } = stage();
  const closer = view.camera.clone();
  closer.position.set(-1, 0, 5);
  const app = await show({ ...view, layers: [{ camera: closer, strategy: 'luminance', characters: '#' }] });
  expect(app.lines()).toEqual(['', '      ▀▀####', '      ▀▀####', '']);
});

test('textures, shadows, physical materials and a background all work', async () => {
  const { cube, front, view } = stage();
  const map = new three.DataTexture(Uint8Array.of(255, 255, 255, 255), 1, 1);
  map.needsUpdate = true;
  const wall = new three.Mesh(new three.PlaneGeometry(6, 4), new three.MeshStandardMaterial({ map }));
  wall.position.z = -1;
  wall.receiveShadow = cube.castShadow = front.castShadow = true;
  cube.position.z = 1;
  front.position.set(-3, 0, 3);
  view.scene.add(wall).background = new three.Color('#0000ff');
  const app = await show(view);
  const [sky, lit, shaded] = [0, 3, 12].map((x) => app.cell(x, 1).color);
  expect([sky, shaded]).toEqual(['#0000ff', '#000000']);
  expect(lit).toMatch(/^#[a-f].0000$/);
});

test('a scene without a camera says so', async () => {
  expect((await show({ scene: stage().view.scene })).text()).toBe('A scene needs a\ncamera.');
});
