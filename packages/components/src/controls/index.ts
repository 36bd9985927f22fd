export { Button, type ButtonProps } from './button.js';
export { Checkbox, type CheckboxProps } from './checkbox.js';
export { GridSelector, type GridSelectorProps } from './grid-selector.js';
export { Link, type LinkProps } from './link.js';
export type { Option, OptionItem } from './option.js';
export { RadioGroup, type RadioGroupProps } from './radio-group.js';
export { Slider, type SliderProps } from './slider/slider.js';
export { Switch, type SwitchProps } from './switch.js';
