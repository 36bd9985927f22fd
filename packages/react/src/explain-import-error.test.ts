import { explainImportError } from 'tessera-tui';

const sharp = { name: 'sharp', neededBy: 'Image' };
const notFound = (message) => Object.assign(new Error(message), { code: 'ERR_MODULE_NOT_FOUND' });

test('the error for a missing package names the command that installs it', () => {
  const cause = notFound("Cannot find package 'sharp' imported from a.js");
  expect(() => explainImportError(sharp)(cause)).toThrow(
    'Image needs the package sharp, which is not installed. Run: npm install sharp',
  );
  expect(() => explainImportError({ ...sharp, install: 'sharp@1' })(cause)).toThrow(/npm install sharp@1$/);
});

test('a package that is there but broken is not called missing', () => {
  expect(() => explainImportError(sharp)(notFound("Cannot find package 'semver'\nmore"))).toThrow(
    /which failed to load: Cannot find package 'semver'$/,
  );
});
