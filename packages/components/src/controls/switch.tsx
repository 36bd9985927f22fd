import type { ReactNode } from 'react';
import { Toggle, type ToggleProps } from './toggle.js';

/** The props of `Switch`. */
export interface SwitchProps extends ToggleProps {
  /** What stands before the label in each state. @default { on: '━━●', off: '○──' } */
  readonly marks?: { readonly on: string; readonly off: string };
}

const MARKS = { on: '━━●', off: '○──' };

/** A setting that is on or off, with a label. */
export function Switch({ marks = MARKS, ...props }: SwitchProps): ReactNode {
  return <Toggle {...props} kind={{ name: 'Switch', role: 'switch', marks }} />;
}
