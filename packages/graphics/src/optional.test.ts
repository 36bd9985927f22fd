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
