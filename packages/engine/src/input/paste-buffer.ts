const END = '\x1b[201~';
export const MAX_PASTE_BYTES = 8 << 20;

/** tmux 3.5 takes a paste's control characters for keys, and encodes them so: a line feed comes as Ctrl+J. */
const ENCODED_CONTROL = /\x1b\[(?:27;5;(9[7-9]|1[01]\d|12[0-2])~|(9[7-9]|1[01]\d|12[0-2]);5u)/g;

/** Collects a bracketed paste. What passes the limit is dropped, but still searched for the end marker. */
export class PasteBuffer {
  #bytes = '';
  /** The last bytes, which may be the start of the end marker. */
  #tail = '';
  truncated = false;

  /** Adds bytes. If they end the paste, the result is what follows it. */
  add(chunk: string): string | undefined {
    const bytes = this.#tail + chunk;
    const end = bytes.indexOf(END);
    const last = bytes.lastIndexOf('\x1b');
    const kept = end >= 0 ? end : last >= 0 && END.startsWith(bytes.slice(last)) ? last : bytes.length;
    const room = MAX_PASTE_BYTES - this.#bytes.length;
    if (kept > room) this.truncated = true;
    this.#bytes += bytes.slice(0, Math.min(kept, room));
    this.#tail = end >= 0 ? '' : bytes.slice(kept);
    return end >= 0 ? bytes.slice(end + END.length) : undefined;
  }

  /** Whether a read would go on with the end marker, or holds it. */
  isEndedBy(chunk: string): boolean {
    return (this.#tail + chunk).includes(END);
  }

  /** Takes the text so far. Terminals send a line break as CR, which becomes LF. */
  take(): string {
    const text = Buffer.from(this.#bytes, 'latin1')
      .toString()
      .replace(ENCODED_CONTROL, (_, xterm, csiU) => String.fromCharCode(Number(xterm ?? csiU) & 31))
      .replace(/\r\n?/g, '\n');
    this.#bytes = '';
    return text;
  }
}
