import { Text, useDetachedRender } from '@tessera/react';
import { type ReactNode, useId, useMemo } from 'react';
import { Modal, type ModalProps } from '../overlays/modal.js';
import { awaitResult } from './await-result.js';
import { DialogMessage } from './dialog-message.js';
import { type Cancellable, createDialogs, type Dialogs, type Question } from './dialogs.js';
import { ResultContext } from './use-dialog-result.js';

/** What all the dialogs of `useDialog` take: the props of their `Modal`, such as `title` and `width`. */
export interface DialogOptions extends Cancellable, Omit<ModalProps, 'open' | 'onClose' | 'scope' | 'children'> {}

/** What `useDialog` gives. It stays the same from render to render, and works after its component has gone. */
export interface DialogControls extends Dialogs<DialogOptions> {
  /** Shows any element in a modal. It answers through `useDialogResult`. */
  readonly show: <Value = unknown>(element: ReactNode, options?: DialogOptions) => Promise<Value | undefined>;
}

const WIDTH = 48;

const nameOf = (message: ReactNode): string | undefined => (typeof message === 'string' ? message : undefined);

/** Asks the user something in a modal, and awaits the answer. Cancelling and the app's end give `undefined`. */
export function useDialog(): DialogControls {
  const renderDetached = useDetachedRender();
  const id = useId();
  return useMemo(() => {
    let count = 0;
    function ask<Value>(question: Question, { signal, ...props }: DialogOptions): Promise<Value | undefined> {
      const { heading, body, changesHeight, scrollsAsOne } = question;
      const Message = scrollsAsOne ? Text : DialogMessage;
      const key = `tessera.dialog${id}${++count}`;
      return awaitResult<Value>(
        signal,
        (result) => {
          const modal = (
            <Modal
              width={heading && WIDTH}
              placement={changesHeight ? 'top' : 'center'}
              accessibleName={props['aria-label'] || props.title ? undefined : nameOf(heading?.message)}
              {...props}
              onClose={result.cancel}
            >
              {Boolean(heading?.message) && <Message>{heading?.message}</Message>}
              <ResultContext value={result}>{body}</ResultContext>
            </Modal>
          );
          renderDetached(key, modal, result.cancel);
        },
        () => renderDetached(key, null),
      );
    }
    return { ...createDialogs<DialogOptions>(ask), show: (body, options = {}) => ask({ body }, options) };
  }, [renderDetached, id]);
}
