import { type ReactNode, useMemo } from 'react';
import { toOptionItem } from '../../controls/option.js';
import { useControlled } from '../../widget/use-controlled.js';
import { Dropdown, type SelectBaseProps } from './dropdown.js';

/** The props of `MultiSelect`. */
export interface MultiSelectProps<Value = string> extends SelectBaseProps<Value> {
  /** The chosen values, if you keep them. */
  readonly value?: readonly Value[];
  /** @default [] */
  readonly defaultValue?: readonly Value[];
  /** The user has toggled an option. The values are in the order of the options, after any that no option has. */
  readonly onChange?: (values: Value[]) => void;
}

/** A field of one row that opens a list to tick any number of options in. */
export function MultiSelect<Value = string>(props: MultiSelectProps<Value>): ReactNode {
  const { options, value, defaultValue = [], onChange, ...rest } = props;
  const [values, setValues] = useControlled(value, defaultValue, (next) => onChange?.([...next]));
  const items = useMemo(() => {
    const ticked = new Set(values);
    return options.map(toOptionItem<Value>).map((item) => {
      const isTicked = ticked.has(item.value);
      return { ...item, isTicked, prefix: isTicked ? '[✓]' : '[ ]' };
    });
  }, [options, values]);
  const toggle = (index: number): void => {
    const offered = new Set(items.map((item) => item.value));
    const ticked = items.filter(({ isTicked }, at) => isTicked !== (at === index)).map((item) => item.value);
    setValues([...values.filter((each) => !offered.has(each)), ...ticked]);
  };
  const chosen = items.flatMap(({ isTicked }, index) => (isTicked ? [index] : []));
  return <Dropdown {...rest} name="MultiSelect" options={options} items={items} chosen={chosen} onChoose={toggle} />;
}
