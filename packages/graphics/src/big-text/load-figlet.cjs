// A file of its own, so that only an app with figlet fonts refers to the package once it is bundled.

/** @type {(fail: (cause: unknown) => never) => Pick<typeof import('figlet'), 'parseFont' | 'textSync'>} */
exports.figlet = (fail) => {
  // A bundler only lets a package be missing if it is required inside `try`.
  try {
    return require('figlet');
  } catch (cause) {
    return fail(cause);
  }
};
