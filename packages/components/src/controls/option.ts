/** One choice, with the value that stands for it. */
export interface OptionItem<Value = string> {
  /** What `value` and `onChange` know it by. Values are compared with `Object.is`. */
  readonly value: Value;
  /** What the user sees. */
  readonly label: string;
  /** It shows, but cannot be chosen. @default false */
  readonly disabled?: boolean;
}

/** One choice. A string is both its value and its label. */
export type Option<Value = string> = (Value & string) | OptionItem<Value>;

/** An option in its long form. One from JavaScript may lack its label, and then shows its value. */
export function toOptionItem<Value>(option: Option<Value>): OptionItem<Value> {
  if (typeof option === 'string') return { value: option, label: option };
  return option.label === undefined ? { ...option, label: String(option.value) } : option;
}
