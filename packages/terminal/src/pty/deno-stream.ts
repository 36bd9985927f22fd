// Deno's `fs` only knows the descriptors that it has opened itself, so there all has to go through node-pty's stream.
import type { Socket } from 'node:net';

/** What the stream's handle has, beyond its types. */
type HandleSocket = Socket & { readonly _handle?: { reading?: boolean; readStop(): void; readStart(): void } };

const RETRY_DELAY = 2;
/** How long the output of a program that has ended is still read, in milliseconds. */
const DRAIN_TIME = 200;

/** Deno does not see that a full PTY has room again, until reading starts anew. The result writes, and sees to that. */
export function writerFor(socket: HandleSocket): (data: string) => void {
  let timer: NodeJS.Timeout | undefined;
  const retry = (): void => {
    const handle = socket.destroyed ? undefined : socket._handle;
    if (handle?.reading) {
      handle.readStop();
      handle.readStart();
    }
    timer = handle && socket.writableLength > 0 ? setTimeout(retry, RETRY_DELAY) : undefined;
  };
  // A write that is cut short by the program's end is no fault, and node-pty throws unless someone else listens.
  socket.on('error', () => {});
  return (data) => {
    if (socket.destroyed) return;
    socket.write(data);
    if (timer === undefined) timer = setTimeout(retry, RETRY_DELAY);
  };
}

/** node-pty closes the stream soon after the program has ended, even if it is paused with output still to read. */
export function drainBeforeClose(socket: Socket): void {
  const destroy = socket.destroy.bind(socket);
  let timer: NodeJS.Timeout | undefined;
  socket.destroy = (error) => {
    // Reading what a paused stream holds also emits it.
    if (!socket.destroyed && socket.readableLength > 0) socket.read();
    if (error || timer) {
      clearTimeout(timer);
      return destroy(error);
    }
    timer = setTimeout(() => socket.destroy(), DRAIN_TIME);
    socket.pause = () => socket;
    return socket.resume();
  };
}
