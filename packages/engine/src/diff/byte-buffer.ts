const INITIAL_BYTES = 1 << 14;
const KEPT_BYTES = 1 << 18;

/** The bytes of a frame. It is reused, so that a frame makes no garbage. */
export class ByteBuffer {
  bytes = Buffer.allocUnsafeSlow(INITIAL_BYTES);
  length = 0;

  /** Makes room for `count` more bytes. */
  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = Buffer.allocUnsafeSlow(Math.max(this.bytes.length * 2, this.length + count));
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
  }

  /** Adds a short ASCII string. */
  ascii(text: string): void {
    this.reserve(text.length);
    const { bytes } = this;
    let at = this.length;
    for (let index = 0; index < text.length; index++) bytes[at++] = text.charCodeAt(index);
    this.length = at;
  }

  text(text: string): void {
    this.reserve(text.length * 3);
    this.length += this.bytes.write(text, this.length);
  }

  /** Adds a character of the Basic Multilingual Plane. The caller has reserved room for it. */
  char(code: number): void {
    const { bytes } = this;
    if (code < 0x80) {
      bytes[this.length++] = code;
      return;
    }
    if (code < 0x800) bytes[this.length++] = 0xc0 | (code >> 6);
    else {
      bytes[this.length++] = 0xe0 | (code >> 12);
      bytes[this.length++] = 0x80 | ((code >> 6) & 63);
    }
    bytes[this.length++] = 0x80 | (code & 63);
  }

  /** Adds `CSI n final`, leaving out a parameter of 1. */
  csi(parameter: number, final: string): void {
    this.reserve(16);
    this.bytes[this.length++] = 0x1b;
    this.bytes[this.length++] = 0x5b;
    if (parameter !== 1) this.#digits(parameter);
    this.bytes[this.length++] = final.charCodeAt(0);
  }

  /** Adds the sequence that moves the cursor to a cell, counted from 0. */
  position(x: number, y: number): void {
    this.csi(y + 1, x === 0 ? 'H' : ';');
    if (x === 0) return;
    this.#digits(x + 1);
    this.bytes[this.length++] = 0x48;
  }

  /** Adds one parameter from 0 to 255, and a semicolon. The caller has reserved room for them. */
  parameter(value: number): void {
    const { bytes } = this;
    let at = this.length;
    if (value >= 100) bytes[at++] = 48 + ((value / 100) | 0);
    if (value >= 10) bytes[at++] = 48 + (((value / 10) | 0) % 10);
    bytes[at++] = 48 + (value % 10);
    bytes[at++] = 0x3b;
    this.length = at;
  }

  /** Puts a short ASCII string before all else. */
  prepend(text: string): void {
    this.reserve(text.length);
    this.bytes.copyWithin(text.length, 0, this.length);
    for (let index = 0; index < text.length; index++) this.bytes[index] = text.charCodeAt(index);
    this.length += text.length;
  }

  /** Empties the buffer, and gives back the memory of an unusually large frame. */
  reset(): void {
    this.length = 0;
    if (this.bytes.length > KEPT_BYTES) this.bytes = Buffer.allocUnsafeSlow(INITIAL_BYTES);
  }

  #digits(value: number): void {
    if (value >= 10) this.#digits((value / 10) | 0);
    this.bytes[this.length++] = 48 + (value % 10);
  }
}
