import { channel } from 'node:diagnostics_channel';
import { closeSync, openSync, writeSync } from 'node:fs';
import { type InputEvent, kittyModifiers } from '@tessera/engine';

export const channels = {
  render: channel('tessera:render'),
  event: channel('tessera:event'),
  shutdown: channel('tessera:shutdown'),
};

/** Tools such as `tessera dev` may replace the message's `element`, and adjust the instance through `onInstance`. */
export const mountChannel = channel('tessera:mount');

/** Gets each `App` as it starts, for `tessera drive`. */
export const appChannel = channel('tessera:app');

const handlerErrorChannel = channel('tessera:handler-error');

/** Offers an error of an event's handler to `tessera dev`, which shows it and lets the app go on. */
export function offerError(error: unknown, stdout: object): boolean {
  const offer = { error, stdout, isTaken: false };
  handlerErrorChannel.publish(offer);
  return offer.isTaken;
}

/** An event without what the user typed or pasted, which may be a password. */
export function redact(event: InputEvent): object {
  if (event.type === 'paste') return { type: 'paste', length: event.text.length };
  if (event.type !== 'key') return event;
  const isTyping = event.text !== '' && event.name !== 'enter' && !(event.modifiers & kittyModifiers.ctrl);
  return isTyping ? { type: 'key', name: 'character' } : { type: 'key', name: event.name, modifiers: event.modifiers };
}

/** Appends all messages to a file, one JSON object a line, until the result is called. */
export function logTo(path: string, onError: (message: string) => void): () => void {
  let fd: number | undefined;
  const stop = (): void => {
    for (const each of Object.values(channels)) each.unsubscribe(write);
    if (fd !== undefined) closeSync(fd);
    fd = undefined;
  };
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      stop();
      onError(`Cannot write the log that TESSERA_LOG names: ${(error as Error).message}`);
    }
  };
  const write = (message: unknown, name: string | symbol): void =>
    attempt(() =>
      writeSync(
        fd as number,
        `${JSON.stringify({ time: new Date().toISOString(), channel: name, ...(message as object) })}\n`,
      ),
    );
  attempt(() => {
    fd = openSync(path, 'a', 0o600);
    for (const each of Object.values(channels)) each.subscribe(write);
  });
  return stop;
}
