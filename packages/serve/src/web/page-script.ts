import type { BrowserWindow, ClipboardEvent } from './browser.js';
import type { PageMessage } from './web-client.js';

export interface PageSettings {
  readonly themes: Record<'light' | 'dark', object>;
  /** A paste is sent in messages of this size. */
  readonly messageBytes: number;
}

/** The page's script. Its source text is sent to the browser, so it can use nothing else of this package. */
export function runPage(window: BrowserWindow, { themes, messageBytes }: PageSettings): void {
  const { document, location, navigator } = window;
  const holder = document.querySelector('#terminal');
  const prefersDark = window.matchMedia('(prefers-color-scheme: dark)');
  const scheme = (): 'light' | 'dark' => (prefersDark.matches ? 'dark' : 'light');
  const terminal = new window.Terminal({
    allowProposedApi: true,
    fontFamily: 'ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace',
    fontSize: 15,
    macOptionClickForcesSelection: true,
    drawBoldTextInBrightColors: false,
    scrollback: 10_000,
    theme: themes[scheme()],
    // xterm.js only offers links to http and https.
    linkHandler: { activate: (_event: unknown, url: string) => window.open(url, '_blank', 'noopener,noreferrer') },
  });
  terminal.loadAddon(new window.UnicodeGraphemesAddon.UnicodeGraphemesAddon());
  terminal.open(holder);
  terminal.focus();

  function fit(): void {
    const room = holder.getBoundingClientRect();
    const screen = holder.querySelector('.xterm-screen').getBoundingClientRect();
    if (screen.width === 0 || screen.height === 0) return;
    terminal.resize(
      Math.max(2, Math.floor((room.width * terminal.cols) / screen.width)),
      Math.max(1, Math.floor((room.height * terminal.rows) / screen.height)),
    );
  }
  fit();

  const url = new URL('socket', location.href);
  url.protocol = url.protocol.replace('http', 'ws');
  url.search = new URL(location.href).search;
  for (const [name, value] of Object.entries({ columns: terminal.cols, rows: terminal.rows, scheme: scheme() }))
    url.searchParams.set(name, String(value));
  const socket = new window.WebSocket(url);
  socket.binaryType = 'arraybuffer';
  const early: (string | Uint8Array)[] = [];

  function send(data: string | Uint8Array): void {
    if (socket.readyState === 0) early.push(data);
    else if (socket.readyState === 1) socket.send(data);
  }
  const tell = (message: PageMessage): void => send(JSON.stringify(message));
  function type(text: string): void {
    const bytes = new TextEncoder().encode(text);
    for (let start = 0; start < bytes.length; start += messageBytes) send(bytes.subarray(start, start + messageBytes));
  }
  const bytesOf = (binary: string): Uint8Array => Uint8Array.from(binary, (character) => character.charCodeAt(0));

  socket.addEventListener('open', () => early.splice(0).forEach(send));
  socket.addEventListener('message', ({ data }) =>
    terminal.write(new Uint8Array(data), () => tell({ type: 'shown', bytes: data.byteLength })),
  );
  socket.addEventListener('close', ({ reason }) => {
    terminal.options.disableStdin = true;
    document.querySelector('#reason').textContent = reason || 'There is no connection to the server.';
    document.querySelector('#notice').hidden = false;
  });
  document.querySelector('#again').addEventListener('click', () => location.reload());
  terminal.onData(type);
  terminal.onBinary((binary) => send(bytesOf(binary)));
  const ownTitle = document.title;
  terminal.onTitleChange((title) => {
    document.title = title || ownTitle;
  });
  new window.ResizeObserver(() => {
    fit();
    tell({ type: 'resize', columns: terminal.cols, rows: terminal.rows });
  }).observe(holder);

  // Mode 2031 asks to be told of a change of colours, which xterm.js does not know.
  let reportsScheme = false;
  for (const final of 'hl')
    terminal.parser.registerCsiHandler({ prefix: '?', final }, (modes) => {
      if (modes.includes(2031)) reportsScheme = final === 'h';
      return false;
    });
  prefersDark.addEventListener('change', () => {
    terminal.options.theme = themes[scheme()];
    if (reportsScheme) type(`\x1b[?997;${prefersDark.matches ? 1 : 2}n`);
  });

  function copy(text: string): void {
    // A page that came over plain HTTP from another machine has no `navigator.clipboard`.
    if (navigator.clipboard) {
      navigator.clipboard.writeText(text).catch(() => {});
      return;
    }
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill, { once: true });
    document.execCommand('copy');
  }
  // An app may fill the clipboard, but never read it.
  terminal.parser.registerOscHandler(52, (data) => {
    const [, base64] = /^\w*;([A-Za-z\d+/]+={0,2})$/.exec(data) ?? [];
    if (base64) copy(new TextDecoder().decode(bytesOf(atob(base64))));
    return true;
  });

  terminal.attachCustomKeyEventHandler((event) => {
    const key = event.key.toLowerCase();
    const isControl = event.ctrlKey && !event.altKey;
    // The browser pastes if xterm.js leaves the key alone.
    if (isControl && key === 'v') return false;
    const copies = isControl && key === 'c' && terminal.getSelection() !== '';
    const isShiftEnter = key === 'enter' && event.shiftKey && !event.ctrlKey && !event.altKey;
    if (!copies && !isShiftEnter) return true;
    event.preventDefault();
    if (event.type !== 'keydown') return false;
    if (isShiftEnter) type('\x1b[13;2u');
    else copy(terminal.getSelection());
    terminal.clearSelection();
    return false;
  });
}
