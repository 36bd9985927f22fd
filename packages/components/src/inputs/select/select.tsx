import { type ReactNode, useMemo } from 'react';
import { useChoice } from '../../controls/use-choice.js';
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
  const { items: plain, chosen: index, choose } = useChoice({ options, value, defaultValue, onChange });
  const items = useMemo(() => plain.map((item, at) => ({ ...item, active: at === index })), [plain, index]);
  return (
    <Dropdown
      {...props}
      name="Select"
      options={options}
      items={items}
      chosen={index < 0 ? [] : [index]}
      onChoose={choose}
    />
  );
}
