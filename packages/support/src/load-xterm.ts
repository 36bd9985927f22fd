import type { ITerminalInitOnlyOptions, ITerminalOptions, Terminal as Xterm } from '@xterm/headless';

export type CreateXterm = (options: ITerminalOptions & ITerminalInitOnlyOptions) => Xterm;

/** Loads xterm.js with its tables of graphemes, and gives the function that makes its terminals. */
export async function loadXterm(): Promise<CreateXterm> {
  const { default: xterm } = await import('@xterm/headless');
  // The addon decodes its tables into a Buffer and then ignores the Buffer's offset, so that must not be in the pool.
  // Another caller may be loading it too, and then the size that is read here is 0 already.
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
