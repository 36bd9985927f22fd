import type { Clock } from '../schedule/clock.js';
import { decodeCharacter } from './decode-key.js';
import { type InputEvent, kittyModifiers } from './events.js';
import { PasteBuffer } from './paste-buffer.js';
import { tokenAt } from './tokenize.js';

const ESC = '\x1b';
/** How long the rest of a sequence may take, once it is clear that it is one. */
const SEQUENCE_TIMEOUT = 500;
/** How long a lone ESC waits while an answer is due, of which it may be the start. */
const REPLY_TIMEOUT = 250;
/** A paste that has been silent this long is delivered as it is. */
const PASTE_TIMEOUT = 1000;
/** A read no longer than this, after a paste has fallen silent, is a person pressing a key. */
const LONGEST_KEY = 12;
const LONGEST_SEQUENCE = 4096;

/** What can only be the rest of a sequence whose ESC was taken for the Escape key. People type one key a read. */
const AFTER_ESCAPE = /^(?:\[[\d<>?A-DFHIMOZ]|O[A-DFHP-S]$|\]\d+;|P[\d>!][|$+])/;
/** What can only be the rest of a CSI sequence that has timed out. */
const AFTER_CSI = /^(?:[\d;:<?$]+(?:[@-~]|$)|[Mm~](?:\x1b|$))/;
/** The same for a mouse report that has `NaN` for a number. */
const AFTER_MALFORMED_MOUSE = /^(?:[\w-]*;[\w;-]*|N?a?N)[Mm]/;

/** Turns the terminal's bytes into events, wherever the reads happen to cut them. */
export class InputParser {
  /** Set while a cursor position has been asked for, since its reply can look like a key. */
  awaitsCursor = false;
  /** The start of a sequence, as Latin-1. */
  #pending = '';
  /** The start of a sequence that has timed out. If its rest does come, that must not be taken for typing. */
  #abandoned = '';
  #abandonedAt = 0;
  /** When the lone ESC that is pending would have been the Escape key, were no answer due. */
  #escapeAt = Number.POSITIVE_INFINITY;
  #paste: PasteBuffer | undefined;
  #pasteIsSilent = false;
  #cancelTimer: (() => void) | undefined;

  constructor(
    readonly emit: (events: InputEvent[]) => void,
    readonly clock: Clock,
    readonly escapeTimeout: number,
    readonly awaitsReply: () => boolean = () => false,
  ) {}

  feed(chunk: Buffer): void {
    this.stop();
    const events: InputEvent[] = [];
    let bytes = chunk.toString('latin1');
    if (this.#pending === ESC && this.clock.now() >= this.#escapeAt && !/^[[\]P]/.test(bytes)) this.#timedOut();
    this.#escapeAt = Number.POSITIVE_INFINITY;
    if (this.#pasteIsSilent && bytes.length <= LONGEST_KEY && !this.#paste?.isEndedBy(bytes)) this.#paste = undefined;
    this.#pasteIsSilent = false;
    if (this.#abandoned !== '') bytes = this.#resume(bytes);
    bytes = this.#pending + bytes;
    this.#pending = '';
    while (bytes !== '')
      bytes = this.#paste ? this.#readPaste(this.#paste, bytes, events) : this.#readTokens(bytes, events);

    if (this.#paste) this.#cancelTimer = this.clock.setTimeout(() => this.#pasteTimedOut(), PASTE_TIMEOUT);
    else if (this.#pending !== '') {
      const isEscapeKey = this.#pending === ESC || this.#pending === ESC + ESC;
      let timeout = isEscapeKey ? this.escapeTimeout : SEQUENCE_TIMEOUT;
      if (this.#pending === ESC && this.awaitsReply()) {
        this.#escapeAt = this.clock.now() + timeout;
        timeout = Math.max(timeout, REPLY_TIMEOUT);
      }
      this.#cancelTimer = this.clock.setTimeout(() => this.#timedOut(), timeout);
    }
    if (events.length > 0) this.emit(events);
  }

  /** Takes what has come so far as whole, for a source that has done the waiting itself. */
  flush(): void {
    this.stop();
    if (this.#pending !== '') this.#timedOut();
  }

  /** Stops waiting for the rest of anything. */
  stop(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
  }

  discardPending(): void {
    this.stop();
    this.#pending = '';
  }

  #readTokens(bytes: string, events: InputEvent[]): string {
    for (let at = 0; at < bytes.length; ) {
      const token = tokenAt(bytes, at, this.awaitsCursor);
      if (token === undefined) {
        // Of an endless sequence only the two ends are kept, which is enough to find where it stops.
        this.#pending =
          bytes.length - at > LONGEST_SEQUENCE ? bytes.slice(at, at + 64) + bytes.slice(-1) : bytes.slice(at);
        break;
      }
      at += token.length;
      if (token.event) events.push(token.event);
      if (token.startsPaste) {
        this.#paste = new PasteBuffer();
        return bytes.slice(at);
      }
    }
    return '';
  }

  #readPaste(paste: PasteBuffer, bytes: string, events: InputEvent[]): string {
    const rest = paste.add(bytes);
    if (rest === undefined) return '';
    this.#paste = undefined;
    events.push(...pasteEvents(paste));
    return rest;
  }

  #pasteTimedOut(): void {
    this.#pasteIsSilent = true;
    if (this.#paste) this.emit(pasteEvents(this.#paste));
  }

  #timedOut(): void {
    const pending = this.#pending;
    this.#pending = '';
    this.#abandoned = pending === ESC + ESC ? ESC : pending;
    this.#abandonedAt = this.clock.now();
    if (/^\x1b+$/.test(pending)) this.emit([...pending].map(() => decodeCharacter(ESC)));
    else if (pending.length === 2 && pending[0] === ESC && pending[1] < '\x80')
      this.emit([decodeCharacter(pending[1], kittyModifiers.alt)]);
  }

  #resume(bytes: string): string {
    const start = this.#abandoned;
    this.#abandoned = '';
    let continues: boolean;
    if (start === ESC) continues = this.clock.now() - this.#abandonedAt < SEQUENCE_TIMEOUT && AFTER_ESCAPE.test(bytes);
    else if (start.startsWith('\x1b[M')) continues = start.length + bytes.length >= 6 && bytes.length > 1;
    else if (start.startsWith('\x1b[<') && AFTER_MALFORMED_MOUSE.test(bytes)) continues = true;
    else if (start.startsWith('\x1b[')) continues = AFTER_CSI.test(bytes) && (start.length > 2 || bytes.length > 1);
    else continues = start[0] !== ESC || /\x07|\x1b\\/.test(start.slice(-1) + bytes);
    return continues ? start + bytes : bytes;
  }
}

function pasteEvents(paste: PasteBuffer): InputEvent[] {
  const text = paste.take();
  return text === '' ? [] : [{ type: 'paste', text, truncated: paste.truncated }];
}
