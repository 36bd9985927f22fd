import type { ITerminalInitOnlyOptions, ITerminalOptions, Terminal as Xterm } from '@xterm/headless';

type CreateXterm = (options: ITerminalOptions & ITerminalInitOnlyOptions) => Xterm;

async function load(): Promise<CreateXterm> {
  const { default: xterm } = await import('@xterm/headless');
  // The addon decodes its tables into a Buffer and then ignores the Buffer's offset, so that must not be in the pool.
  const { poolSize } = Buffer;
  Buffer.poolSize = 0;
  const { default: graphemes } = await import('@xterm/addon-unicode-graphemes').finally(() => {
    Buffer.poolSize ||= poolSize;
  });
  return (options) => {
    const terminal = new xterm.Terminal({ ...options, allowProposedApi: true, logLevel: 'off' });
    terminal.loadAddon(new graphemes.UnicodeGraphemesAddon());
    return terminal;
  };
}

let loading: Promise<CreateXterm> | undefined;

/** Loads xterm.js, once, and gives the function that makes its terminals. */
export function loadXterm(): Promise<CreateXterm> {
  loading ??= load();
  return loading;
}
