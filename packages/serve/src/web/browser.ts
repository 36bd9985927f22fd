// What the page uses of a browser and of xterm.js. Their own types would declare the DOM for the whole project.

interface Events<Event = unknown> {
  addEventListener(type: string, listener: (event: Event) => void, options?: { once: boolean }): void;
}

interface Element extends Events {
  hidden: boolean;
  textContent: string;
  querySelector(selector: string): Element;
  getBoundingClientRect(): { width: number; height: number };
}

interface KeyEvent {
  readonly type: string;
  readonly key: string;
  readonly ctrlKey: boolean;
  readonly shiftKey: boolean;
  readonly altKey: boolean;
  preventDefault(): void;
}

export interface ClipboardEvent {
  readonly clipboardData: { setData(type: string, text: string): void };
  preventDefault(): void;
}

interface Xterm {
  readonly cols: number;
  readonly rows: number;
  readonly options: { theme: object; disableStdin: boolean };
  readonly parser: {
    registerOscHandler(code: number, handler: (data: string) => boolean): void;
    registerCsiHandler(id: { prefix: string; final: string }, handler: (parameters: unknown[]) => boolean): void;
  };
  loadAddon(addon: object): void;
  open(parent: Element): void;
  focus(): void;
  resize(columns: number, rows: number): void;
  write(bytes: Uint8Array, done: () => void): void;
  getSelection(): string;
  clearSelection(): void;
  attachCustomKeyEventHandler(handler: (event: KeyEvent) => boolean): void;
  onData(listener: (text: string) => void): void;
  onBinary(listener: (bytes: string) => void): void;
  onTitleChange(listener: (title: string) => void): void;
}

interface Socket extends Events<{ data: ArrayBuffer; reason: string }> {
  binaryType: string;
  readonly readyState: number;
  send(data: string | Uint8Array): void;
}

export interface BrowserWindow {
  readonly document: Element & Events<ClipboardEvent> & { title: string; execCommand(name: string): void };
  readonly location: { href: string; reload(): void };
  readonly navigator: { clipboard?: { writeText(text: string): Promise<void> } };
  readonly Terminal: new (options: object) => Xterm;
  readonly UnicodeGraphemesAddon: { UnicodeGraphemesAddon: new () => object };
  readonly WebSocket: new (url: URL) => Socket;
  readonly ResizeObserver: new (listener: () => void) => { observe(element: Element): void };
  matchMedia(query: string): Events & { matches: boolean };
  open(url: string, target: string, features: string): void;
}
