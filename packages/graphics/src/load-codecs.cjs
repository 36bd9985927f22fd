// Each is loaded when the first picture or text needs it.

/** @type {() => new () => { getIndexForLetter(letter: string): number, getBitmap_byIndex(index: number): number[][] }} */
// @ts-expect-error It has no types.
exports.bitmapFont = () => require('simple-bitmap-font');

exports.sixel = () => require('sixel');
exports.sixelQuantizer = () => require('sixel/lib/Quantizer.js');

/** @type {(fail: (cause: unknown) => never) => Pick<typeof import('figlet'), 'parseFont' | 'textSync'>} */
exports.figlet = (fail) => {
  // A bundler only lets a package be missing if it is required inside `try`.
  try {
    return require('figlet');
  } catch (cause) {
    return fail(cause);
  }
};
