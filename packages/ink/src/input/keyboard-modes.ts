import { type KittyKeyboardOptions, kittyFlags } from '@tessera/react';

/** How long a terminal has to say that it knows kitty's protocol, in milliseconds. */
const PATIENCE = 200;

export const isKittyReply = (input: string): boolean => /^\x1b\[\?\d+u$/.test(input);

function flagBits({ flags = ['disambiguateEscapeCodes'] }: KittyKeyboardOptions): number {
  const bits = flags.reduce((sum, flag) => sum | kittyFlags[flag], 0);
  // The protocol only gives a key's text along with an escape code.
  return bits & kittyFlags.reportAssociatedText ? bits | kittyFlags.reportAllKeysAsEscapeCodes : bits;
}

/** Bracketed paste and kitty's keyboard protocol, which under Ink are only on while the app asks for them. */
export class KeyboardModes {
  #pasteListeners = 0;
  #flags: number | undefined;
  #question: { readonly flags: number; readonly timer: NodeJS.Timeout } | undefined;
  #isActive = true;

  /** @param keepsPaste Whether something else needs pastes marked. */
  constructor(
    readonly send: (sequence: string) => void,
    readonly keepsPaste: () => boolean,
  ) {}

  /** Turns the protocol on, or asks first whether the terminal has it. */
  useKitty(options: KittyKeyboardOptions): void {
    const flags = flagBits(options);
    if (options.mode === 'enabled') this.#push(flags);
    else {
      this.#question = { flags, timer: setTimeout(() => this.#dropQuestion(), PATIENCE) };
      this.send('\x1b[?u');
    }
  }

  kittyAnswered(): void {
    const flags = this.#question?.flags;
    this.#dropQuestion();
    if (flags !== undefined) this.#push(flags);
  }

  setPaste(isWanted: boolean): void {
    const before = this.#pasteListeners;
    this.#pasteListeners = Math.max(0, before + (isWanted ? 1 : -1));
    if (!this.#isActive || before > 0 === this.#pasteListeners > 0) return;
    if (isWanted || !this.keepsPaste()) this.send(`\x1b[?2004${isWanted ? 'h' : 'l'}`);
  }

  /** While inactive, both are off, and what is wanted is only remembered. */
  setActive(isActive: boolean): void {
    if (isActive === this.#isActive) return;
    this.#isActive = isActive;
    this.#dropQuestion();
    if (this.#pasteListeners > 0) this.send(`\x1b[?2004${isActive ? 'h' : 'l'}`);
    if (this.#flags !== undefined) this.send(isActive ? `\x1b[>${this.#flags}u` : '\x1b[<u');
  }

  #push(flags: number): void {
    this.#flags = flags;
    this.send(`\x1b[>${flags}u`);
  }

  #dropQuestion(): void {
    clearTimeout(this.#question?.timer);
    this.#question = undefined;
  }
}
