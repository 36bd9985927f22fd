// Each is loaded when the first picture or text needs it.

/** @type {() => new () => { getIndexForLetter(letter: string): number, getBitmap_byIndex(index: number): number[][] }} */
// @ts-expect-error It has no types.
exports.bitmapFont = () => require('simple-bitmap-font');

exports.sixel = () => require('sixel');
exports.sixelQuantizer = () => require('sixel/lib/Quantizer.js');
