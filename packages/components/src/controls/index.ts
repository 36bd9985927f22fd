export { Button, type ButtonProps } from './button.js';
export type { Option, OptionItem } from './option.js';
