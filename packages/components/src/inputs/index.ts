export { NumberInput, type NumberInputProps } from './number-input.js';
export { MultiSelect, type MultiSelectProps } from './select/multi-select.js';
export { Select, type SelectProps } from './select/select.js';
export { TextArea, type TextAreaProps } from './text-area.js';
export { TextInput, type TextInputProps } from './text-input/text-input.js';
export type { TextValidator } from './use-text-field.js';
