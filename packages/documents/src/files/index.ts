export type { LineEnds } from './line-ends.js';
export { type OpenTextFileOptions, openTextFile, type SaveOptions, type TextFile } from './text-file.js';
