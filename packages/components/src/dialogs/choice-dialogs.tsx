import { type DOMElement, useFocusWithin, useKeymap } from '@tessera/react';
import { type ReactNode, useRef } from 'react';
import { DialogButton, DialogButtons } from './dialog-buttons.js';
import { useDialogResult } from './use-dialog-result.js';

/** The options of `alert`. */
export interface AlertOptions {
  /** The label of the button that agrees. @default 'OK' */
  readonly okLabel?: string;
}

/** The options of `confirm`. */
export interface ConfirmOptions {
  /** The label of the button that agrees. @default 'Yes' */
  readonly okLabel?: string;
  /** The label of the button that declines. @default 'No' */
  readonly cancelLabel?: string;
  /** Marks agreeing as destructive, and starts with the focus on declining. @default false */
  readonly danger?: boolean;
}

export function AlertDialog({ okLabel = 'OK' }: AlertOptions): ReactNode {
  const { resolve } = useDialogResult<true>();
  return (
    <DialogButtons>
      <DialogButton autoFocus variant="primary" onPress={() => resolve(true)}>
        {okLabel}
      </DialogButton>
    </DialogButtons>
  );
}

export function ConfirmDialog({ okLabel, cancelLabel, danger = false }: ConfirmOptions): ReactNode {
  const { resolve } = useDialogResult<boolean>();
  const [yes, no] = [useRef<DOMElement>(null), useRef<DOMElement>(null)];
  const other = useFocusWithin(yes) ? no : yes;
  useKeymap({
    'confirm.yes': { keys: ['y', 'Y'], label: 'yes', run: () => resolve(true) },
    'confirm.no': { keys: ['n', 'N'], label: 'no', run: () => resolve(false) },
    'confirm.switch': {
      keys: ['left', 'right'],
      description: 'go to the other button',
      run: () => other.current?.focus(),
    },
  });
  return (
    <DialogButtons>
      <DialogButton ref={yes} autoFocus={!danger} variant={danger ? 'danger' : 'primary'} onPress={() => resolve(true)}>
        {okLabel}
      </DialogButton>
      <DialogButton ref={no} autoFocus={danger} onPress={() => resolve(false)}>
        {cancelLabel}
      </DialogButton>
    </DialogButtons>
  );
}
