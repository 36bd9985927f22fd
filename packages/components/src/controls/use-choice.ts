import { type ReactNode, useMemo } from 'react';
import type { ItemKeys } from '../collections/item-keys.js';
import { useControlled } from '../widget/use-controlled.js';
import { type Option, type OptionItem, toOptionItem } from './option.js';
import { useOptionKeys } from './use-option-keys.js';

/** The props of a widget in which one option of several is chosen. */
export interface ChoiceProps<Value> {
  /** Strings, or `{ value, label, disabled }` objects. */
  readonly options: readonly Option<Value>[];
  /** The chosen value, if you keep it. `null` is none. */
  readonly value?: Value | null;
  /** The value that is chosen at first, if the widget keeps it. @default none */
  readonly defaultValue?: Value;
  /** Called when the user chooses another option. */
  readonly onChange?: (value: Value) => void;
  /** What shows while there are no options. @default 'No options' */
  readonly empty?: ReactNode;
}

interface Choice<Value> {
  readonly items: readonly OptionItem<Value>[];
  readonly itemKeys: ItemKeys;
  /** The index of the chosen option, or -1. */
  readonly chosen: number;
  readonly canChoose: (index: number) => boolean;
  readonly choose: (index: number) => void;
}

/** The chosen option by its index. What is kept is its value, so it survives a change in the order. */
export function useChoice<Value>({ options, value, defaultValue, onChange }: ChoiceProps<Value>): Choice<Value> {
  const items = useMemo(() => options.map((option) => toOptionItem(option)), [options]);
  const [current, set] = useControlled<unknown>(value, defaultValue, (next) => onChange?.(next as Value));
  const chosen = useMemo(() => items.findIndex((item) => Object.is(item.value, current)), [items, current]);
  const canChoose = (index: number): boolean => index in items && !items[index].disabled;
  const choose = (index: number): void => {
    if (canChoose(index)) set(items[index].value);
  };
  const keyOf = useOptionKeys(items);
  return { items, itemKeys: { keyOf }, chosen, canChoose, choose };
}
