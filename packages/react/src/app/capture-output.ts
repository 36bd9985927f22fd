import {
  borrowConsole,
  interceptWrites,
  isInvisible,
  joinConsoleToStreams,
  type OutputStream,
  writeIfOpen,
} from '@tessera/engine';
import { isRemoteStream } from '@tessera/support';
import { drawsFrames, isOfProcess, type Settings } from './options.js';

/** Whether what is written to a stream lands on the screen that the app draws on. */
export function sharesScreen(stream: OutputStream, { stdout, ownsProcess }: Settings): boolean {
  return stream === stdout || (Boolean(stream.isTTY && stdout.isTTY) && isOfProcess(stream) === ownsProcess);
}

/**
 * Routes all other output through the app until the result is called: `print` gets what has to stand above the
 * frame, and `send` what only talks to the terminal.
 */
export function captureOutput(
  settings: Settings,
  print: (text: string) => void,
  send: (text: string) => void,
): () => void {
  const { stdout, stderr, ownsProcess, patchConsole = true } = settings;
  // A pipe or a file has no frame to break, and keeps the order of its writes by itself.
  if (!patchConsole || (!drawsFrames(settings) && !stdout.isTTY)) return () => {};
  const onText = (text: string): void =>
    settings.policies?.passesThrough?.(text) || isInvisible(text) ? send(text) : print(text);
  const streams = new Set<OutputStream>(
    ownsProcess ? [stdout, stderr, process.stdout, process.stderr] : [stdout, stderr],
  );
  const undo = [...streams]
    .filter((stream) => sharesScreen(stream, settings))
    .map((stream) => interceptWrites(stream, onText));
  if (ownsProcess || isRemoteStream(stdout)) undo.push(joinConsoleToStreams());
  else undo.push(borrowConsole(print, (text) => writeIfOpen(stderr, text)));
  return () => {
    for (const each of undo.splice(0)) each();
  };
}
