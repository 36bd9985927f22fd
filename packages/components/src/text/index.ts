export { NumberInput, type NumberInputProps } from './number-input.js';
export { TextArea, type TextAreaProps } from './text-area.js';
export { TextInput, type TextInputProps } from './text-input.js';
export type { TextValidator } from './use-text-field.js';
export { spansOfRange, type TextSpan } from './view/paint-row.js';
export { useMouseSelection } from './view/use-mouse-selection.js';
export { type TextView, type UseTextViewOptions, useTextView } from './view/use-text-view.js';
