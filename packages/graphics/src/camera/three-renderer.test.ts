import { readFileSync } from 'node:fs';
import { THREE } from './three-renderer.js';

test('the command for three.js installs the release that the manifest asks for, and webgpu with it', () => {
  const release = JSON.parse(readFileSync('package.json', 'utf8')).peerDependencies.three.match(/\d+\.\d+/)[0];
  expect(THREE.install).toBe(`three@${release} webgpu`);
});
