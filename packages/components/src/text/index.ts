export { TextInput, type TextInputProps } from './text-input.js';
export type { TextValidator } from './use-text-field.js';
