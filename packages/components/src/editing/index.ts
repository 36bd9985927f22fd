export { type Motion, motions } from './motions.js';
export { comparePositions, mapPosition, type TextChange, type TextPosition, type TextRange } from './position.js';
export { TextBuffer } from './text-buffer.js';
export { type UseEditingOptions, useEditing } from './use-editing.js';
