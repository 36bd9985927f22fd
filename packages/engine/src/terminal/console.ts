import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { jsRuntime } from '@tessera/support';
import { replace } from './intercept.js';

const CONSOLE_METHODS = [
  'log',
  'info',
  'debug',
  'warn',
  'error',
  'trace',
  'dir',
  'dirxml',
  'table',
  'assert',
  'count',
  'countReset',
  'group',
  'groupCollapsed',
  'groupEnd',
  'timeLog',
  'timeEnd',
  'time',
] as const;

type OnText = (text: string) => void;

interface Claim {
  /** Without one, the console stays as it is. */
  readonly console: Console | undefined;
  /** Whether it holds only if no other app runs at any time beside it. */
  readonly needsToBeAlone: boolean;
}

/** The process has one console, and apps may end in any order. */
const claims = new Set<Claim>();
const overruled = new WeakSet<Claim>();
let installed: Console | undefined;
let restore: (() => void) | undefined;

function install(): void {
  const own = [...claims].findLast((each) => !overruled.has(each))?.console;
  if (own === installed) return;
  restore?.();
  installed = own;
  restore = own && replace(console, Object.fromEntries(CONSOLE_METHODS.map((name) => [name, own[name]])));
}

function claim(added: Claim): () => void {
  claims.add(added);
  if (claims.size > 1) for (const each of claims) if (each.needsToBeAlone) overruled.add(each);
  install();
  return () => {
    claims.delete(added);
    install();
  };
}

function consoleTo(onOut: OnText, onError: OnText): Console {
  const streamTo = (onText: OnText): Writable =>
    new Writable({
      write(chunk: Buffer, _encoding, done): void {
        onText(chunk.toString());
        done();
      },
    });
  return new Console(streamTo(onOut), streamTo(onError));
}

/** Sends the console's output to an app, until the result is called or a later app takes it. */
export const redirectConsole = (onOut: OnText, onError: OnText): (() => void) =>
  claim({ console: consoleTo(onOut, onError), needsToBeAlone: false });

/**
 * Sends the console's output to an app that draws on some other stream than the process's own. Nothing tells which app
 * a line is from, so the console goes back to the process as soon as there is a second one.
 */
export const borrowConsole = (onOut: OnText, onError: OnText): (() => void) =>
  claim({ console: consoleTo(onOut, onError), needsToBeAlone: true });

/** Has the console write through `process.stdout` and `process.stderr`, as Node's does. Bun's and Deno's go past them. */
export const joinConsoleToStreams = (): (() => void) =>
  claim({
    console: jsRuntime().name === 'node' ? undefined : new Console(process.stdout, process.stderr),
    needsToBeAlone: false,
  });
