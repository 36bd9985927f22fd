import type { ReactNode } from 'react';
import { Toggle, type ToggleProps } from './toggle.js';

/** The props of `Checkbox`. */
export interface CheckboxProps extends ToggleProps {
  /** Shows it as partly checked, as for a group of which some are. The next press asks for `true`. @default false */
  readonly indeterminate?: boolean;
  /** What stands before the label in each state. @default { on: '[✓]', off: '[ ]', mixed: '[-]' } */
  readonly marks?: { readonly on: string; readonly off: string; readonly mixed?: string };
}

const MARKS = { on: '[✓]', off: '[ ]' };

/** A box to tick, with a label. */
export function Checkbox({ indeterminate = false, marks = MARKS, ...props }: CheckboxProps): ReactNode {
  const mixedMark = indeterminate ? (marks.mixed ?? '[-]') : undefined;
  return <Toggle {...props} kind={{ name: 'Checkbox', role: 'checkbox', marks, mixedMark }} />;
}
