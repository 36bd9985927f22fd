export { NumberInput, type NumberInputProps } from './number-input.js';
export { TextArea, type TextAreaProps } from './text-area.js';
export { TextInput, type TextInputProps } from './text-input.js';
export type { TextValidator } from './use-text-field.js';
