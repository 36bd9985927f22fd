import { readFileSync } from 'node:fs';
import { loadOptional } from './optional.js';

const failing = (message: string) => (): Promise<never> =>
  Promise.reject(Object.assign(new Error(message), { code: 'ERR_MODULE_NOT_FOUND' }));

test('the error for a missing package names the command that installs it', async () => {
  await expect(
    loadOptional('sharp', 'Image', failing("Cannot find package 'sharp' imported from a.js")),
  ).rejects.toThrow('Image needs the package sharp, which is not installed. Run: npm install sharp');
});

test('a package that is there but broken is not called missing', async () => {
  await expect(loadOptional('sharp', 'Image', failing("Cannot find package 'semver'\nmore"))).rejects.toThrow(
    /which failed to load: Cannot find package 'semver'$/,
  );
});

test('for three.js, it installs the release that is supported, and webgpu with it', async () => {
  const release = JSON.parse(readFileSync('package.json', 'utf8')).peerDependencies.three.match(/\d+\.\d+/)[0];
  await expect(
    loadOptional('three', 'Camera', failing("Cannot find package 'three' imported from a.js")),
  ).rejects.toThrow(`Camera needs the package three, which is not installed. Run: npm install three@${release} webgpu`);
});
