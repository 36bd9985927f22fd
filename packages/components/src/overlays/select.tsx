import { type ReactNode, useMemo } from 'react';
import { toOptionItem } from '../controls/option.js';
import { useControlled } from '../models/use-controlled.js';
import { Dropdown, type SelectBaseProps } from './dropdown.js';

/** The props of `Select`. */
export interface SelectProps<Value = string> extends SelectBaseProps<Value> {
  /** The chosen value, if you keep it. One that no option has, such as `null`, shows the placeholder. */
  readonly value?: Value | null;
  /** @default none */
  readonly defaultValue?: Value;
  /** The user has chosen another option. */
  readonly onChange?: (value: Value) => void;
}

/** A field of one row that opens a list to choose one option from. */
export function Select<Value = string>({
  options,
  value,
  defaultValue,
  onChange,
  ...props
}: SelectProps<Value>): ReactNode {
  const [current, setCurrent] = useControlled<Value | null | undefined>(value, defaultValue, (next) =>
    onChange?.(next as Value),
  );
  const items = useMemo(
    () => options.map(toOptionItem<Value>).map((item) => ({ ...item, active: Object.is(item.value, current) })),
    [options, current],
  );
  const index = items.findIndex(({ active }) => active);
  return (
    <Dropdown
      {...props}
      name="Select"
      items={items}
      chosen={index < 0 ? [] : [index]}
      onChoose={(at) => setCurrent(items[at].value)}
    />
  );
}
