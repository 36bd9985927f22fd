import { Box, useFocusManager, useKeymap } from '@tessera/react';
import type { ReactNode } from 'react';
import { Button } from '../controls/button.js';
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
    <Button autoFocus variant="primary" marginTop={1} onPress={() => resolve(true)}>
      {okLabel}
    </Button>
  );
}

export function ConfirmDialog({ okLabel, cancelLabel, danger = false }: ConfirmOptions): ReactNode {
  const { resolve } = useDialogResult<boolean>();
  const { focusNext } = useFocusManager();
  useKeymap({
    'confirm.yes': { keys: ['y', 'Y'], label: 'yes', run: () => resolve(true) },
    'confirm.no': { keys: ['n', 'N'], label: 'no', run: () => resolve(false) },
    'confirm.switch': { keys: ['left', 'right'], run: focusNext },
  });
  return (
    <Box columnGap={2} marginTop={1} flexWrap="wrap">
      <Button autoFocus={!danger} variant={danger ? 'danger' : 'primary'} onPress={() => resolve(true)}>
        {okLabel}
      </Button>
      <Button autoFocus={danger} onPress={() => resolve(false)}>
        {cancelLabel}
      </Button>
    </Box>
  );
}
