import { type ReactNode, useEffect, useState } from 'react';
import { Text } from 'tessera-tui';
import { Camera, type CameraProps, type FrameSource } from 'tessera-tui/graphics';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import type * as Three from 'three/webgpu';

export default {
  title: 'Graphics/Camera',
  component: Camera,
  parameters: { columns: 60, rows: 18, waitFor: '▀' },
} satisfies Meta<typeof Camera>;

type Build = (three: typeof Three, scene: Three.Scene) => CameraProps;

/** Gives a scene a camera and lights, once three.js has loaded. */
function Studio({ build, ...props }: CameraProps & { readonly build: Build }): ReactNode {
  const [view, setView] = useState<CameraProps | 'missing'>();
  useEffect(() => {
    import('three/webgpu').then(
      (three) => {
        const camera = new three.PerspectiveCamera(35, 1, 0.1, 50);
        camera.position.z = 6;
        const sun = new three.DirectionalLight('white', 2.6);
        sun.position.set(-2, 3, 4);
        const scene = new three.Scene().add(sun, new three.HemisphereLight('#cfe3ff', '#553377', 0.9));
        setView({ scene, camera, ...build(three, scene) });
      },
      () => setView('missing'),
    );
  }, [build]);
  if (view === 'missing') return <Text>This story needs two packages. Run: npm install three webgpu</Text>;
  return <Camera flexGrow={1} {...view} {...props} />;
}

function spin(three: typeof Three, scene: Three.Scene, geometry: Three.BufferGeometry, color: string): CameraProps {
  const mesh = new three.Mesh(geometry, new three.MeshPhongMaterial({ color, shininess: 60 }));
  scene.add(mesh);
  return { onFrame: ({ time }) => mesh.rotation.set(0.5 + time * 0.4, 0.6 + time * 0.7, 0) };
}

const knot: Build = (three, scene) => spin(three, scene, new three.TorusKnotGeometry(1, 0.32, 96, 12), '#ff8a4c');
const torus: Build = (three, scene) =>
  spin(three, scene.add(new three.AmbientLight('white', 0.7)), new three.TorusGeometry(1.15, 0.5, 16, 48), '#5fd7af');
const cube: Build = (three, scene) => spin(three, scene, new three.BoxGeometry(2, 2, 2), '#5f87ff');

const planet: Build = (three, scene) => {
  const ball = (radius: number, color: string): Three.Mesh =>
    new three.Mesh(new three.SphereGeometry(radius), new three.MeshPhongMaterial({ color }));
  const moon = ball(0.4, '#b0b0b0');
  const above = new three.Vector3();
  scene.add(ball(1.2, '#3a86ff'));
  return {
    layers: [{ scene: new three.Scene().add(moon, new three.AmbientLight('white', 3)), strategy: 'luminance' }],
    labels: [{ text: 'Moon', position: above, style: { bold: true } }],
    onFrame: ({ time }) => {
      moon.position.set(2.3 * Math.cos(time + 0.1), 0, -2.3 * Math.sin(time + 0.1));
      above.copy(moon.position).setY(0.75);
    },
  };
};

export const Knot: StoryObj = { render: () => <Studio build={knot} /> };

export const Luminance: StoryObj = {
  render: () => <Studio build={torus} strategy="luminance" />,
  parameters: { waitFor: '+' },
};

export const Edges: StoryObj = {
  render: () => <Studio build={cube} strategy="luminance" characters=" .·:" edges={{ color: 'accent.primary' }} />,
  parameters: { waitFor: '|' },
};

export const LayersAndLabels: StoryObj = { render: () => <Studio build={planet} /> };

const rings: FrameSource = ({ width, height, time }) => {
  const data = new Uint8ClampedArray(width * height * 4);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const distance = Math.hypot((pixel % width) - width / 2, Math.floor(pixel / width) - height / 2);
    const wave = Math.sin(distance / 2 - time * 3);
    data.set([120 + 100 * wave, 90 + 3 * distance, 220, distance < height / 2 ? 255 : 0], pixel * 4);
  }
  return { width, height, data };
};

export const Source: StoryObj<typeof Camera> = { args: { source: rings, flexGrow: 1 } };
